package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.compare.ComparisonWriter;
import org.umaxpro.api.compare.Comparisons;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.cli.internal.console.ComparisonText;
import org.umaxpro.internal.literal.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Compare samplers on a study: the bias, spread and RMSE of their estimates.",
    footer = {
      "",
      "A solver is never run: samplers are then compared on the finished study's surrogate."
    })
final class CompareCommand extends Subcommand {
  @Parameters(
      paramLabel = "STUDY",
      description = "The study file, or the result folder of a study.")
  Path path = Path.of("");

  @Option(
      names = {"--samplers", "--sampler"},
      paramLabel = "ID",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      description = "The samplers. Default: all that are installed.")
  List<String> samplers = new ArrayList<>();

  @Option(
      names = {"-n", "--sizes"},
      paramLabel = "N",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      description = "The sizes. Default: a few from 16 to 128, with the study's if it is small.")
  List<Integer> sizes = new ArrayList<>();

  @Option(
      names = {"--repeats", "--count"},
      paramLabel = "R",
      description =
          "Designs for each sampler and size. Default: 100, or fewer where they are slow.")
  @Nullable Integer repeats;

  @Option(
      names = "--percentiles",
      paramLabel = "P",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      description = "The percentiles, such as 5,95, or none. Default: the study's.")
  List<String> percentiles = new ArrayList<>();

  @Option(
      names = "--truth",
      paramLabel = "NAME=VALUE",
      description = "A known true value: g=0.47 for the mean of g, g:p5=0.2 for a percentile.")
  List<String> truths = new ArrayList<>();

  @Option(
      names = "--truth-runs",
      paramLabel = "N",
      description = "Runs that estimate the other true values. Default: up to 1048576.")
  @Nullable Integer truthRuns;

  @Option(
      names = "--redundant",
      paramLabel = "K",
      description = "Draw K more columns, and drop K at random before the model runs.")
  String redundant = "0";

  @Option(
      names = "--surrogate",
      description = "Also fit a surrogate to each design, and measure its prediction error.")
  boolean surrogate;

  @Option(names = "--seed", paramLabel = "S", description = "The seed. Default: the study's.")
  @Nullable Long seed;

  @Option(
      names = "--placement",
      paramLabel = "WHERE",
      description = "midpoint, random or optimised. Default: the study's.")
  @Nullable Placement placement;

  @Mixin ConstantOptions constants = new ConstantOptions();

  @Mixin EvidenceOptions options = new EvidenceOptions();

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Also write the results as CSV or .xlsx; - is standard output.")
  @Nullable Path csv;

  @Override
  int run() throws IOException {
    options.checkOutputs(csv);
    if (csv != null) {
      host().service(Tables.class).checkWritable(csv);
    }
    Comparison comparison = compare(request());
    Map<String, Object> document = comparison.toMap();
    if (options.json) {
      console().printJson(document);
    } else if (!EvidenceOptions.isStandardOutput(csv)
        && !EvidenceOptions.isStandardOutput(options.html)) {
      console().print(ComparisonText.of(comparison));
    }
    comparison.warnings().forEach(console()::warning);
    if (csv != null) {
      writeTable(csv, document);
    }
    options.writePage(
        console(), out -> host().service(ComparisonWriter.class).write(comparison, out));
    return comparison.failedRuns() > 0 ? ExitCode.FAILED_RUNS : ExitCode.DONE;
  }

  private void writeTable(Path file, Map<String, Object> document) throws IOException {
    console()
        .write(
            file,
            out -> {
              try (TableWriter table = host().service(Tables.class).writer(file, out)) {
                ComparisonText.writeTable(document, table);
              }
            });
  }

  private Comparison compare(ComparisonRequest request) throws IOException {
    Comparisons comparisons = host().service(Comparisons.class);
    if (Files.isDirectory(path)) {
      if (!constants.values().isEmpty()) {
        throw new InvalidInputException(
            Location.of(path),
            "a result folder keeps the constants that it ran with; leave out --set, or name the study file");
      }
      return comparisons.compare(studies().open(path), request, console());
    }
    Study study = read();
    if (study.model().orElse(null) instanceof InProcessModel model && model.isCheap()) {
      return comparisons.compare(study, request, console());
    }
    Path folder = storedRuns(study);
    console().info("comparing on the surrogate of the runs in " + folder);
    return comparisons.compare(studies().open(folder), request, console());
  }

  /** The study's own size identifies its results, so -n stands in only for one that it lacks. */
  private Study read() throws IOException {
    try {
      return studies().read(path, SamplingOverrides.none(), constants.values(), console());
    } catch (InvalidInputException e) {
      if (sizes.isEmpty()) {
        throw e;
      }
      return studies()
          .read(
              path, SamplingOverrides.none().withSize(sizes.get(0)), constants.values(), console());
    }
  }

  /** Finds the folder that run or analyze would have written, so its runs are this study's. */
  private Path storedRuns(Study study) throws IOException {
    for (Path parent : List.of(Path.of(""), path.resolveSibling(""))) {
      List<Path> folders = new ArrayList<>();
      if (study.model().isPresent()) {
        folders.add(study.defaultFolder(parent, Monitor.NONE));
      }
      folders.add(study.defaultAnalysisFolder(parent, Monitor.NONE));
      for (Path folder : folders) {
        if (Files.exists(folder.resolve("summary.json"))) {
          return folder;
        }
      }
    }
    throw new InvalidInputException(
        Location.of(path),
        "a comparison takes thousands of runs, so it works on the surrogate of a finished study and"
            + " never runs the model; but no results of this study as it stands were found. Finish it"
            + " with 'umaxpro "
            + (study.model().isPresent() ? "run" : "analyze")
            + "', or name its result folder: 'umaxpro compare DIR'");
  }

  private ComparisonRequest request() {
    ComparisonRequest request =
        ComparisonRequest.defaults()
            .withSamplers(samplers.stream().map(host()::sampler).toList())
            .withSizes(sizes)
            .withRedundantColumns(
                Setting.of(redundant).named("--redundant").asInt(0, Integer.MAX_VALUE))
            .withPredictionError(surrogate);
    request = repeats == null ? request : request.withRepeats(repeats);
    request = seed == null ? request : request.withSeed(seed);
    request = placement == null ? request : request.withPlacement(placement);
    request = truthRuns == null ? request : request.withTruthRuns(truthRuns);
    request = options.effort == null ? request : request.withEffort(options.effort);
    request = options.search == null ? request : request.withSearch(options.search);
    request = options.threads == null ? request : request.withThreads(options.threads);
    request = percentiles.isEmpty() ? request : request.withPercentiles(percents());
    for (String truth : truths) {
      request = withTruth(request, truth);
    }
    return request;
  }

  private List<Double> percents() {
    if (percentiles.equals(List.of("none"))) {
      return List.of();
    }
    List<Double> percents =
        percentiles.stream()
            .map(text -> Setting.of(text.replaceAll("^p|%$", "")).named("--percentiles").asNumber())
            .toList();
    if (percentiles.stream().noneMatch(text -> text.endsWith("%"))
        && percents.stream().allMatch(percent -> percent > 0 && percent < 1)) {
      console()
          .warning(
              "--percentiles are in percent, so "
                  + percentiles.get(0)
                  + " is far in the lower tail; write 95 for the 95th, or add % if it is meant");
    }
    return percents;
  }

  private static ComparisonRequest withTruth(ComparisonRequest request, String text) {
    Matcher parts = Pattern.compile("([^:=]+)(?::([^=]+))?=(.+)").matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(
          "--truth is "
              + Spelling.quote(text)
              + ", but must be like g=0.47 for the mean of g, or g:p5=0.2 for a percentile");
    }
    String response = parts.group(1).strip();
    String statistic = Objects.requireNonNullElse(parts.group(2), "mean").strip();
    if (request.truths().getOrDefault(response, Map.of()).containsKey(statistic)) {
      throw new InvalidInputException(
          "--truth gives " + statistic + " of " + response + " twice; give it once");
    }
    return request.withTruth(
        response, statistic, Setting.of(parts.group(3).strip()).named("--truth").asNumber());
  }
}
