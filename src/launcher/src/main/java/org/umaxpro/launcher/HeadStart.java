package org.umaxpro.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Proxy;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Booting Felix is serial. These chores use a second core meanwhile, on work that the main thread
 * would otherwise reach later, in its order. Nothing depends on their success.
 */
final class HeadStart {
  private HeadStart() {}

  static void begin() {
    // The task keeps any failure to itself; the main thread will meet it again and report it.
    var chores = new FutureTask<>(() -> List.of(prepareJdk(), prepareCommandParser()));
    var thread = new Thread(chores, "umaxpro-head-start");
    thread.setDaemon(true);
    thread.start();
  }

  /** Sets up the parts of the JDK that Felix and Declarative Services use. */
  private static Object prepareJdk() throws Exception {
    List<Object> used =
        List.of(String.format(Locale.getDefault(), "%d", 1), ZoneId.systemDefault().getRules());
    var xml = new ByteArrayInputStream("<a b='c'/>".getBytes(UTF_8));
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.newSAXParser().parse(xml, new DefaultHandler());
    return used;
  }

  /**
   * picocli's class files are too old to be archived as verified, so each start verifies them. It
   * also needs a proxy class for each kind of annotation that it reads.
   */
  private static Object prepareCommandParser() throws ClassNotFoundException {
    List<Object> used = new ArrayList<>();
    used.add(link(Class.forName("picocli.CommandLine")));
    for (String name : List.of("Command", "Option", "Parameters", "Mixin", "ParentCommand")) {
      Class<?> annotation = Class.forName("picocli.CommandLine$" + name);
      used.add(
          Proxy.newProxyInstance(
              annotation.getClassLoader(),
              new Class<?>[] {annotation},
              (proxy, method, arguments) -> name));
    }
    return used;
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
}
