package org.umaxpro.benchmarks.reliability;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.service.Services;

/** How long adaptive takes to choose a batch at about 100 runs of 10 variables. */
final class BatchTime {
  private static final int VARIABLES = 10;
  private static final int FROM_RUNS = 90;
  private static final int TO_RUNS = 115;

  private BatchTime() {}

  static void print() {
    var table =
        new MarkdownTable(
            "adaptive: choosing a batch at "
                + FROM_RUNS
                + " to "
                + TO_RUNS
                + " runs of "
                + VARIABLES
                + " variables",
            "Batch=%d",
            "Mean=%.3f s",
            "Longest=%.3f s");
    for (int batch : new int[] {1, 4, 8}) {
      DoubleSummaryStatistics pauses = pauses(batch);
      table.row(batch, pauses.getAverage(), pauses.getMax());
    }
  }

  /** The model takes no time, so the pause before the first run of a batch is the method's. */
  private static DoubleSummaryStatistics pauses(int batch) {
    List<Long> calls = new ArrayList<>();
    kinked(calls)
        .solve(
            ReliabilityOptions.defaults()
                .withMethod("adaptive")
                .withMaxRuns(TO_RUNS)
                .withBatch(batch));
    return IntStream.range(FROM_RUNS, calls.size())
        .mapToDouble(run -> (calls.get(run) - calls.get(run - 1)) / 1e9)
        .filter(seconds -> seconds > 1e-3)
        .summaryStatistics();
  }

  /** The weakest of five members, which is too rough to converge before the budget ends. */
  private static Subject kinked(List<Long> calls) {
    InputModelFactory nataf = Services.required(InputModelFactory.class);
    List<Variable> variables =
        IntStream.range(0, VARIABLES)
            .mapToObj(
                v -> Variable.of("x" + v, v < 5 ? nataf.lognormal(20, 2) : nataf.gumbel(8, 1.5)))
            .toList();
    var fails = FailureCondition.of("fails", "g < 0", LimitState.mode("g < 0", (x, y) -> y[0]));
    return new Subject(
        "five members",
        ReliabilityProblem.of(nataf.create(variables, List.of()), List.of("g"), List.of(fails)),
        x -> {
          calls.add(System.nanoTime());
          return new double[] {
            IntStream.range(0, 5).mapToDouble(k -> x[k] - x[5 + k]).min().orElseThrow()
          };
        },
        Double.NaN);
  }
}
