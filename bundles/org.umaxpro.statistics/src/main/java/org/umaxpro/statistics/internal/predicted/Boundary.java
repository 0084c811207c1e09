package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Guard;

/**
 * Finds a response that stays on a condition's boundary, or next to it. The least error of a
 * surrogate then decides the outcome in a whole region, however high its Q2.
 */
final class Boundary {
  /** The share of the rarer outcome among predictions that matters. */
  static final double OF_PREDICTIONS = 0.05;

  /** The same among runs. */
  private static final double OF_RUNS = 0.01;

  private Boundary() {}

  /** Says why not to rely on a surrogate, if runs lie exactly on the boundary. */
  static Optional<String> amongRuns(FailureCondition condition, Fit fit, Successes all) {
    double[] values = all.response(fit.response());
    double[] met = all.indicator(condition);
    int[] on =
        IntStream.range(0, values.length)
            .filter(i -> flips(condition, all.inputs(i), all.responses(i), fit, met[i]))
            .toArray();
    long failing = Arrays.stream(met).filter(x -> x == 1).count();
    if (on.length == 0 || on.length < OF_RUNS * Math.min(failing, met.length - failing)) {
      return Optional.empty();
    }
    // One point may lie there by symmetry, but not if it is the lowest or the highest.
    var range = Arrays.stream(values).summaryStatistics();
    boolean capped = values[on[0]] == range.getMin() || values[on[0]] == range.getMax();
    return capped || DistinctInputs.points(all.select(Arrays.stream(on))) > 1
        ? Optional.of(
            fit.name()
                + " lies exactly on the condition's boundary in "
                + Figures.count(on.length, "run")
                + ", where the least error of the surrogate changes the outcome")
        : Optional.empty();
  }

  /** Tells whether a response, or a value within rounding of it, gives the opposite outcome. */
  static boolean flips(
      FailureCondition condition, double[] inputs, double[] responses, Fit fit, double expected) {
    double value = responses[fit.response()];
    double step = Math.max(2 * Math.ulp(value), 1e-14 * fit.spread());
    double[] varied = responses.clone();
    return DoubleStream.of(value - step, value, value + step)
        .anyMatch(
            other -> {
              varied[fit.response()] = other;
              return Guard.indicator(condition, inputs, varied) == 1 - expected;
            });
  }
}
