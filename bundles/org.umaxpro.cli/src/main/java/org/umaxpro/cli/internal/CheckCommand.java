package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.umaxpro.api.study.Study;
import org.umaxpro.cli.internal.console.StudyText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Validate a study and show its resolved inputs. Nothing runs.")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  Path file = Path.of("");

  @Option(names = "--json", description = "Print the study as JSON.")
  boolean json;

  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin ConstantOptions constants = new ConstantOptions();

  @Override
  int run() throws IOException {
    Study study = studies().read(file, sampling.overrides(), constants.values(), console());
    if (json) {
      console().printJson(study.toMap());
    } else {
      console().print(StudyText.of(study));
    }
    if (study.model().isPresent()) {
      study.checkRunnable();
    }
    return ExitCode.DONE;
  }
}
