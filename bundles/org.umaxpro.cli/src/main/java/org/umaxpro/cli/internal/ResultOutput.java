package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudyStatus;
import org.umaxpro.cli.internal.console.Console;
import org.umaxpro.cli.internal.console.EstimatesText;
import org.umaxpro.cli.internal.console.RunsText;
import picocli.CommandLine.Option;

/** Prints a study's result, for people or as JSON. */
final class ResultOutput {
  @Option(names = "--json", description = "Print the summary as JSON.")
  boolean json;

  /** Prints the result, and returns its exit code. */
  int show(StudyResult result, Console console) throws IOException {
    StudyStatus status = result.status();
    boolean estimated = result.summary().isPresent();
    if (json) {
      console.printJson(result.toMap());
    } else {
      String lostRuns = estimated ? RunsText.failures(status) + RunsText.missing(status) : "";
      console.print(RunsText.headline(result) + EstimatesText.of(result) + lostRuns);
    }
    if (status.state() == StudyStatus.State.WAITING) {
      console.info(
          "The other runs are with the cluster. The same command collects them into "
              + result.folder());
      return ExitCode.DONE;
    }
    int ok = status.runs().count(Runs.Status.OK);
    int lost = status.runs().size() - ok;
    if (status.state() == StudyStatus.State.STOPPED) {
      console.error(
          "the first runs all failed, so the study stopped.\n"
              + RunsText.failures(status)
              + "\nMend the cause and run the same command again, or add --keep-going if such failures are expected.");
    } else if (lost > 0 && ok == 0) {
      console.error(
          "no run succeeded, so there are no estimates."
              + (json ? "\n" + RunsText.failures(status) : ""));
    } else if (lost > 0) {
      console.warning(
          lost + " of the runs gave no result, so the estimates are conditional on success");
    }
    RunsText.nextStep(status, result.folder()).ifPresent(step -> console.info("\n" + step));
    Path report = result.folder().resolve("report.html");
    console.info(
        "\n" + (Files.exists(report) ? "Report: " + report : "Results: " + result.folder()));
    return lost > 0 ? ExitCode.FAILED_RUNS : ExitCode.DONE;
  }
}
