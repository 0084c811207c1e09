package org.umaxpro.model.solver.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.TextFiles;

/** Opens what a program wrote. */
public final class OutputFiles {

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
}
