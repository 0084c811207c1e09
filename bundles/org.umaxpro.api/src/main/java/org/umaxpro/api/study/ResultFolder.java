package org.umaxpro.api.study;

import java.io.IOException;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.InputModel;

/** A study's stored runs. Each call reads the folder afresh. */
@ProviderType
public interface ResultFolder {
  /** Returns the random inputs. The model's files need not exist any more. */
  InputModel inputs() throws IOException;

  /** Returns what the study estimates, with its seed. */
  Analysis analysis() throws IOException;

  /** Returns the runs so far. */
  Runs runs() throws IOException;

  /** Returns how far the study is, keyed as {@code status --json} prints it. */
  Map<String, Object> status() throws IOException;

  /** Returns {@code summary.json} as it was last written; an empty map if there is none now. */
  Map<String, Object> summary() throws IOException;

  /**
   * Returns the stored surrogates, by response.
   *
   * @throws InvalidInputException if the study fitted none
   */
  Map<String, Surrogate> surrogates() throws IOException;

  /**
   * Adds points to each replicate, placed with regard to those it has, and runs them. If an earlier
   * call to add as many was interrupted, this finishes that one instead. In a folder made from a
   * table nothing runs, and the new runs are missing.
   */
  StudyResult extend(int added, RunOptions options, Monitor monitor) throws IOException;

  /** Estimates from the runs so far, and rewrites the folder's results. Nothing runs. */
  StudyResult analyze(Monitor monitor) throws IOException;

  /** Cancels the runs that are queued or running on a cluster, and returns how many there were. */
  int cancel() throws IOException;
}
