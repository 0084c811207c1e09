package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.Successes;

/**
 * Finds a response that stays on a condition's boundary, or next to it. The least error of a
 * surrogate then decides the outcome in a whole region, however high its Q2.
 */
final class Boundary {
  /** The shares of the rarer outcome, among runs and among predictions, that matter. */
  private static final double OF_RUNS = 0.01;

  private static final double OF_PREDICTIONS = 0.05;

  private Boundary() {}

  /** Says why not to rely on a surrogate, if runs lie exactly on the boundary. */
  static Optional<String> amongRuns(FailureCondition condition, Fit fit, Successes all) {
    double[] values = all.response(fit.response());
    double spread = Scale.of(values).spread();
    double[] met = all.indicator(condition);
    int[] on =
        IntStream.range(0, values.length)
            .filter(
                i -> {
                  double[] inputs = all.inputs(i);
                  double[] responses = all.responses(i);
                  DoubleUnaryOperator outcome =
                      value -> {
                        responses[fit.response()] = value;
                        return condition.indicator(inputs, responses);
                      };
                  return flips(outcome, values[i], spread, met[i]);
                })
            .toArray();
    long failing = Arrays.stream(met).filter(x -> x == 1).count();
    if (on.length == 0 || on.length < OF_RUNS * Math.min(failing, met.length - failing)) {
      return Optional.empty();
    }
    // One point may lie there by symmetry, but not if it is the lowest or the highest.
    var range = Arrays.stream(values).summaryStatistics();
    boolean capped = values[on[0]] == range.getMin() || values[on[0]] == range.getMax();
    return capped || Variety.points(all.select(Arrays.stream(on))) > 1
        ? Optional.of(
            fit.name()
                + " lies exactly on the condition's boundary in "
                + Figures.count(on.length, "run")
                + ", where the least error of the surrogate changes the outcome")
        : Optional.empty();
  }

  /** Says why not to rely on the surrogates, if their ripple on a plateau decides the outcome. */
  static Optional<String> amongPredictions(PredictedCondition condition, Population population) {
    var fits = condition.fits();
    if (fits.stream().allMatch(fit -> fit.plateaus().isEmpty())) {
      return Optional.empty();
    }
    double[][] probes = population.probes();
    double[][] means = new double[probes.length][];
    Arrays.setAll(
        means, i -> fits.stream().mapToDouble(fit -> fit.surrogate().mean(probes[i])).toArray());
    double[] met = new double[probes.length];
    Arrays.setAll(met, i -> condition.at(probes[i], k -> means[i][k]));
    Weighted probed = population.weigh(met);
    double matters = OF_PREDICTIONS * Math.min(probed.share(0), probed.share(1));
    for (int f = 0; f < fits.size(); f++) {
      int own = f;
      Fit fit = fits.get(f);
      double spread = Scale.of(fit.surrogate().observed()).spread();
      for (Plateau plateau : fit.plateaus()) {
        double undecided =
            probed.average(
                i -> {
                  DoubleUnaryOperator outcome =
                      value -> condition.at(probes[i], k -> k == own ? value : means[i][k]);
                  boolean near = plateau.holds(means[i][own]);
                  return near && flips(outcome, plateau.value(), spread, met[i]) ? 1 : 0;
                });
        if (undecided > matters) {
          return Optional.of(
              plateau.describe(fit.name())
                  + ", which is closer to the condition's boundary than the surrogate can tell");
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether a value, or one within rounding of it, gives the opposite outcome. */
  private static boolean flips(
      DoubleUnaryOperator outcome, double value, double spread, double expected) {
    double step = Math.max(2 * Math.ulp(value), 1e-14 * spread);
    return !Double.isNaN(expected)
        && DoubleStream.of(value - step, value, value + step)
            .map(outcome)
            .anyMatch(met -> !Double.isNaN(met) && (met == 0) != (expected == 0));
  }
}
