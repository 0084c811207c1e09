package org.umaxpro.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Bundle;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Booting Felix is serial. These chores use a second core meanwhile, on work that the main thread
 * would otherwise reach later. Nothing depends on their success.
 */
final class HeadStart {
  private HeadStart() {}

  /** Sets up the parts of the JDK that Felix and Declarative Services use, in their order. */
  static void prepareJdk() {
    inBackground(
        () -> {
          List<Object> used =
              List.of(
                  String.format(Locale.getDefault(), "%d", 1), ZoneId.systemDefault().getRules());
          var xml = new ByteArrayInputStream("<a b='c'/>".getBytes(UTF_8));
          SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
          factory.setNamespaceAware(true);
          factory.newSAXParser().parse(xml, new DefaultHandler());
          return used;
        });
  }

  /** Returns whether a jar is the command parser, which is worth installing before the others. */
  static boolean isCommandParser(Path jar) {
    return jar.getFileName().toString().startsWith("picocli-");
  }

  /**
   * picocli's class files are too old for the JVM's archive, so each start verifies them anew. It
   * also needs a proxy class for each kind of annotation that it reads.
   */
  static void prepareCommandParser(Bundle resolved) {
    inBackground(
        () -> {
          List<Object> used = new ArrayList<>();
          used.add(link(resolved.loadClass("picocli.CommandLine")));
          for (String name : List.of("Command", "Option", "Parameters", "Mixin", "ParentCommand")) {
            Class<?> annotation = resolved.loadClass("picocli.CommandLine$" + name);
            used.add(
                Proxy.newProxyInstance(
                    annotation.getClassLoader(),
                    new Class<?>[] {annotation},
                    (proxy, method, arguments) -> name));
          }
          return used;
        });
  }

  /** Asking for a class's constructors links it, which verifies it. */
  private static Object link(Class<?> type) {
    Object constructors = type.getDeclaredConstructors();
    for (Class<?> nested : type.getDeclaredClasses()) {
      if (!nested.getName().endsWith("$Help")) {
        link(nested);
      }
    }
    return constructors;
  }

  private static void inBackground(Callable<?> chore) {
    // The task keeps any failure to itself; the main thread will meet it again and report it.
    var thread = new Thread(new FutureTask<>(chore), "umaxpro-head-start");
    thread.setDaemon(true);
    thread.start();
  }
}
