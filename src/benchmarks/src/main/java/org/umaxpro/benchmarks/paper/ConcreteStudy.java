package org.umaxpro.benchmarks.paper;

import static org.umaxpro.benchmarks.paper.Bench.HALTON;
import static org.umaxpro.benchmarks.paper.Bench.LHS;
import static org.umaxpro.benchmarks.paper.Bench.MAXPRO;
import static org.umaxpro.benchmarks.paper.Bench.SRS;
import static org.umaxpro.benchmarks.paper.Bench.UMAXPRO;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.tree.Tree;

/** The 95th percentiles of the concrete beam's peak stresses, on a surrogate of CalculiX runs. */
final class ConcreteStudy {
  private static final List<String> PHASES = List.of("aggregate", "matrix", "itz");
  private static final int SMALL = 32;

  private ConcreteStudy() {}

  static List<Claim> run(Bench bench) throws IOException {
    Study study =
        bench.studies.read(
            bench.examples.resolve("concrete-beam/study.yaml"),
            SamplingOverrides.none().withSize(bench.budget.solverRuns()),
            Monitor.NONE);
    try {
      study.checkRunnable();
    } catch (InvalidInputException e) {
      return List.of(new Claim("All claims", String.valueOf(e.getMessage()), "**not measured**"));
    }
    Path folder = study.defaultFolder(bench.folder, Monitor.NONE);
    study.run(folder, RunOptions.defaults().withWorkers(Parallel.defaultThreads()), Monitor.NONE);
    Comparison comparison =
        bench.comparisons.compare(
            bench.studies.open(folder),
            bench.comparison().withPercentiles(List.of(95.0)).withRedundantColumns(2),
            Monitor.NONE);
    Curves rmse = Curves.logLog("RMSE of p95, %");
    PHASES.forEach(phase -> rmse.add(phase, comparison, "p95 of " + phase, "rmse"));
    bench.plot("concrete", rmse);
    return claims(rmse, comparison.toMap());
  }

  private static List<Claim> claims(Curves rmse, Map<String, Object> document) {
    Function<String, Double> slope = id -> Claim.slopes(rmse, id).average().orElseThrow();
    List<String> others = List.of(MAXPRO, LHS, SRS);
    String quality =
        Tree.text(document, "source", "runs")
            + " CalculiX runs; 1 - Q² for aggregate, matrix and ITZ: "
            + Claim.list(
                PHASES.stream().mapToDouble(p -> 1 - Tree.number(document, "source", "q2", p)));
    return List.of(
        Claim.below("uMaxPro estimates the percentiles better than MaxPro", rmse, UMAXPRO, MAXPRO),
        Claim.below(
            "In small samples (n up to " + SMALL + ") it does better than Halton",
            rmse.where(point -> point.x() <= SMALL),
            UMAXPRO,
            HALTON),
        Claim.inCases(
            "Its error falls no faster than that of MaxPro, a plain hypercube or random sampling (slope within 0.1)",
            "mean slopes of `umaxpro`, `maxpro`, `lhs`, `srs`: "
                + Claim.list(
                    Stream.concat(Stream.of(UMAXPRO), others.stream()).mapToDouble(slope::apply)),
            others.stream().map(id -> slope.apply(UMAXPRO) >= slope.apply(id) - 0.1)),
        Claim.inCases(
            "Halton's error falls faster than uMaxPro's",
            "slopes by phase: `halton` "
                + Claim.list(Claim.slopes(rmse, HALTON))
                + "; `umaxpro` "
                + Claim.list(Claim.slopes(rmse, UMAXPRO)),
            PHASES.stream().map(phase -> rmse.slope(phase, HALTON) < rmse.slope(phase, UMAXPRO))),
        new Claim("The surrogate that stands in for the solver", quality, "").asRemark());
  }
}
