package org.umaxpro.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The folders of an installation. */
record Installation(Path home) {

  /** The installation whose start script launched this JVM. */
  static Installation current() {
    return new Installation(
        Path.of(System.getProperty("umaxpro.home", ".")).toAbsolutePath().normalize());
  }

  Path launcher() {
    return home.resolve("lib").resolve("launcher.jar");
  }

  Path bundles() {
    return home.resolve("bundles");
  }

  Path plugins() {
    String chosen = System.getenv("UMAXPRO_PLUGINS");
    return chosen == null || chosen.isEmpty() ? home.resolve("plugins") : Path.of(chosen);
  }

  /** The jars in a folder, sorted so that services of equal rank have one order everywhere. */
  static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = entry.getFileName().toString();
        if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".")) {
          jars.add(entry);
        }
      }
    }
    Collections.sort(jars);
    return jars;
  }
}
