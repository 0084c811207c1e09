package org.umaxpro.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** Replaces files whole or not at all, and removes folders. */
public final class DurableFiles {
  /** What a file is called while it is written. */
  public static final String PARTIAL_SUFFIX = ".partial";

  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file's text. */
  @FunctionalInterface
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  private DurableFiles() {}

  /** Writes a file beside its place, forces it to disk and renames it. */
  public static void write(Path file, Content content) throws IOException {
    Path partial = file.resolveSibling(file.getFileName() + PARTIAL_SUFFIX);
    try {
      // Unlike a channel, this stream survives an interrupt.
      try (var stream = new FileOutputStream(partial.toFile())) {
        var out = new BufferedOutputStream(stream, 1 << 16);
        content.writeTo(out);
        out.flush();
        stream.getFD().sync();
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
    syncFolderOf(file);
  }

  /** Writes UTF-8 text as {@link #write} does bytes. */
  public static void writeText(Path file, Text text) throws IOException {
    write(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
          text.writeTo(writer);
          writer.flush();
        });
  }

  /** Forces a file's name to disk, where the platform can. */
  public static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot open or force a folder.
    }
  }

  /** Removes a folder with all that it holds, if it exists. Links are removed, never followed. */
  public static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      } catch (UncheckedIOException e) {
        throw new IOException("cannot remove " + folder + ": " + e.getMessage(), e);
      }
    }
  }
}
