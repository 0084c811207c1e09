package org.umaxpro.api.study;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.model.Run;

/**
 * An open study, for a host that holds the loop. It can choose points for the study to run, or make
 * the runs that the study chooses:
 *
 * <pre>{@code
 * try (StudySession session = study.open(folder, RunOptions.defaults(), Monitor.NONE)) {
 *   for (List<Run> runs = session.ask(); !runs.isEmpty(); runs = session.ask()) {
 *     for (Run run : runs) {
 *       session.tell(run.number(), Map.of("g", solve(run.point())));
 *     }
 *   }
 *   Summary summary = session.result().summary().orElseThrow();
 * }
 * }</pre>
 *
 * <p>In a result folder, whatever a call has returned or taken is on disk, so a later process can
 * go on where this one ended. The folder is locked until the session is closed; after that, calls
 * throw {@link IllegalStateException}. Not thread-safe.
 *
 * @since 1.1
 */
@ProviderType
public interface StudySession extends Closeable {
  /** {@return the runs so far, with their derived quantities} */
  Runs runs();

  /**
   * Returns the runs whose results are awaited. Once there are none, the reliability method chooses
   * its next batch. Asking again before telling gives the same runs.
   *
   * @return the runs to make; none if the study is finished
   * @throws IOException if the folder cannot be read or written
   */
  List<Run> ask() throws IOException;

  /**
   * Records the result of a run that is awaited, or that has failed.
   *
   * @param number the run's {@linkplain Run#number number}
   * @param responses a value for each response; one that is not finite fails the run
   * @throws InvalidInputException if there is no such run, it has already succeeded, or a response
   *     is left out
   * @throws IOException if the folder cannot be read or written
   */
  void tell(int number, Map<String, Double> responses) throws IOException;

  /**
   * Records that an awaited run gave no answer.
   *
   * @param number the run's {@linkplain Run#number number}
   * @param reason what users read beside its inputs
   * @throws InvalidInputException if there is no such run, or it has already succeeded
   * @throws IOException if the folder cannot be read or written
   */
  void tellFailed(int number, String reason) throws IOException;

  /**
   * Runs the model at points of the host's choice, on the study's executor. A point that the study
   * already has is not run again. The new runs have the role {@code host}: they inform surrogates,
   * and are never counted as a sample.
   *
   * @param points physical inputs
   * @return one run for each point; it is missing if it is still with a cluster, or if the study
   *     has no model
   * @throws InvalidInputException if a point has a value that its variable cannot take, or if the
   *     study stops because its first runs have all failed
   * @throws CancellationException if cancelled; finished runs are kept
   * @throws IOException if the folder cannot be read or written
   */
  Runs evaluate(double[][] points) throws IOException;

  /**
   * Adds points to each replicate, placed with regard to those it has. Nothing runs yet.
   *
   * @param size the runs that each replicate is to have; if it has as many, nothing changes
   * @throws InvalidInputException if the study has no design of its own, or a larger one
   * @throws IOException if the folder cannot be read or written
   */
  void extendTo(int size) throws IOException;

  /**
   * Makes the awaited runs and those that the reliability method chooses, and analyses them all. If
   * the runs are made elsewhere, this is {@link #result}.
   *
   * @return the result, which a folder also stores
   * @throws CancellationException if cancelled; finished runs are kept
   * @throws IOException if the folder cannot be read or written
   */
  StudyResult run() throws IOException;

  /**
   * Estimates from the runs so far. Nothing runs.
   *
   * @return the result, which a folder also stores
   * @throws IOException if the folder cannot be read or written
   */
  StudyResult result() throws IOException;
}
