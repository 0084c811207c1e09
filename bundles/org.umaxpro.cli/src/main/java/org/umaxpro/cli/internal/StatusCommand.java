package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.StudyStatus;
import org.umaxpro.cli.internal.console.RunsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show how far a study is. It works while the study runs.")
final class StatusCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The result folder.")
  Path folder = Path.of("");

  @Option(names = "--json", description = "Print the status as JSON.")
  boolean json;

  @Override
  int run() throws IOException {
    StudyStatus status = studies().open(folder).progress();
    if (json) {
      console().printJson(status.toMap());
    } else {
      console()
          .print(RunsText.headline(status) + describe(status) + "\n" + RunsText.failures(status));
    }
    return ExitCode.DONE;
  }

  private String describe(StudyStatus status) {
    return switch (status.state()) {
      case RUNNING -> "Running.";
      case WAITING -> "Waiting for the cluster, which has " + status.active() + " of the runs.";
      case STOPPED -> "Stopped, because the first runs all failed.";
      case INCOMPLETE ->
          "Incomplete. "
              + RunsText.nextStep(status, folder)
                  .orElse(
                      "The command that started it resumes it, and 'umaxpro analyze' estimates from the runs so far.");
      case FINISHED ->
          status.runs().count(Runs.Status.FAILED) > 0
              ? "Finished. --retry-failed makes the failed runs again."
              : "Finished.";
    };
  }
}
