package org.umaxpro.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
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

  /** Declarative Services will read each component's description with this parser. */
  static void loadXmlParser() {
    inBackground(
        () -> {
          var xml = new ByteArrayInputStream("<a b='c'/>".getBytes(UTF_8));
          SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
          factory.setNamespaceAware(true);
          factory.newSAXParser().parse(xml, new DefaultHandler());
          return factory;
        });
  }

  /** picocli's class files are too old for the JVM's archive, so each start verifies them anew. */
  static void loadCommandParser(List<Bundle> resolved) {
    for (Bundle bundle : resolved) {
      if ("picocli".equals(bundle.getSymbolicName())) {
        inBackground(() -> link(bundle.loadClass("picocli.CommandLine")));
      }
    }
  }

  /** Asking for a class's constructors links it, which verifies it. */
  private static Object link(Class<?> type) {
    Object constructors = type.getDeclaredConstructors();
    for (Class<?> nested : type.getDeclaredClasses()) {
      link(nested);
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
