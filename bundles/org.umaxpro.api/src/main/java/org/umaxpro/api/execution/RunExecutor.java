package org.umaxpro.api.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.ModelDefinition;

/**
 * Runs batches. It keeps what must outlive the process in the batch's state folder.
 *
 * @since 1.0
 */
@ConsumerType
public interface RunExecutor {
  /**
   * Checks, without running it, that a model can be run from here.
   *
   * @param model the model of a study
   * @throws InvalidInputException saying what is missing and how to get it
   */
  default void check(ModelDefinition model) {}

  /**
   * Runs a batch and reports each run to it as soon as it ends. It returns when all have been
   * reported, or earlier if the batch is detached. An earlier process may have died with the same
   * runs under way; the executor takes those over or ends them.
   *
   * <p>A run that is cut short by cancellation, Ctrl-C or a full disk is not reported: it has not
   * failed, and is repeated when the study resumes.
   *
   * @param batch the runs, and the place to report them
   * @param monitor receives warnings and news, and can cancel
   * @throws CancellationException if cancelled; work handed to a cluster goes on
   * @throws IOException if no more runs can be made or recorded now
   */
  void execute(Batch batch, Monitor monitor) throws IOException;

  /**
   * Reports the runs of a batch that this executor finished earlier, but that were not recorded. It
   * starts nothing and does not wait. A study calls it before another executor takes over.
   *
   * @param batch the unfinished runs, with this executor's state folder
   * @param monitor receives warnings, and can cancel
   * @throws IOException if runs cannot be read or recorded now
   * @since 1.1
   */
  default void collect(Batch batch, Monitor monitor) throws IOException {}

  /**
   * Ends work that goes on outside this process. The next {@link #execute} still reports the runs
   * that had finished, and reports the cancelled ones as failed.
   *
   * @param stateFolder the {@link Batch#stateFolder()} of earlier batches, which may not exist
   * @return how many runs were cancelled
   * @throws IOException if the work cannot be reached
   */
  default int cancel(Path stateFolder) throws IOException {
    return 0;
  }

  /**
   * Counts the work that goes on outside this process. It changes nothing.
   *
   * @param stateFolder the {@link Batch#stateFolder()} of earlier batches, which may not exist
   * @return how many runs are queued or running
   * @throws IOException if the work cannot be reached
   */
  default int countActive(Path stateFolder) throws IOException {
    return 0;
  }
}
