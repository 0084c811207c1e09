package org.umaxpro.model.solver.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.TextFiles;

/** Opens what a program wrote. */
public final class OutputFiles {
  private static final int LONGEST_LINE = 4096;

  /** Takes the lines of a file, and returns whether it wants more. */
  @FunctionalInterface
  public interface LineReader {
    boolean take(String line) throws RunFailedException;
  }

  private OutputFiles() {}

  /** Returns a file that the program must have written, and that is within a limit. */
  public static Path require(Path folder, String name, long maxBytes)
      throws IOException, RunFailedException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new RunFailedException("the program wrote no " + name + Excerpts.lastWords(folder));
    }
    if (Files.size(file) > maxBytes) {
      throw new RunFailedException(
          name
              + " is larger than the limit of "
              + (maxBytes >> 20)
              + " MiB; have the program write its results to a smaller file");
    }
    return file;
  }

  /** Decodes a small file. Unlike a user's file, output may hold any bytes between its numbers. */
  public static String text(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String text = new String(bytes, TextFiles.charsetOf(bytes));
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Streams an ASCII file. Overlong lines are cut, so that no file can fill the heap. */
  public static void lines(Path file, LineReader reader) throws IOException, RunFailedException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 14];
      byte[] line = new byte[LONGEST_LINE];
      int length = 0;
      for (int read; (read = in.read(buffer)) > 0; ) {
        for (int i = 0; i < read; i++) {
          if (buffer[i] == '\n') {
            if (!reader.take(new String(line, 0, length, StandardCharsets.ISO_8859_1))) {
              return;
            }
            length = 0;
          } else if (length < line.length && buffer[i] != '\r') {
            line[length++] = buffer[i];
          }
        }
      }
      if (length > 0) {
        reader.take(new String(line, 0, length, StandardCharsets.ISO_8859_1));
      }
    }
  }
}
