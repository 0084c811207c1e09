package org.umaxpro.statistics.internal.predicted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.group.Groups;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.tree.Tree;

/**
 * First-order and total Sobol indices, by the estimators of Saltelli (2010) and Jansen (1999).
 * Variance splits only between independent factors, so each correlated group is one factor.
 */
final class SobolIndices {
  /** About how many kernel evaluations one response's indices may cost. */
  private static final long BUDGET = 1 << 24;

  private static final int FEWEST_PAIRS = 1 << 11;
  private static final int MOST_PAIRS = 1 << 14;

  private SobolIndices() {}

  /** Returns the JSON form of each factor's indices, which are NaN for a constant response. */
  static List<Map<String, Object>> of(
      Fit fit, InputModel inputs, UniformRandomProvider random, Monitor monitor) {
    List<List<Integer>> groups = Groups.of(inputs.gaussianCorrelation());
    int affordable =
        Integer.highestOneBit((int) (BUDGET / fit.runs().size() / (groups.size() + 2)));
    int pairs = Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, affordable));
    var sobol = new ShiftedSobol(1, pairs, 2 * inputs.variables().size(), random);
    List<double[]> rows =
        Parallel.map(
            pairs,
            Parallel.defaultThreads(),
            monitor,
            i -> predict(fit.surrogate(), inputs, groups, sobol.point(i)));
    Scale scale =
        Scale.of(rows.stream().flatMapToDouble(row -> Arrays.stream(row, 0, 2)).toArray());
    List<double[]> standardised = rows.stream().map(scale::standardise).toList();

    List<Map<String, Object>> indices = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      double first = 0;
      double total = scale.spread() == 0 ? Double.NaN : 0;
      for (double[] y : standardised) {
        double change = y[g + 2] - y[0];
        first += y[1] * change / pairs;
        total += change * change / 2 / pairs;
      }
      // Integration error must not show as an impossible index.
      total = Math.min(1, total);
      indices.add(
          Tree.of(
              "variables",
                  groups.get(g).stream().map(v -> inputs.variables().get(v).name()).toList(),
              "first", Math.max(0, Math.min(total, first)),
              "total", total));
    }
    return indices;
  }

  /** Predicts at two independent points, then at the first with each group from the second. */
  private static double[] predict(
      Surrogate surrogate, InputModel inputs, List<List<Integer>> groups, double[] pair) {
    int d = pair.length / 2;
    double[] a = inputs.fromStandardNormal(Arrays.copyOfRange(pair, 0, d));
    double[] b = inputs.fromStandardNormal(Arrays.copyOfRange(pair, d, 2 * d));
    double[] row = new double[groups.size() + 2];
    row[0] = surrogate.mean(a);
    row[1] = surrogate.mean(b);
    for (int g = 0; g < groups.size(); g++) {
      double[] mixed = a.clone();
      groups.get(g).forEach(v -> mixed[v] = b[v]);
      row[g + 2] = surrogate.mean(mixed);
    }
    return row;
  }
}
