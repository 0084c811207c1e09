package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.run.ExternalRuns;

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

  /** What slurmstepd writes to a task's log before it signals the task. */
  private static final Pattern NOTICE =
      Pattern.compile("\\*\\*\\* JOB \\d+ ON \\S+ CANCELLED AT [^*]*");

  private Endings() {}

  /** Returns whether it is known why a task left no exit code. */
  static boolean isExplained(Task task, String state) {
    String log = Excerpts.tail(task.file(Task.LOG));
    return BY_STATE.containsKey(state)
        || state.equals("FAILED")
        || task.array().isCancelled()
        || NOTICE.matcher(log).find()
        || log.contains(JobScripts.SETUP_FAILED);
  }

  /**
   * Returns the exit code of a program that ended by itself. One that SLURM signalled may exit with
   * 0 after writing what it had so far, which is no result.
   */
  static int exitCode(Task task, String state, Path folder) throws IOException, RunFailedException {
    OptionalInt exitCode = task.exitCode();
    String log = Excerpts.tail(task.file(Task.LOG));
    Matcher notice = NOTICE.matcher(log);
    if (notice.find()) {
      throw new RunFailedException(BY_STATE.getOrDefault(stateIn(notice.group()), notice.group()));
    }
    if (exitCode.isEmpty()) {
      throw new RunFailedException(withoutExitCode(task, state, log));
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

  private static String stateIn(String notice) {
    if (notice.contains("TIME LIMIT")) {
      return "TIMEOUT";
    }
    if (notice.contains("PREEMPTION")) {
      return "PREEMPTED";
    }
    return notice.contains("NODE FAILURE") ? "NODE_FAIL" : "CANCELLED";
  }

  private static String withoutExitCode(Task task, String state, String log) {
    if (log.contains(JobScripts.SETUP_FAILED)) {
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
