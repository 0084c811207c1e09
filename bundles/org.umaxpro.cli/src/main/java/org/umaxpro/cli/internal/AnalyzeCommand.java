package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Estimate from runs made elsewhere, or from a folder's runs so far.",
    customSynopsis = {
      "umaxpro analyze [OPTIONS] STUDY RESULTS...",
      "       umaxpro analyze [--json] DIR"
    })
final class AnalyzeCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "The study file, or a result folder alone.")
  Path source = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "RESULTS",
      description =
          "Tables with the inputs or run numbers, and the responses. Batches add up. Choose a sheet as in book.xlsx#Name.")
  List<Path> tables = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: STUDY-results, in the working directory.")
  @Nullable Path out;

  @Option(
      names = "--as-given",
      description =
          "Take the table's inputs as they are, instead of matching them with the study's design.")
  boolean asGiven;

  @Mixin ResultOutput output = new ResultOutput();
  @Mixin SamplingOptions sampling = new SamplingOptions();
  @Mixin ConstantOptions constants = new ConstantOptions();

  @Override
  int run() throws IOException {
    return output.show(tables.isEmpty() ? analyzeFolder() : analyzeTables(), console());
  }

  private StudyResult analyzeFolder() throws IOException {
    if (Files.isRegularFile(source)) {
      throw new InvalidInputException(
          "the table of results is missing; write 'umaxpro analyze STUDY RESULTS'");
    }
    if (out != null
        || asGiven
        || !constants.values().isEmpty()
        || !sampling.overrides().settings().isEmpty()) {
      throw new InvalidInputException(
          "a result folder is analysed in place, with its own design; leave out all options but --json");
    }
    return studies().open(source).analyze(console());
  }

  private StudyResult analyzeTables() throws IOException {
    Study study = studies().read(source, sampling.overrides(), constants.values(), console());
    Path folder = out != null ? out : study.defaultAnalysisFolder(Path.of(""), console());
    return asGiven
        ? study.analyzeAsGiven(tables, folder, console())
        : study.analyze(tables, folder, console());
  }
}
