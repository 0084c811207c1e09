package org.umaxpro.statistics.internal.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.SobolIndex;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.group.Groups;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.statistics.internal.estimate.Interval;

/**
 * First-order and total Sobol indices, by the estimators of Saltelli (2010) and Jansen (1999).
 * Variance splits only between independent factors, so each correlated group is one factor.
 * Unbounded inputs are spread wider and weighted back, because a heavy tail holds much of the
 * variance in few points.
 */
public final class SobolIndices {
  private static final int FEWEST_PAIRS = 1 << 11;
  private static final int MOST_PAIRS = 1 << 14;

  /** The values at two independent points, then at the first with each group from the second. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Row(double weight, double[] values) {}

  private final InputModel inputs;
  private final List<List<Integer>> groups;
  private final double[] stretches;
  private final List<Row> rows;
  private final Scale scale;

  /**
   * Evaluates a function of the physical inputs.
   *
   * @param calls about how often it may be called
   */
  public SobolIndices(
      ToDoubleFunction<double[]> function,
      int calls,
      InputModel inputs,
      UniformRandomProvider random,
      Monitor monitor) {
    this.inputs = inputs;
    groups = Groups.of(inputs.gaussianCorrelation());
    // However many variables there are, about half of the points stay effective.
    double wider = 1 + 0.6 / Math.sqrt(inputs.variables().size());
    stretches =
        inputs.variables().stream()
            .mapToDouble(
                v ->
                    Double.isFinite(v.marginal().quantile(1) - v.marginal().quantile(0))
                        ? 1
                        : wider)
            .toArray();
    int affordable = Integer.highestOneBit(calls / (groups.size() + 2));
    int pairs = Math.max(FEWEST_PAIRS, Math.min(MOST_PAIRS, affordable));
    // Each eighth of a net is a net too, and the whole is better than eight shifted copies.
    var sobol = new ShiftedSobol(1, pairs, 2 * stretches.length, random);
    rows =
        Parallel.map(pairs, Parallel.defaultThreads(), monitor, i -> row(function, sobol.point(i)));
    scale = Scale.of(rows.stream().mapToDouble(row -> row.values[0]).toArray());
  }

  /**
   * Returns each factor's indices, which are NaN for a constant function.
   *
   * @param error the std of the function's own error, over its std
   * @param unseen the share of the variance that may have gone unseen altogether
   */
  public List<SobolIndex> withIntervals(double error, double unseen, String method) {
    List<SobolIndex> indices = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      int mixed = g + 2;
      Interval total = share(y -> (y[mixed] - y[0]) * (y[mixed] - y[0]) / 2, 1, method);
      Interval first = share(y -> y[1] * (y[mixed] - y[0]), total.value(), method);
      indices.add(
          new SobolIndex(
              groups.get(g).stream().map(v -> inputs.variables().get(v).name()).toList(),
              widened(first, error, unseen),
              widened(total, error, unseen)));
    }
    return List.copyOf(indices);
  }

  /**
   * An index is the squared cosine between the response and a subspace of functions. An error of a
   * given relative size can turn the response by no more than its arcsine.
   */
  private static Interval widened(Interval index, double error, double unseen) {
    double turn = StrictMath.asin(Math.min(1, error));
    return index.spanning(
        Math.max(0, turned(index.low(), -turn) - unseen),
        Math.min(1, turned(index.high(), turn) + unseen));
  }

  private static double turned(double index, double by) {
    double angle = Math.max(0, Math.min(Math.PI / 2, StrictMath.asin(Math.sqrt(index)) + by));
    return StrictMath.sin(angle) * StrictMath.sin(angle);
  }

  /** The error of integration must not show as an impossible index. */
  private Interval share(ToDoubleFunction<double[]> term, double most, String method) {
    if (!(scale.spread() > 0)) {
      return Interval.of(Double.NaN, 0, 1, method);
    }
    int each = rows.size() / Population.COPIES;
    double margin =
        Population.margin(
            IntStream.range(0, Population.COPIES)
                .mapToDouble(copy -> share(term, rows.subList(copy * each, (copy + 1) * each)))
                .toArray());
    double value = Math.max(0, Math.min(most, share(term, rows)));
    return Interval.of(value, Math.max(0, value - margin), Math.min(1, value + margin), method);
  }

  private double share(ToDoubleFunction<double[]> term, List<Row> some) {
    double weights = 0;
    double sum = 0;
    for (Row row : some) {
      weights += row.weight;
      sum += row.weight * (scale.standardise(row.values[0]) + scale.standardise(row.values[1])) / 2;
    }
    var centred = new Scale(scale.centre() + sum / weights * scale.spread(), scale.spread());
    double part = 0;
    double variance = 0;
    for (Row row : some) {
      double[] y = centred.standardise(row.values);
      part += row.weight * term.applyAsDouble(y);
      variance += row.weight * (y[0] * y[0] + y[1] * y[1]) / 2;
    }
    return variance > 0 ? part / variance : 0;
  }

  private Row row(ToDoubleFunction<double[]> function, double[] pair) {
    int d = stretches.length;
    double logWeight = 0;
    for (int v = 0; v < pair.length; v++) {
      double plain = pair[v];
      pair[v] *= stretches[v % d];
      logWeight += (plain * plain - pair[v] * pair[v]) / 2;
    }
    double[] a = inputs.fromStandardNormal(Arrays.copyOfRange(pair, 0, d));
    double[] b = inputs.fromStandardNormal(Arrays.copyOfRange(pair, d, 2 * d));
    double[] values = new double[groups.size() + 2];
    values[0] = function.applyAsDouble(a);
    values[1] = function.applyAsDouble(b);
    for (int g = 0; g < groups.size(); g++) {
      double[] mixed = a.clone();
      groups.get(g).forEach(v -> mixed[v] = b[v]);
      values[g + 2] = function.applyAsDouble(mixed);
    }
    // A model may be undefined far out, where the weights are next to nothing.
    return Arrays.stream(values).allMatch(Double::isFinite)
        ? new Row(StrictMath.exp(logWeight), values)
        : new Row(0, new double[values.length]);
  }
}
