package org.umaxpro.model.solver.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import org.umaxpro.api.model.RunFailedException;

/** Finds one response in one file. */
public interface Extractor {
  /** Returns the size of the largest file that it reads. */
  long maxBytes();

  /** Returns the response, or says why the file does not give it. */
  double extract(Path file, Findings findings) throws IOException, RunFailedException;
}
