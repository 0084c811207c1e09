package org.umaxpro.model.solver.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.model.solver.internal.output.Extractor;
import org.umaxpro.model.solver.internal.output.Findings;
import org.umaxpro.model.solver.internal.output.JsonExtractor;
import org.umaxpro.model.solver.internal.output.Reduction;
import org.umaxpro.model.solver.internal.output.RegexExtractor;
import org.umaxpro.model.solver.internal.output.TableExtractor;
import org.umaxpro.model.solver.internal.program.Reading;
import org.umaxpro.model.solver.internal.template.InputFile;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/**
 * Where a program writes one response, and how to find it there.
 *
 * @param against finds the abscissae of a curve
 * @param written the keys of the study file, sorted
 */
record CommandResponse(
    String file,
    Extractor extractor,
    Optional<Reduction> reduction,
    boolean isCurve,
    Optional<Extractor> against,
    Map<String, String> written)
    implements Reading {
  private static final List<String> WAYS = List.of("regex", "pointer", "column");

  /** What CalculiX responses call it. */
  private static final String OVER_TIME = "over_time";

  private enum Reduce {
    MIN,
    MAX,
    ABSMAX,
    MEAN,
    SUM,
    FIRST,
    LAST,
    CURVE
  }

  static CommandResponse read(Setting setting, InputFiles inputs, @Nullable Tables tables) {
    String way = wayOf(setting);
    Optional<Reduce> reduce =
        setting
            .find("reduce")
            .or(() -> setting.find(OVER_TIME))
            .map(choice -> choice.asChoice(Reduce.class));
    boolean isCurve = reduce.equals(Optional.of(Reduce.CURVE));
    if (setting.has("against") && !isCurve) {
      throw setting.get("against").error("this gives the axis of a curve; add reduce: curve");
    }
    Function<Setting, Extractor> extractor =
        place ->
            switch (way) {
              case "regex" -> RegexExtractor.forNumber(place);
              case "pointer" -> new JsonExtractor(place);
              default -> new TableExtractor(place, setting.find("row"), tables);
            };
    Map<String, String> written = new TreeMap<>();
    var response =
        new CommandResponse(
            fileOf(setting, inputs),
            extractor.apply(setting.get(way)),
            reduce.filter(unused -> !isCurve).map(choice -> Reduction.valueOf(choice.name())),
            isCurve,
            setting.find("against").map(extractor),
            written);
    setting.asMap().forEach((key, value) -> written.put(key, value.asText()));
    return response;
  }

  private static String wayOf(Setting setting) {
    if (!setting.isMapping()) {
      throw setting.error("say where the number is, as in {file: out.txt, regex: 'u = (\\S+)'}");
    }
    if (setting.has("json")) {
      throw setting.get("json").error("the key for a JSON pointer is 'pointer'");
    }

    setting
        .alsoAllowing(OVER_TIME)
        .allowOnly("file", "regex", "pointer", "column", "row", "reduce", "against");
    List<String> ways = WAYS.stream().filter(setting::has).toList();
    if (ways.size() != 1) {
      throw setting.error("give just one of regex, pointer (into JSON) and column (of a table)");
    }
    if (setting.has("reduce") && setting.has(OVER_TIME)) {
      throw setting.get(OVER_TIME).error("for a command this is the same as 'reduce'; keep one");
    }
    if (setting.has("row")
        && (!setting.has("column") || setting.has("reduce") || setting.has(OVER_TIME))) {
      throw setting.get("row").error("a row goes with a column, in place of reduce");
    }
    return ways.get(0);
  }

  private static String fileOf(Setting setting, InputFiles inputs) {
    String file = setting.find("file").map(StudyPaths::inRunFolder).orElse(ExternalModel.STDOUT);
    if (inputs.named(file).filter(InputFile::isCopy).isPresent()) {
      throw setting.error(
          file
              + " is also copied into each run's folder, where its old content would pass for a"
              + " result if the program wrote nothing; leave it out of 'files'");
    }
    return file;
  }

  @Override
  public String canonical() {
    var canonical = new Fingerprint(CommandModelType.ID);
    written.forEach(canonical::add);
    return canonical.digest();
  }

  @Override
  public String definition() {
    return Stream.of("regex", "pointer", "column", "row", "against", "reduce", OVER_TIME)
        .filter(written::containsKey)
        .map(key -> key + " " + written.get(key))
        .collect(Collectors.joining(", ", file + ": ", ""));
  }

  double number(Path output) throws IOException, RunFailedException {
    var findings = new Findings.Reduced(reduction);
    extractor.extract(output, findings);
    return findings.result();
  }

  Curve curve(Path output) throws IOException, RunFailedException {
    double[] y = values(extractor, output);
    if (against.isEmpty()) {
      return Curve.indexed(y);
    }
    try {
      return Curve.of(axis(), values(against.get(), output), y);
    } catch (InvalidInputException e) {
      throw new RunFailedException(String.valueOf(e.getMessage()));
    }
  }

  /** A column's name or the last key of a pointer says what the axis is. */
  private String axis() {
    String place = written.getOrDefault("against", "");
    String name = written.containsKey("pointer") ? place.replaceFirst(".*/", "") : place;
    return written.containsKey("regex") || name.matches("[\\d*]*") ? "x" : name;
  }

  private static double[] values(Extractor extractor, Path output)
      throws IOException, RunFailedException {
    var findings = new Findings.Listed();
    extractor.extract(output, findings);
    return findings.values();
  }
}
