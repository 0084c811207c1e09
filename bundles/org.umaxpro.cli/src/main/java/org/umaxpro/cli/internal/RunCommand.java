package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a study, or resume it, and print its estimates.")
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: STUDY-results, in the working directory.")
  @Nullable Path out;

  @Mixin ResultOutput output = new ResultOutput();
  @Mixin ExecutionOptions execution = new ExecutionOptions();
  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin ConstantOptions constants = new ConstantOptions();

  @Override
  int run() throws IOException {
    RunOptions options = execution.toRunOptions();
    Study study = studies().read(file, sampling.overrides(), constants.values(), console());
    Path folder = out != null ? out : study.defaultFolder(Path.of(""), console());
    return output.show(study.run(folder, options, console()), console());
  }
}
