package org.umaxpro.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The framework's storage. Each process has its own, so any number can run at once. */
final class BundleCache {
  private static final String PREFIX = "umaxpro-cache-";

  /** Felix rewrites a file for each bundle, which on a disk takes a tenth of the start-up time. */
  private static final Path MEMORY = Path.of("/dev/shm");

  private BundleCache() {}

  /** Creates a private folder that is removed when the JVM exits. */
  static Path create() throws IOException {
    Path folder = Files.isWritable(MEMORY) ? createInMemory() : createOnDisk();
    // Bundles run from their own jars, so a study that is winding down does not miss the folder.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    return folder;
  }

  private static Path createInMemory() throws IOException {
    removeOrphans();
    try {
      return Files.createDirectory(
          MEMORY.resolve(PREFIX + ProcessHandle.current().pid() + "-" + System.nanoTime()),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (IOException full) {
      return createOnDisk();
    }
  }

  private static Path createOnDisk() throws IOException {
    try {
      return Files.createTempDirectory(PREFIX);
    } catch (IOException e) {
      throw new IOException(
          "cannot write to the temporary folder "
              + System.getProperty("java.io.tmpdir")
              + "; set TMPDIR to a folder that you can write to");
    }
  }

  /** Frees the memory that this user's killed processes left. */
  private static void removeOrphans() {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(MEMORY, PREFIX + "*-*")) {
      for (Path folder : folders) {
        String name = folder.getFileName().toString();
        String pid = name.substring(PREFIX.length(), name.indexOf('-', PREFIX.length()));
        if (pid.matches("\\d{1,18}")
            && ProcessHandle.of(Long.parseLong(pid)).isEmpty()
            && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS)
                .getName()
                .equals(System.getProperty("user.name"))) {
          delete(folder.toFile());
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Another start is tidying up, or the next one will.
    }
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
