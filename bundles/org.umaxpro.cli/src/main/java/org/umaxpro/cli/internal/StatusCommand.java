package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.umaxpro.cli.internal.console.RunsText;
import org.umaxpro.internal.tree.Tree;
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
    Map<String, Object> status = studies().open(folder).status();
    if (json) {
      console().printJson(status);
    } else {
      console()
          .print(RunsText.headline(status) + describe(status) + "\n" + RunsText.failures(status));
    }
    return ExitCode.DONE;
  }

  private static String describe(Map<String, Object> status) {
    return switch (Tree.text(status, "state")) {
      case "running" -> "Running.";
      case "waiting" ->
          "Waiting for the cluster, which has " + Tree.text(status, "active") + " of the runs.";
      case "stopped" -> "Stopped, because the first runs all failed.";
      case "incomplete" ->
          "Incomplete. The command that started it resumes it, and 'umaxpro analyze' estimates from the runs so far.";
      default ->
          RunsText.count(status, "failed") > 0
              ? "Finished. --retry-failed makes the failed runs again."
              : "Finished.";
    };
  }
}
