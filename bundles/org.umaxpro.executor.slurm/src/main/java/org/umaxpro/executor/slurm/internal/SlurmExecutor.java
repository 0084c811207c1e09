package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.execution.RunExecutor;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.internal.run.SearchPath;

/** Submits a batch and collects it. All that it knows is on disk, so any process can carry on. */
final class SlurmExecutor implements RunExecutor {
  private final SlurmSettings settings;

  SlurmExecutor(SlurmSettings settings) {
    this.settings = settings;
  }

  @Override
  public void check(ModelDefinition model) {
    external(model);
    for (String program : List.of("sbatch", "squeue", "scancel")) {
      if (SearchPath.find(program).isEmpty()) {
        throw new InvalidInputException(
            "the executor 'slurm' needs "
                + program
                + ", which is not on the PATH; run umaxpro on a login node of the cluster, or remove"
                + " 'executor: slurm' to run here");
      }
    }
  }

  @Override
  public void execute(Batch batch, Monitor monitor) throws IOException {
    if (batch.stateFolder().toString().contains("\\")) {
      throw new InvalidInputException(
          "SLURM cannot write a job's log to a path with a backslash, as "
              + batch.stateFolder()
              + " has; choose another result folder");
    }
    new Supervisor(batch, external(batch.model()), settings, monitor).run();
  }

  @Override
  public void collect(Batch batch, Monitor monitor) throws IOException {
    if (batch.model() instanceof ExternalModel model) {
      new Supervisor(batch, model, settings, monitor).handOver();
    }
  }

  @Override
  public int cancel(Path stateFolder) throws IOException {
    List<JobArray> arrays = JobArray.all(stateFolder);
    // The marks come first, so that a process that is watching does not submit any more.
    for (JobArray array : arrays) {
      array.markCancelled();
    }
    int active = countActive(arrays);
    var slurm = new Slurm(Monitor.NONE);
    for (JobArray array : arrays) {
      slurm.cancel(array.name());
    }
    return active;
  }

  @Override
  public int countActive(Path stateFolder) throws IOException {
    return countActive(JobArray.all(stateFolder));
  }

  private static int countActive(List<JobArray> arrays) throws IOException {
    JobQueue queue = new Slurm(Monitor.NONE).queue(arrays);
    int active = 0;
    for (JobArray array : arrays) {
      for (Task task : array.tasks()) {
        active += queue.isActive(task) && task.exitCode().isEmpty() ? 1 : 0;
      }
    }
    return active;
  }

  private static ExternalModel external(ModelDefinition model) {
    if (model instanceof ExternalModel external) {
      return external;
    }
    throw new InvalidInputException(
        "the executor 'slurm' runs external programs, but this model runs inside umaxpro; remove"
            + " 'executor: slurm'");
  }
}
