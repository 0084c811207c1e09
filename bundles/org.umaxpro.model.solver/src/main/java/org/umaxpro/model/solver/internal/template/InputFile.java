package org.umaxpro.model.solver.internal.template;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.RunFailedException;

/**
 * A file or folder that each run's folder starts with.
 *
 * @param name its path within the run's folder, with forward slashes
 * @param digest tells whether its source has changed
 * @param isCopy whether it is the same in every run
 */
public record InputFile(String name, String digest, boolean isCopy, Content content) {
  /** Writes the file for one point. */
  @FunctionalInterface
  public interface Content {
    void write(InputPoint point, Path file) throws IOException, RunFailedException;
  }

  /** Writes it into a run's folder. */
  public void writeInto(Path folder, InputPoint point) throws IOException, RunFailedException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    content.write(point, file);
  }
}
