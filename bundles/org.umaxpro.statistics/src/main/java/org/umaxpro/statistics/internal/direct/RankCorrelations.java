package org.umaxpro.statistics.internal.direct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.statistics.internal.estimate.Order;

/** Spearman's correlation of each input with each response. Ties share their mean rank. */
final class RankCorrelations {
  /** Any two runs have a rank correlation of 1 or -1. */
  private static final int FEWEST_RUNS = 3;

  private RankCorrelations() {}

  /**
   * Returns, for each response, the correlations by the inputs' names. Categories have no ranks and
   * are left out; where either side is constant, the correlation is NaN.
   */
  static List<Map<String, Double>> of(Successes runs, Monitor monitor) {
    List<Variable> variables = runs.runs().variables();
    int threads = runs.size() < 10_000 ? 1 : Math.min(4, Parallel.defaultThreads());
    List<double[]> responses =
        Parallel.map(
            runs.runs().responseNames().size(), threads, monitor, r -> ranks(runs.response(r)));
    List<Integer> ordered =
        IntStream.range(0, variables.size())
            .filter(v -> !variables.get(v).marginal().factor().isNominal())
            .boxed()
            .toList();
    List<double[]> byInput =
        Parallel.map(
            ordered.size(),
            threads,
            monitor,
            i -> {
              double[] input = ranks(runs.input(ordered.get(i)));
              return responses.stream().mapToDouble(ranks -> cosine(input, ranks)).toArray();
            });
    List<Map<String, Double>> byResponse = new ArrayList<>();
    for (int r = 0; r < responses.size(); r++) {
      Map<String, Double> named = new LinkedHashMap<>();
      for (int i = 0; i < ordered.size(); i++) {
        named.put(variables.get(ordered.get(i)).name(), byInput.get(i)[r]);
      }
      byResponse.add(Collections.unmodifiableMap(named));
    }
    return byResponse;
  }

  /** Returns the ranks, less their mean. */
  private static double[] ranks(double[] values) {
    int[] order = Order.of(values);
    double[] ranks = new double[values.length];
    for (int start = 0, end; start < order.length; start = end) {
      end = start + 1;
      while (end < order.length && values[order[end]] == values[order[start]]) {
        end++;
      }
      for (int tied = start; tied < end; tied++) {
        ranks[order[tied]] = (start + end - values.length) / 2.0;
      }
    }
    return ranks;
  }

  private static double cosine(double[] a, double[] b) {
    double ab = 0;
    double aa = 0;
    double bb = 0;
    for (int i = 0; i < a.length; i++) {
      ab += a[i] * b[i];
      aa += a[i] * a[i];
      bb += b[i] * b[i];
    }
    return a.length < FEWEST_RUNS ? Double.NaN : Math.max(-1, Math.min(1, ab / Math.sqrt(aa * bb)));
  }
}
