package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.statistics.internal.direct.Successes;

/** How many different inputs some runs have. A repeat tells nothing new. */
final class DistinctInputs {
  private DistinctInputs() {}

  /** Counts the distinct points, or every run if they hold all the points that there can be. */
  static int points(Successes runs) {
    long distinct =
        Arrays.stream(runs.points())
            .map(point -> Arrays.stream(point).mapToObj(x -> x + 0.0).toList())
            .distinct()
            .count();
    double possible = 1;
    for (Variable variable : runs.runs().variables()) {
      Factor factor = variable.marginal().factor();
      possible *= factor.isDiscrete() ? factor.levelCount() : Double.POSITIVE_INFINITY;
    }
    return distinct >= possible ? runs.size() : (int) distinct;
  }

  /** Returns the fewest values that a continuous input takes; without one, the number of runs. */
  static int values(Successes runs) {
    var variables = runs.runs().variables();
    return IntStream.range(0, variables.size())
        .filter(v -> !variables.get(v).marginal().factor().isDiscrete())
        .map(v -> (int) Arrays.stream(runs.input(v)).sorted().distinct().count())
        .min()
        .orElse(runs.size());
  }
}
