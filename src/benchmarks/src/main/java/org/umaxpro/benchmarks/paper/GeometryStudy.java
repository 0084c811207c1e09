package org.umaxpro.benchmarks.paper;

import static org.umaxpro.benchmarks.paper.Bench.HALTON;
import static org.umaxpro.benchmarks.paper.Bench.MAXPRO;
import static org.umaxpro.benchmarks.paper.Bench.UMAXPRO;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.Criterion;
import org.umaxpro.api.design.DesignMeasures;
import org.umaxpro.api.design.ProjectionQuality;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.benchmarks.paper.Curves.Point;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.service.Services;

/** The wrap-around discrepancy and the periodic maximin distance, in full and in subspaces. */
final class GeometryStudy {
  /** What "close to" and "about the same" are taken to allow. */
  private static final double CLOSE = 1.25;

  private static final int FULL_DIMENSION = 5;

  private final DesignMeasures measures = Services.required(DesignMeasures.class);
  private final Curves discrepancy = Curves.logLog("squared discrepancy");
  private final Curves distance = Curves.logLog("periodic maximin");
  private final Curves subspaces = Curves.logLog("squared discrepancy");

  private GeometryStudy() {}

  static List<Claim> run(Bench bench) throws IOException {
    var study = new GeometryStudy();
    for (int d : Bench.DIMENSIONS) {
      for (String id : Bench.SAMPLERS) {
        for (int n : bench.budget.sizes()) {
          study.measure(bench, id, n, d);
        }
      }
    }
    bench.plot("geometry", study.discrepancy, study.distance, study.subspaces);
    return study.claims();
  }

  private void measure(Bench bench, String id, int n, int d) {
    SampleRequest request = bench.request(id, n, d).withThreads(1);
    List<Design> designs =
        inParallel(bench.budget.fewDesigns(), r -> bench.sampler(id).sample(request.replicate(r)));
    List<Map<Criterion, Double>> criteria =
        inParallel(designs.size(), r -> measures.criteria(designs.get(r), Monitor.NONE));
    String panel = "d = " + d;
    discrepancy.add(mean(panel, id, n, criteria.stream().map(c -> c.get(Criterion.WD2_SQUARED))));
    distance.add(mean(panel, id, n, criteria.stream().map(c -> c.get(Criterion.PERIODIC_MAXIMIN))));
    if (d == FULL_DIMENSION) {
      List<List<ProjectionQuality>> projections =
          inParallel(designs.size(), r -> measures.projections(designs.get(r), Monitor.NONE));
      for (int size : List.of(2, 3, 4)) {
        Stream<Double> values =
            projections.stream().map(p -> p.get(size - 1).mean(Criterion.WD2_SQUARED));
        subspaces.add(mean(size + " of 5 columns", id, n, values));
      }
    }
  }

  private static <T> List<T> inParallel(int count, IntFunction<T> body) {
    return Parallel.map(count, Parallel.defaultThreads(), Monitor.NONE, body);
  }

  private static Point mean(String panel, String id, int n, Stream<Double> values) {
    var summary = new SummaryStatistics();
    values.forEach(summary::addValue);
    double error = summary.getStandardDeviation() / Math.sqrt((double) summary.getN());
    return new Point(panel, id, n, summary.getMean(), error);
  }

  private List<Claim> claims() {
    double[] rates =
        Stream.of(UMAXPRO, MAXPRO, HALTON)
            .mapToDouble(id -> discrepancy.slope("d = 2", id))
            .toArray();
    return List.of(
        Claim.inCases(
            "In 2-D the squared discrepancy of both criteria falls as 1/n² (slope -1.75 or steeper)",
            "slopes of `umaxpro`, `maxpro`, `halton`: " + Claim.list(Arrays.stream(rates)),
            Stream.of(rates[0] <= -1.75, rates[1] <= -1.75)),
        Claim.inCases(
            "uMaxPro's discrepancy stays close to Halton's (at most 25% above)",
            "ratio of the squares " + Claim.range(Claim.ratios(discrepancy, UMAXPRO, HALTON)),
            Claim.ratios(discrepancy, UMAXPRO, HALTON).mapToObj(ratio -> ratio <= CLOSE)),
        Claim.below(
            "uMaxPro has a larger periodic maximin distance than MaxPro",
            distance,
            MAXPRO,
            UMAXPRO),
        Claim.below("uMaxPro has a larger one than Halton", distance, HALTON, UMAXPRO),
        Claim.below("So has MaxPro", distance, HALTON, MAXPRO),
        Claim.inCases(
            "In subspaces both criteria have about the same discrepancy (within 25%)",
            "`umaxpro` over `maxpro`, squared: "
                + Claim.range(Claim.ratios(subspaces, UMAXPRO, MAXPRO)),
            Claim.ratios(subspaces, UMAXPRO, MAXPRO).mapToObj(r -> r <= CLOSE && r >= 1 / CLOSE)));
  }
}
