package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.StudySession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Add runs to a study, keeping those already made.")
final class ExtendCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The result folder.")
  Path folder = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "N",
      description = "The number of runs that each replicate is to have. Safe to repeat.")
  @Nullable Integer size;

  @Option(
      names = "--add",
      paramLabel = "M",
      description = "Or the number of runs to add to each replicate.")
  @Nullable Integer added;

  @Mixin ResultOutput output = new ResultOutput();
  @Mixin ExecutionOptions execution = new ExecutionOptions();

  @Override
  int run() throws IOException {
    RunOptions options = execution.toRunOptions();
    if (added != null && size == null) {
      return output.show(studies().open(folder).extend(added, options, console()), console());
    }
    if (size == null || added != null) {
      throw new InvalidInputException(
          "give either --to N, the new total of each replicate, or --add M");
    }
    try (StudySession session = studies().open(folder).open(options, console())) {
      session.extendTo(size);
      return output.show(session.run(), console());
    }
  }
}
