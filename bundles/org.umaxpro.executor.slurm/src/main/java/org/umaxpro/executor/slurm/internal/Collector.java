package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.run.Attempts;
import org.umaxpro.internal.run.ExternalRuns;
import org.umaxpro.internal.run.FullDiskException;

/** The tasks that SLURM has, each of which is reported to the batch when it has ended. */
final class Collector {
  private final Batch batch;
  private final ExternalModel model;
  private final Duration fileDelay;
  private final Map<Task, Run> open = new LinkedHashMap<>();
  private final List<JobArray> arrays = new ArrayList<>();
  private final Set<String> cancelledEarlier = new HashSet<>();

  /** When each task was first seen to be gone without its files. */
  private final Map<Task, Long> missedAt = new HashMap<>();

  private final Set<Task> notSucceeded = new HashSet<>();
  private boolean cancelled;

  /** {@code fileDelay} is how long a node's files may take to show here. */
  Collector(Batch batch, ExternalModel model, Duration fileDelay) {
    this.batch = batch;
    this.model = model;
    this.fileDelay = fileDelay;
  }

  /** Watches a new array, whose tasks make these runs in order. */
  void add(JobArray array, List<Run> runs) {
    arrays.add(array);
    array.tasks().forEach(task -> open.put(task, runs.get(task.index())));
  }

  /** Watches an array of an earlier process, and takes its runs out of {@code unsubmitted}. */
  void adopt(JobArray array, Attempts unsubmitted) {
    arrays.add(array);
    if (array.isCancelled()) {
      cancelledEarlier.add(array.name());
    }
    for (Task task : array.tasks()) {
      Run run = task.isClosed() ? null : unsubmitted.find(task.identity()).orElse(null);
      if (run != null) {
        unsubmitted.remove(run);
        open.put(task, run);
      }
    }
  }

  int count() {
    return open.size();
  }

  List<JobArray> arrays() {
    return open.keySet().stream().map(Task::array).distinct().toList();
  }

  /** Returns the numbers of the jobs that are under way, oldest first. */
  List<String> jobIds() throws IOException {
    List<String> ids = new ArrayList<>();
    for (JobArray array : arrays()) {
      array.jobId().filter(id -> id.matches("\\d{1,18}")).ifPresent(ids::add);
    }
    ids.sort(Comparator.comparingLong(Long::parseLong));
    return ids;
  }

  /** Returns whether another process has cancelled the study since this one began. */
  boolean wasCancelled() {
    cancelled |=
        arrays.stream()
            .anyMatch(array -> !cancelledEarlier.contains(array.name()) && array.isCancelled());
    return cancelled;
  }

  /** Returns whether a task has ended, and only its files are awaited. */
  boolean awaitsFiles() {
    return !missedAt.isEmpty();
  }

  /** Reports the tasks that have succeeded, which needs no question to SLURM. */
  void collectSuccesses(Monitor monitor) throws IOException {
    collectSuccesses(JobQueue.parse(""), monitor);
  }

  private void collectSuccesses(JobQueue queue, Monitor monitor) throws IOException {
    Set<Path> exitFiles = new HashSet<>();
    for (JobArray array : arrays()) {
      exitFiles.addAll(array.exitFiles());
    }
    for (Task task : List.copyOf(open.keySet())) {
      monitor.checkCancelled();
      if (exitFiles.contains(task.file(Task.EXIT))
          && !notSucceeded.contains(task)
          && task.exitCode().isPresent()) {
        try {
          report(task, responses(task, queue.ownState(task)));
        } catch (RunFailedException | IOException judgedOnceItHasEnded) {
          notSucceeded.add(task);
        }
      }
    }
  }

  /** Reports every task that had ended when {@code queue} was taken. */
  void collectEnded(JobQueue queue, Monitor monitor) throws IOException {
    // Successes go first: a study whose first reports are all failures is stopped.
    collectSuccesses(queue, monitor);
    for (Task task : List.copyOf(open.keySet())) {
      monitor.checkCancelled();
      if (!queue.isActive(task) && !mayStillShow(task, queue.state(task))) {
        try {
          report(task, responses(task, stateOf(task, queue)));
        } catch (RunFailedException e) {
          if (outputMayStillShow(task, stateOf(task, queue), e)) {
            continue;
          }
          keepLog(task);
          batch.failed(runOf(task), e.reason());
          close(task);
        } catch (FullDiskException e) {
          // This attempt was cut short, so the next process submits it again.
          task.close();
          throw e;
        }
      }
    }
  }

  /**
   * Reports the successes, and gives up the tasks that have ended in any other way. Their runs stay
   * to be made, and what another executor then writes to their folders is not taken for theirs.
   */
  void handOver(JobQueue queue, Monitor monitor) throws IOException {
    collectSuccesses(queue, monitor);
    for (Task task : List.copyOf(open.keySet())) {
      if (!queue.isActive(task)) {
        task.forestall();
        close(task);
      }
    }
  }

  /** Removes the folders of arrays that have nothing more to tell. */
  void tidy() throws IOException {
    wasCancelled();
    for (JobArray array : List.copyOf(arrays)) {
      if (array.tasks().stream().allMatch(task -> !open.containsKey(task) && task.isClosed())) {
        array.delete();
        arrays.remove(array);
      }
    }
  }

  private boolean mayStillShow(Task task, String state) throws IOException {
    if (task.exitCode().isPresent() || Endings.isExplained(task, state) || task.forestall()) {
      return false;
    }
    return isWithinDelay(task);
  }

  /**
   * A file that the program wrote may show later than its exit code, which is in another folder.
   */
  private boolean outputMayStillShow(Task task, String state, RunFailedException failure)
      throws IOException {
    try {
      int exitCode = Endings.exitCode(task, state, batch.folder(runOf(task)));
      long age = System.currentTimeMillis() - task.file(Task.EXIT).toFile().lastModified();
      // A model may accept other exit codes than 0; if it does not, its reason names the code.
      return (exitCode == 0 || !failure.reason().contains("exit code " + exitCode))
          && age < fileDelay.toMillis()
          && isWithinDelay(task);
    } catch (RunFailedException cutShort) {
      return false;
    }
  }

  private boolean isWithinDelay(Task task) {
    long now = System.nanoTime();
    return now - missedAt.computeIfAbsent(task, first -> now) < fileDelay.toNanos();
  }

  /** What became of the rest of its array says nothing of a task whose program has ended. */
  private static String stateOf(Task task, JobQueue queue) throws IOException {
    return task.exitCode().isPresent() ? queue.ownState(task) : queue.state(task);
  }

  private RunOutput responses(Task task, String state) throws IOException, RunFailedException {
    Path folder = batch.folder(runOf(task));
    int exitCode = Endings.exitCode(task, state, folder);
    try {
      return ExternalRuns.collect(model, folder, exitCode);
    } catch (RunFailedException e) {
      throw Endings.withCause(e, state);
    }
  }

  private void report(Task task, RunOutput responses) throws IOException {
    keepLog(task);
    try {
      batch.succeeded(runOf(task), responses);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    close(task);
  }

  private void keepLog(Task task) throws IOException {
    Path folder = batch.folder(runOf(task));
    if (task.file(Task.LOG).toFile().length() > 0 && Files.isDirectory(folder)) {
      Files.copy(
          task.file(Task.LOG), folder.resolve("slurm.log"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private void close(Task task) throws IOException {
    open.remove(task);
    missedAt.remove(task);
    notSucceeded.remove(task);
    task.close();
  }

  private Run runOf(Task task) {
    return Objects.requireNonNull(open.get(task));
  }
}
