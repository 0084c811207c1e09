package org.umaxpro.api.study;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.Curve;

/**
 * A study's stored runs. Each call reads the folder afresh. A study that was built in code stores
 * no definition, so its folder gives only {@link #summary} here, and calls that need the definition
 * throw {@link InvalidInputException}; {@link Study#open(Path, RunOptions, Monitor)} gives the
 * rest.
 *
 * @since 1.0
 */
@ProviderType
public interface ResultFolder {
  /**
   * Reads the random inputs. The model's files need not exist any more.
   *
   * @return the inputs
   * @throws IOException if the folder cannot be read
   */
  InputModel inputs() throws IOException;

  /**
   * Reads what the study estimates.
   *
   * @return the analysis, with its seed
   * @throws IOException if the folder cannot be read
   */
  Analysis analysis() throws IOException;

  /**
   * Reads the runs so far.
   *
   * @return the runs, with their derived quantities
   * @throws IOException if the folder cannot be read
   */
  Runs runs() throws IOException;

  /**
   * Reads one run's curve.
   *
   * @param response the name of a response that is a curve
   * @param number the run's number, from 1
   * @return the curve; empty if the run has not given it
   * @throws InvalidInputException if no curve has that name
   * @throws IOException if the folder cannot be read
   * @since 1.1
   */
  Optional<Curve> curve(String response, int number) throws IOException;

  /**
   * Reads how far the study is.
   *
   * @return the status
   * @throws IOException if the folder cannot be read
   * @since 1.1
   */
  StudyStatus progress() throws IOException;

  /**
   * Reads {@link #progress} as maps, lists and values.
   *
   * @return a view, keyed as {@code status --json} prints it
   * @throws IOException if the folder cannot be read
   */
  Map<String, Object> status() throws IOException;

  /**
   * Reads {@code summary.json} as it was last written.
   *
   * @return its content; an empty map if there is none now
   * @throws IOException if the folder cannot be read
   */
  Map<String, Object> summary() throws IOException;

  /**
   * Reads the stored surrogates.
   *
   * @return the surrogates by response
   * @throws InvalidInputException if the study fitted none
   * @throws IOException if the folder cannot be read
   */
  Map<String, Surrogate> surrogates() throws IOException;

  /**
   * Opens the stored study, to go on with it. Nothing runs yet.
   *
   * @param options how to make the runs
   * @param monitor receives progress and warnings, and can cancel
   * @return a session that the caller closes
   * @throws InvalidInputException if the folder is in use, or the model's files have changed
   * @throws IOException if the folder cannot be read or written
   * @since 1.1
   */
  StudySession open(RunOptions options, Monitor monitor) throws IOException;

  /**
   * Adds points to each replicate, placed with regard to those it has, and runs them. If an earlier
   * call to add as many was interrupted, this finishes that one instead. In a folder made from a
   * table nothing runs, and the new runs are missing.
   *
   * @param added the runs to add to each replicate
   * @param options how to make the runs
   * @param monitor receives progress and warnings, and can cancel
   * @return the result
   * @throws InvalidInputException if the folder is in use, or the model's files have changed
   * @throws IOException if the folder cannot be read or written
   */
  StudyResult extend(int added, RunOptions options, Monitor monitor) throws IOException;

  /**
   * Estimates from the runs so far, and rewrites the folder's results. Nothing runs.
   *
   * @param monitor receives progress and warnings, and can cancel
   * @return the result
   * @throws IOException if the folder cannot be read or written
   */
  StudyResult analyze(Monitor monitor) throws IOException;

  /**
   * Cancels the runs that are queued or running on a cluster.
   *
   * @return how many there were
   * @throws IOException if the cluster cannot be reached
   */
  int cancel() throws IOException;
}
