package org.umaxpro.benchmarks.reliability;

import java.util.List;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.service.Services;

/** The 0.1th percentile of the paper's short column, at b = 8.654 and h = 25, from 40 runs. */
final class ColumnPercentile {
  /** Exact in M, with 150 Gauss-Hermite nodes in each of the other inputs. */
  private static final double TRUTH = -0.160909846;

  private static final double STD = 0.151563657;

  private ColumnPercentile() {}

  static void print(int seeds) {
    var table =
        new MarkdownTable(
            "adaptive: the short column's 0.1th percentile",
            "Seed=%d",
            "Runs=%d",
            "Error in standard deviations=%.2f%%",
            "Covered=%s");
    var options =
        ReliabilityOptions.defaults()
            .withMethod("adaptive")
            .withMaxRuns(40)
            .withPercentiles("g", List.of(0.1));
    for (int seed = 1; seed <= seeds; seed++) {
      Reliability result = column().solve(options.withSeed(seed));
      Estimate found = result.percentiles().get(0).estimate();
      table.row(
          seed,
          result.runs(),
          100 * (found.value() - TRUTH) / STD,
          found.low() <= TRUTH && TRUTH <= found.high());
    }
  }

  private static Subject column() {
    InputModelFactory nataf = Services.required(InputModelFactory.class);
    InputModel inputs =
        nataf.create(
            List.of(
                Variable.of("Y", nataf.lognormal(5, 0.5)),
                Variable.of("M", nataf.normal(2000, 400)),
                Variable.of("P", nataf.normal(500, 100))),
            List.of(Correlation.pearson("M", "P", 0.5)));
    double area = 8.654 * 25;
    return new Subject(
        "short column",
        ReliabilityProblem.of(inputs, List.of("g"), List.of()),
        x -> new double[] {1 - 4 * x[1] / (area * 25 * x[0]) - Math.pow(x[2] / (area * x[0]), 2)},
        Double.NaN);
  }
}
