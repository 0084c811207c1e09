package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Add runs to a study, keeping those already made.")
final class ExtendCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The result folder.")
  Path folder = Path.of("");

  @Option(
      names = "--add",
      paramLabel = "M",
      required = true,
      description = "The number of runs to add to each replicate.")
  int added;

  @Mixin ResultOutput output = new ResultOutput();
  @Mixin ExecutionOptions execution = new ExecutionOptions();

  @Override
  int run() throws IOException {
    return output.show(
        studies().open(folder).extend(added, execution.toRunOptions(), console()), console());
  }
}
