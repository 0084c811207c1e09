package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.run.Attempts;
import org.umaxpro.internal.run.ExternalRuns;
import org.umaxpro.internal.text.Figures;

/** Cuts the runs that SLURM does not have yet into arrays of a size that it accepts. */
final class Submitter {
  private static final int USUAL_MOST_SUBMITTED = 5000;
  private static final int MOST_DEPENDENCIES = 100;

  private final Batch batch;
  private final ExternalModel model;
  private final SlurmSettings settings;
  private final Slurm slurm;
  private final Monitor monitor;
  private final List<Run> waiting;
  private final Map<Integer, Invocation> prepared = new HashMap<>();
  private final int mostSubmitted;
  private final OptionalInt maxParallel;

  /** What the cluster's submit limits seem to leave us. No command tells an ordinary user that. */
  private int quota;

  private int largestArray;
  private final SubmitLimit limit;

  Submitter(
      Batch batch,
      ExternalModel model,
      SlurmSettings settings,
      Monitor monitor,
      Collection<Run> runs) {
    this.batch = batch;
    this.model = model;
    this.settings = settings;
    this.slurm = new Slurm(monitor);
    this.monitor = monitor;
    this.limit = new SubmitLimit(slurm, monitor);
    this.waiting = new ArrayList<>(runs);
    this.mostSubmitted = settings.maxSubmitted().orElse(USUAL_MOST_SUBMITTED);
    this.quota = mostSubmitted;
    this.maxParallel =
        IntStream.concat(settings.maxParallel().stream(), batch.workers().stream()).min();
  }

  int waiting() {
    return waiting.size();
  }

  /** Submits what there is room for beside the arrays that are under way. */
  void submit(Collector underWay) throws IOException {
    if (largestArray == 0 && !waiting.isEmpty()) {
      warnOfWhatIsIgnored();
      largestArray = Math.min(slurm.largestArray(), JobArray.MOST_TASKS);
    }
    if (underWay.count() == 0) {
      quota = (int) Math.min(mostSubmitted, 2L * quota);
    }
    // Topping up one task at a time would call sbatch for every run.
    while (!waiting.isEmpty() && !underWay.wasCancelled()) {
      int room = quota - underWay.count();
      if (room < Math.min(waiting.size(), Math.max(1, quota / 4))) {
        return;
      }
      List<Run> runs = prepare(Math.min(room, largestArray));
      if (!runs.isEmpty() && !submit(runs, underWay)) {
        return;
      }
    }
  }

  private void warnOfWhatIsIgnored() {
    String clusters = System.getenv().getOrDefault("SBATCH_CLUSTERS", "");
    if (!clusters.isBlank()) {
      monitor.warning(
          "SBATCH_CLUSTERS is "
              + Spelling.quote(clusters)
              + ", but is ignored: jobs go to the cluster that squeue shows here, where they can be"
              + " found again. To use another, run umaxpro on its login node");
    }
    if (System.getenv("SBATCH_SIGNAL") != null
        || settings.options().stream().anyMatch(Submitter::asksForSignal)) {
      monitor.warning(
          "--signal and SBATCH_SIGNAL are ignored: a program that stops early at a signal would"
              + " pass for one that has finished");
    }
  }

  /** sbatch takes any prefix of an option that is unique. */
  private static boolean asksForSignal(String option) {
    return option.matches("(?s)--si(g|gn|gna|gnal)?=.*");
  }

  /** Returns whether to go on. */
  private boolean submit(List<Run> runs, Collector underWay) throws IOException {
    JobArray array = write(runs);
    Optional<String> complaint =
        new Submission(array, slurm, monitor).submit(options(runs.size(), underWay));
    if (complaint.isEmpty()) {
      underWay.add(array, runs);
      limit.accepted();
      monitor.info(
          "submitted "
              + Figures.count(runs.size(), "run")
              + " as SLURM job "
              + array.jobId().orElse(""));
      runs.forEach(run -> prepared.remove(run.number()));
      waiting.subList(0, runs.size()).clear();
      return true;
    }
    monitor.checkCancelled();
    Refusal refusal = Refusal.of(complaint.get());
    boolean tooMany = refusal == Refusal.QUEUE_FULL || refusal == Refusal.MAYBE_TOO_MANY;
    if (tooMany && runs.size() > 1) {
      if (complaint.get().contains("job array")) {
        largestArray = runs.size() / 2;
      } else {
        quota = underWay.count() + runs.size() / 2;
      }
      return true;
    }
    if (refusal == Refusal.QUEUE_FULL || (tooMany && underWay.count() > 0)) {
      quota = Math.max(1, underWay.count());
      limit.refused(complaint.get(), underWay.count() > 0);
      return false;
    }
    if (refusal == Refusal.UNCERTAIN) {
      throw new IOException(
          "SLURM took no job, and the same command tries again: " + complaint.get());
    }
    throw new InvalidInputException(
        "SLURM refused the job; check the study's execution section: " + complaint.get());
  }

  /** Writes the input of the first runs that wait, and returns them. */
  private List<Run> prepare(int most) throws IOException {
    List<Run> runs = new ArrayList<>();
    while (runs.size() < Math.min(most, waiting.size())) {
      monitor.checkCancelled();
      Run run = waiting.get(runs.size());
      try {
        if (!prepared.containsKey(run.number())) {
          prepared.put(run.number(), ExternalRuns.prepare(model, run, batch.folder(run)));
        }
        runs.add(run);
      } catch (RunFailedException e) {
        waiting.remove(runs.size());
        batch.failed(run, e.reason());
      }
    }
    return runs;
  }

  private JobArray write(List<Run> runs) throws IOException {
    JobArray array =
        JobArray.create(
            batch.stateFolder(), runs.stream().map(run -> Attempts.identity(model, run)).toList());
    for (Task task : array.tasks()) {
      Run run = runs.get(task.index());
      Invocation invocation = Objects.requireNonNull(prepared.get(run.number()));
      Files.writeString(task.file(Task.SCRIPT), JobScripts.task(invocation, batch.folder(run)));
    }
    Files.writeString(array.file(JobScripts.JOB), JobScripts.job(array, settings));
    return array;
  }

  /** SLURM throttles each array by itself, so to keep the total down, one waits for the others. */
  private List<String> options(int tasks, Collector underWay) throws IOException {
    List<String> options = new ArrayList<>(settings.options());
    options.removeIf(Submitter::asksForSignal);
    options.add(
        "--array=0-" + (tasks - 1) + (maxParallel.isPresent() ? "%" + maxParallel.getAsInt() : ""));
    List<String> earlier = underWay.jobIds();
    if (maxParallel.isPresent()
        && underWay.count() + tasks > maxParallel.getAsInt()
        && !earlier.isEmpty()) {
      options.add(
          "--dependency=afterany:"
              + String.join(
                  ":",
                  earlier.subList(
                      Math.max(0, earlier.size() - MOST_DEPENDENCIES), earlier.size())));
    }
    return options;
  }
}
