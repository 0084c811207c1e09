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

/** The unfinished runs of a study, and the place to report them. Thread-safe. */
@ProviderType
public interface Batch {
  /** Returns the model: an {@link InProcessModel} or an {@link ExternalModel}. */
  ModelDefinition model();

  /** Returns the runs, in the order in which to start them. There may be millions. */
  List<Run> runs();

  /** Returns the most runs to have under way at once, if the user said. */
  OptionalInt workers();

  /** Returns whether to hand the runs over, report those that have ended, and not wait. */
  boolean isDetached();

  /** Returns the absolute folder of an external run. The executor creates or empties it. */
  Path folder(Run run);

  /** Returns an absolute folder that is the executor's own. The executor creates it if needed. */
  Path stateFolder();

  /** Records responses. They are on disk on return, and the run's folder may be gone. */
  void succeeded(Run run, Map<String, Double> responses) throws IOException;

  /** Records a failure. The study decides whether there is another attempt, in a later batch. */
  void failed(Run run, String reason) throws IOException;
}
