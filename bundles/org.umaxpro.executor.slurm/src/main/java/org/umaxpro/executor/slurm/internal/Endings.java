package org.umaxpro.executor.slurm.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.run.ExternalRuns;
import org.umaxpro.internal.run.SignalNotice;

/** Tells how a task ended, from SLURM's state if it still has one, and from the task's files. */
final class Endings {
  private static final Map<String, String> BY_STATE =
      Map.of(
          "CANCELLED", "the SLURM task was cancelled",
          "TIMEOUT",
              "the SLURM task timed out at its time limit; raise 'time' in the execution section",
          "OUT_OF_MEMORY",
              "the SLURM task ran out of memory; raise 'memory' in the execution section",
          "NODE_FAIL", "the SLURM task's node failed",
          "BOOT_FAIL", "the SLURM task's node did not boot",
          "DEADLINE", "the SLURM task missed its deadline",
          "PREEMPTED", "the SLURM task was preempted");

  /** Whatever its program returned, a task that ends so did not end by itself. */
  private static final Set<String> CUT_SHORT = Set.of("PREEMPTED", "TIMEOUT", "NODE_FAIL");

  private Endings() {}

  /** Returns whether it is known why a task left no exit code. */
  static boolean isExplained(Task task, String state) throws IOException {
    String log = Excerpts.tail(task.file(Task.LOG));
    return BY_STATE.containsKey(state)
        || state.equals("FAILED")
        || task.array().isCancelled()
        || SignalNotice.in(task.file(Task.LOG)).isPresent()
        || log.contains(JobScripts.SIGNALLED)
        || log.contains(JobScripts.SETUP_FAILED);
  }

  /**
   * Returns the exit code of a program that ended by itself. One that SLURM signalled may exit with
   * 0 after writing what it had so far, which is no result.
   */
  static int exitCode(Task task, String state, Path folder) throws IOException, RunFailedException {
    OptionalInt exitCode = task.exitCode();
    String log = Excerpts.tail(task.file(Task.LOG));
    Optional<String> notice = SignalNotice.in(task.file(Task.LOG));
    if (notice.isEmpty() && exitCode.isPresent()) {
      notice = noticeOfAStep(task, folder);
    }
    if (notice.isPresent()) {
      throw new RunFailedException(
          BY_STATE.getOrDefault(stateIn(notice.get(), state), SignalNotice.reason(notice.get())));
    }
    if (exitCode.isEmpty()) {
      throw new RunFailedException(withoutExitCode(task, state, log));
    }
    if (exitCode.getAsInt() == 0 && CUT_SHORT.contains(state)) {
      throw new RunFailedException(Objects.requireNonNull(BY_STATE.get(state)));
    }
    String limit = Excerpts.tail(task.file(Task.TIMEOUT));
    if (limit.matches("\\d{1,18}")) {
      throw new RunFailedException(
          ExternalRuns.timedOut(Duration.ofMillis(Long.parseLong(limit)), folder));
    }
    return exitCode.getAsInt();
  }

  /** Puts what SLURM knows before the program's own failure. */
  static RunFailedException withCause(RunFailedException failure, String state) {
    String cause = BY_STATE.get(state);
    return cause == null ? failure : new RunFailedException(cause + ": " + failure.reason());
  }

  /** A step's notice goes wherever the command sent the standard error of its srun. */
  private static Optional<String> noticeOfAStep(Task task, Path folder) throws IOException {
    long started = task.file(Task.CLAIM).toFile().lastModified();
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      // The run's input was there before, and may hold the log of some other job.
      if (file.lastModified() > started || file.getName().equals(ExternalModel.STDERR)) {
        Optional<String> notice = SignalNotice.in(file.toPath());
        if (notice.isPresent()) {
          return notice;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A notice that gives no cause means a cancelled job, but a step gets the same in its grace time.
   */
  private static String stateIn(String notice, String state) {
    if (notice.contains("TIME LIMIT")) {
      return "TIMEOUT";
    }
    if (notice.contains("PREEMPTION")) {
      return "PREEMPTED";
    }
    if (notice.contains("NODE FAILURE")) {
      return "NODE_FAIL";
    }
    return notice.matches("JOB .* CANCELLED .*") && !CUT_SHORT.contains(state)
        ? "CANCELLED"
        : state;
  }

  private static String withoutExitCode(Task task, String state, String log) {
    if (log.contains(JobScripts.SETUP_FAILED)
        || (log.contains(JobScripts.SIGNALLED) && !BY_STATE.containsKey(state))) {
      return log.replace("umaxpro: ", "");
    }
    String known =
        BY_STATE.get(state.isEmpty() && task.array().isCancelled() ? "CANCELLED" : state);
    if (known != null) {
      return known;
    }
    return "the SLURM task vanished without a result"
        + (state.isEmpty() ? "" : " (state " + state + ")")
        + (task.file(Task.CLAIM).toFile().length() > 0
            ? ""
            : "; it never started, so it was cancelled, or its node cannot see the result folder")
        + (log.isEmpty() ? "" : ": " + log);
  }
}
