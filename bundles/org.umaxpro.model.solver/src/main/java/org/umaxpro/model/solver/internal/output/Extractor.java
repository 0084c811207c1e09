package org.umaxpro.model.solver.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import org.umaxpro.api.model.RunFailedException;

/** Finds the numbers of one response in one file. */
public interface Extractor {
  /** Returns the size of the largest file that it reads. */
  long maxBytes();

  /** Adds each place to the findings, or says why the file has none. */
  void extract(Path file, Findings findings) throws IOException, RunFailedException;
}
