package org.umaxpro.benchmarks.paper;

import static org.umaxpro.benchmarks.paper.Bench.HALTON;
import static org.umaxpro.benchmarks.paper.Bench.LHS;
import static org.umaxpro.benchmarks.paper.Bench.MAXPRO;
import static org.umaxpro.benchmarks.paper.Bench.UMAXPRO;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.study.Study;

/** The prediction error on the column and the cantilever, with and without a redundant variable. */
final class SurrogateStudy {
  /** The example has another section than the paper's, which nearly always fails. */
  private static final String COLUMN =
      """
      name: Short column, with the paper's section
      variables:
        Y: {distribution: lognormal, mean: 5, std: 0.5}
        M: {distribution: normal, mean: 2000, std: 400}
        P: {distribution: normal, mean: 500, std: 100}
      constants: {b: 5, h: 15}
      correlations:
        - {between: [M, P], pearson: 0.5}
      sampling: {n: 64, seed: 1}
      model:
        type: formula
        responses:
          g: 1 - 4*M/(b*h^2*Y) - P^2/(b*h*Y)^2
      """;

  private SurrogateStudy() {}

  static List<Claim> run(Bench bench) throws IOException {
    Map<String, Study> studies = new LinkedHashMap<>();
    studies.put("column", bench.study("column", COLUMN));
    studies.put("cantilever", bench.studies.read(bench.examples.resolve("cantilever.yaml")));
    Curves redundant = errors(bench, studies, 1, ", one redundant");
    Curves plain = errors(bench, studies, 0, "");
    bench.plot("surrogates", redundant, plain);
    return List.of(
        Claim.below(
            "With a redundant variable, uMaxPro's surrogates beat MaxPro's",
            redundant,
            UMAXPRO,
            MAXPRO),
        Claim.below("They beat Halton's", redundant, UMAXPRO, HALTON),
        Claim.below("They beat a plain hypercube's", redundant, UMAXPRO, LHS),
        Claim.below("With no redundant variable, they beat MaxPro's", plain, UMAXPRO, MAXPRO),
        Claim.below("They beat Halton's", plain, UMAXPRO, HALTON),
        Claim.below("They beat a plain hypercube's", plain, UMAXPRO, LHS));
  }

  private static Curves errors(
      Bench bench, Map<String, Study> studies, int redundant, String suffix) {
    ComparisonRequest request =
        bench
            .comparison()
            .withSizes(bench.budget.surrogateSizes())
            .withRepeats(bench.budget.fits())
            .withRedundantColumns(redundant)
            .withPredictionError(true);
    Curves curves = Curves.logLog("RMSE, % of std");
    studies.forEach(
        (name, study) -> {
          Comparison comparison = bench.comparisons.compare(study, request, Monitor.NONE);
          for (String response : study.model().orElseThrow().responses()) {
            curves.add(
                name + " " + response + suffix, comparison, "prediction of " + response, "rmse");
          }
        });
    return curves;
  }
}
