package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.cli.internal.console.Console;
import org.umaxpro.cli.internal.console.EstimatesText;
import org.umaxpro.cli.internal.console.RunsText;
import org.umaxpro.internal.tree.Tree;
import picocli.CommandLine.Option;

/** Prints a study's result, for people or as JSON. */
final class ResultOutput {
  @Option(names = "--json", description = "Print the summary as JSON.")
  boolean json;

  /** Prints the result, and returns its exit code. */
  int show(StudyResult result, Console console) throws IOException {
    Map<String, Object> summary = result.toMap();
    String state = Tree.text(summary, "state");
    boolean estimated = result.summary().isPresent();
    if (json) {
      console.printJson(summary);
    } else if (estimated) {
      String estimates = RunsText.count(summary, "ok") > 0 ? EstimatesText.of(summary) : "";
      console.print(
          RunsText.headline(summary)
              + estimates
              + RunsText.failures(summary)
              + RunsText.missing(summary));
    } else {
      console.print(RunsText.headline(summary));
    }
    if (state.equals("waiting")) {
      console.info(
          "The other runs are with the cluster. The same command collects them into "
              + result.folder());
      return ExitCode.DONE;
    }
    long lost = RunsText.count(summary, "total") - RunsText.count(summary, "ok");
    if (!estimated) {
      console.error(
          "the first runs all failed, so the study stopped.\n"
              + RunsText.failures(summary)
              + "\nMend the cause and run the same command again, or add --keep-going if such failures are expected.");
    } else if (RunsText.count(summary, "ok") == 0) {
      console.error(
          "no run succeeded, so there are no estimates."
              + (json ? "\n" + RunsText.failures(summary) : ""));
    } else if (lost > 0) {
      console.warning(
          lost + " of the runs gave no result, so the estimates are conditional on success");
    }
    Path report = result.folder().resolve("report.html");
    console.info(
        "\n" + (Files.exists(report) ? "Report: " + report : "Results: " + result.folder()));
    return lost > 0 ? ExitCode.FAILED_RUNS : ExitCode.DONE;
  }
}
