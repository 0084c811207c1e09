package org.umaxpro.statistics.internal.predicted;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.Successes;

/**
 * A value that a response keeps over a region, such as a cap. A surrogate ripples around it.
 *
 * @param ripple how far from the value a prediction in that region may lie
 */
record Plateau(double value, int runs, double ripple) {
  /** The error, in stds, that even a perfect fit is allowed. */
  static final double NEGLIGIBLE = 1e-6;

  /** A smooth response can give one value twice, at symmetric points. */
  private static final int FEWEST_RUNS = 3;

  /** Finds the values that runs share although they differ in every continuous input. */
  static List<Plateau> find(Successes runs, Surrogate surrogate) {
    double[] observed = surrogate.observed();
    double[] predicted = surrogate.leaveOneOut();
    double spread = Scale.of(observed).spread();
    Map<Double, List<Integer>> byValue =
        IntStream.range(0, observed.length)
            .boxed()
            .collect(Collectors.groupingBy(i -> observed[i], TreeMap::new, Collectors.toList()));
    return byValue.values().stream()
        .filter(tied -> tied.size() >= FEWEST_RUNS)
        .filter(
            tied ->
                DistinctInputs.values(runs.select(tied.stream().mapToInt(i -> i))) >= FEWEST_RUNS)
        .map(
            tied -> {
              double value = observed[tied.get(0)];
              double misses =
                  tied.stream().mapToDouble(i -> predicted[i] - value).reduce(0, StrictMath::hypot);
              double ripple = Math.max(2 * misses / Math.sqrt(tied.size()), NEGLIGIBLE * spread);
              return new Plateau(value, tied.size(), ripple);
            })
        .toList();
  }

  /** Returns whether a prediction may stand for this value. */
  boolean holds(double predicted) {
    return Math.abs(predicted - value) <= ripple;
  }

  /** Returns such as "9 runs give exactly 235 for stress". */
  String describe(String response) {
    return runs + " runs give exactly " + Figures.of(value) + " for " + response;
  }
}
