package org.umaxpro.api.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunOutput;

/**
 * The unfinished runs of a study, and the place to report them. Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface Batch {
  /** {@return the model: an {@link InProcessModel} or an {@link ExternalModel}} */
  ModelDefinition model();

  /** {@return the runs, in the order in which to start them} There may be millions. */
  List<Run> runs();

  /** {@return the most runs to have under way at once, if the user said} */
  OptionalInt workers();

  /** {@return whether to hand the runs over, report those that have ended, and not wait} */
  boolean isDetached();

  /**
   * Names the folder of an external run. The executor creates or empties it.
   *
   * @param run one of {@link #runs()}
   * @return an absolute path
   */
  Path folder(Run run);

  /** {@return an absolute folder that is the executor's own} The executor creates it if needed. */
  Path stateFolder();

  /**
   * Records responses that are all numbers. They are on disk on return, and the run's folder may be
   * gone.
   *
   * @param run one of {@link #runs()}
   * @param responses the values by name
   * @throws IOException if they cannot be stored
   */
  void succeeded(Run run, Map<String, Double> responses) throws IOException;

  /**
   * Records numbers and curves. They are on disk on return, and the run's folder may be gone.
   *
   * @param run one of {@link #runs()}
   * @param output all that the model gave
   * @throws IOException if it cannot be stored
   * @since 1.1
   */
  default void succeeded(Run run, RunOutput output) throws IOException {
    succeeded(run, output.responses());
  }

  /**
   * Records a failure. The study decides whether there is another attempt, in a later batch.
   *
   * @param run one of {@link #runs()}
   * @param reason what went wrong, for the end user
   * @throws IOException if it cannot be stored
   */
  void failed(Run run, String reason) throws IOException;
}
