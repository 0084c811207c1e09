package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.umaxpro.internal.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Cancel a study's runs on a cluster. Finished runs are kept.")
final class CancelCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The result folder.")
  Path folder = Path.of("");

  @Override
  int run() throws IOException {
    int cancelled = studies().open(folder).cancel();
    console()
        .print(
            cancelled == 0
                ? "No run is with a cluster. To stop a study that runs on this machine, press Ctrl-C there.\n"
                : "Cancelled " + Figures.count(cancelled, "run") + ".\n");
    return ExitCode.DONE;
  }
}
