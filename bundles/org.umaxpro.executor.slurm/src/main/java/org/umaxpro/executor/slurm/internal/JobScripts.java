package org.umaxpro.executor.slurm.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;

/** Writes the shell scripts of a job array. Only the user's set-up lines go into them unquoted. */
final class JobScripts {
  static final String JOB = "job.sh";
  static final String SETUP_FAILED = "umaxpro: this set-up command failed:";
  static final String SIGNALLED = "umaxpro: the SLURM task was sent the signal";

  private JobScripts() {}

  /** Whoever creates a task's claim first decides whether it runs, so it runs at most once. */
  static String job(JobArray array, SlurmSettings settings) {
    var script = new StringBuilder("#!/usr/bin/env bash\n");
    script.append("umaxpro_task=" + quote(array.folder().toString()) + "/$SLURM_ARRAY_TASK_ID\n");
    script.append(
        "(set -C; echo \"$SLURM_ARRAY_JOB_ID\" >\"$umaxpro_task" + Task.CLAIM + "\") || exit 1\n");
    if (settings.cpus().isPresent()) {
      script.append("export OMP_NUM_THREADS=" + settings.cpus().getAsInt() + "\n");
    }
    script.append(". \"$umaxpro_task" + Task.SCRIPT + "\" || exit 1\n");
    for (String command : settings.setup()) {
      script.append(
          "eval "
              + quote(command)
              + " || { echo "
              + quote(SETUP_FAILED + " " + command)
              + "; exit 1; }\n");
    }
    script.append("set +eu\n");
    // Bash outlives an INT or QUIT that its program catches, and would note a success.
    for (String signal : List.of("HUP", "INT", "QUIT", "USR1", "USR2")) {
      script.append("trap 'echo " + SIGNALLED + " " + signal + "; exit 1' " + signal + "\n");
    }
    script.append("umaxpro_run\n");
    script.append("umaxpro_code=$?\n");
    script.append("echo $umaxpro_code >\"$umaxpro_task" + Task.EXIT + "\"\n");
    return script.append("exit $umaxpro_code\n").toString();
  }

  /** Enters the run's folder, and defines how to start its program once the set-up is done. */
  static String task(Invocation invocation, Path folder) {
    String enter = "cd " + quote(folder.toString());
    var script = new StringBuilder("umaxpro_run() {\n  local started=$SECONDS code\n  (\n");
    script.append("    " + enter + " || exit\n");
    invocation
        .environment()
        .forEach((name, value) -> script.append("    export " + quote(name + "=" + value) + "\n"));
    Optional<Duration> limit = invocation.timeout();
    script.append("    exec ");
    limit.ifPresent(
        time -> script.append("timeout -k 5 " + BigDecimal.valueOf(time.toMillis(), 3) + " "));
    invocation.arguments().forEach(argument -> script.append(quote(argument)).append(' '));
    script.append(
        "</dev/null >"
            + ExternalModel.STDOUT
            + " 2>"
            + ExternalModel.STDERR
            + "\n  )\n  code=$?\n");
    // The program may have these exit codes of its own, but not just when its time is up.
    limit.ifPresent(
        time ->
            script.append(
                "  if ((code == 124 || code == 137)) && ((SECONDS - started >= "
                    + time.toSeconds()
                    + ")); then\n    echo "
                    + time.toMillis()
                    + " >\"$umaxpro_task"
                    + Task.TIMEOUT
                    + "\"\n  fi\n"));
    return script.append("  return $code\n}\n" + enter + "\n").toString();
  }

  static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
