package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.Criterion;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.design.DesignMeasures;
import org.umaxpro.api.design.ProjectionQuality;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.cli.internal.console.MeasuresText;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.tree.Tree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Measure the quality of a unit design, whichever tool made it.")
final class MeasureCommand extends Subcommand {
  private static final int FORMAT = 1;

  @Parameters(
      paramLabel = "DESIGN",
      description = "A CSV, whitespace or Dakota table or an .npy file, with values in [0, 1].")
  Path file = Path.of("");

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description = "Measure only the columns with these names.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--no-projections",
      description = "Leave out the projections, which take longest.")
  boolean noProjections;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  int run() throws IOException {
    List<Design> designs = host().service(DesignFiles.class).read(file, columns, console());
    DesignMeasures measures = host().service(DesignMeasures.class);
    Map<String, Object> tree = Tree.of("format", FORMAT, "design", file.toString());
    if (designs.size() == 1) {
      tree.putAll(measure(designs.get(0), measures, console()));
    } else {
      tree.putAll(measureStack(designs, measures));
    }
    if (json) {
      console().printJson(tree);
    } else {
      console().print(MeasuresText.of(tree));
    }
    return ExitCode.DONE;
  }

  private Map<String, Object> measureStack(List<Design> designs, DesignMeasures measures) {
    var done = new AtomicInteger();
    List<Map<String, Object>> each =
        Parallel.map(
            designs.size(),
            Parallel.defaultThreads(),
            console(),
            index -> {
              var values = measure(designs.get(index), measures, console().withoutProgress());
              console().progress("Measuring", done.incrementAndGet(), designs.size());
              return values;
            });
    Map<String, Object> best = Tree.of();
    Map<String, Object> median = Tree.of();
    Map<String, Object> worst = Tree.of();
    for (String key : MeasuresText.keys()) {
      double[] sorted =
          each.stream()
              .mapToDouble(values -> Tree.number(values, key))
              .filter(value -> !Double.isNaN(value))
              .sorted()
              .toArray();
      int last = sorted.length - 1;
      if (last >= 0) {
        best.put(key, sorted[MeasuresText.lowerIsBetter(key) ? 0 : last]);
        median.put(key, (sorted[last / 2] + sorted[(last + 1) / 2]) / 2);
        worst.put(key, sorted[MeasuresText.lowerIsBetter(key) ? last : 0]);
      }
    }
    return Tree.of(
        "latin_hypercube",
            each.stream().allMatch(values -> Boolean.TRUE.equals(values.get("latin_hypercube"))),
        "best", best,
        "median", median,
        "worst", worst,
        "replicates", each);
  }

  private Map<String, Object> measure(Design design, DesignMeasures measures, Monitor monitor) {
    Map<String, Object> values = Tree.of("n", design.size(), "d", design.dimension());
    try {
      Map<Criterion, Double> criteria = measures.criteria(design, monitor);
      values.put("latin_hypercube", design.isLatinHypercube());
      criteria.forEach((criterion, value) -> values.put(MeasuresText.key(criterion), value));
      values.put(MeasuresText.CORRELATION, measures.largestCorrelation(design, monitor));
      if (!noProjections) {
        values.put(
            "projections",
            measures.projections(design, monitor).stream().map(MeasureCommand::toMap).toList());
      }
      values.put("notes", notes(design, criteria));
    } catch (InvalidInputException e) {
      throw e.orAt(Location.of(file));
    }
    return values;
  }

  private static Map<String, Object> toMap(ProjectionQuality quality) {
    Map<String, Object> mean = Tree.of();
    Map<String, Object> worst = Tree.of();
    for (Criterion criterion : Criterion.values()) {
      mean.put(MeasuresText.key(criterion), quality.mean(criterion));
      worst.put(MeasuresText.key(criterion), quality.worst(criterion));
    }
    return Tree.of(
        "size", quality.size(),
        "measured", quality.measured(),
        "sampled", quality.isSampled(),
        "mean", mean,
        "worst", worst);
  }

  /** Explains the values that JSON shows as null. */
  private static List<String> notes(Design design, Map<Criterion, Double> criteria) {
    Predicate<Criterion> infinite = key -> criteria.getOrDefault(key, 0.0).isInfinite();
    List<String> notes = new ArrayList<>();
    if (design.size() == 1) {
      notes.add("One point has no neighbour, so only the discrepancy is defined.");
    }
    if (infinite.test(Criterion.MORRIS_MITCHELL)) {
      notes.add("Two points coincide, so maxpro, umaxpro and morris_mitchell are infinite.");
    } else if (infinite.test(Criterion.MAXPRO)) {
      notes.add("Two points share a value in a column, so maxpro and umaxpro are infinite.");
    } else if (infinite.test(Criterion.UMAXPRO)) {
      notes.add("A column has both 0 and 1, which periodically are one, so umaxpro is infinite.");
    }
    if (infinite.test(Criterion.WD2_SQUARED)) {
      notes.add("With so many columns, wd2_squared is past the largest number, 1.8e308.");
    }
    return notes;
  }
}
