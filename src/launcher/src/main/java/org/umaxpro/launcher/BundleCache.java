package org.umaxpro.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The framework's storage. Each process has its own, so any number can run at once. */
final class BundleCache {
  private BundleCache() {}

  /** Creates a private folder that is removed when the JVM exits. */
  static Path create() throws IOException {
    Path folder;
    try {
      folder = Files.createTempDirectory("umaxpro-");
    } catch (IOException e) {
      throw new IOException(
          "cannot write to the temporary folder "
              + System.getProperty("java.io.tmpdir")
              + "; set TMPDIR to a folder that you can write to");
    }
    // Bundles run from their own jars, so a study that is winding down does not miss the folder.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    return folder;
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
