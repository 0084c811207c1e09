package org.umaxpro.input.internal.marginal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.sampling.Factor;

/** The levels of a discrete marginal, with unequal probabilities. */
public final class WeightedMarginal implements Marginal {
  private final Marginal levels;
  private final double[] values;
  private final double[] weights;
  private final double[] cumulative;

  private WeightedMarginal(Marginal levels, double[] relative) {
    this.levels = levels;
    Factor factor = levels.factor();
    values = new double[relative.length];
    Arrays.setAll(values, level -> factor.isNominal() ? level : factor.values().get(level));
    double largest = Arrays.stream(relative).max().orElseThrow();
    double sum = Arrays.stream(relative).map(weight -> weight / largest).sum();
    weights = Arrays.stream(relative).map(weight -> weight / largest / sum).toArray();
    cumulative = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      cumulative[i] = Math.min(1, (i == 0 ? 0 : cumulative[i - 1]) + weights[i]);
    }
    cumulative[weights.length - 1] = 1;
  }

  /** Gives each level, in their order, a share in proportion to a positive number. */
  public static Marginal of(Marginal levels, double[] relative) {
    return Arrays.stream(relative).allMatch(weight -> weight == relative[0])
        ? levels
        : new WeightedMarginal(levels, relative);
  }

  @Override
  public String family() {
    return levels.family();
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>(levels.parameters());
    for (int i = 0; i < weights.length; i++) {
      parameters.put("weight_" + (i + 1), weights[i]);
    }
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public double mean() {
    return expectation(x -> x);
  }

  @Override
  public double std() {
    double mean = mean();
    return Math.sqrt(expectation(x -> (x - mean) * (x - mean)));
  }

  @Override
  public double density(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    return found >= 0 ? weights[found] : 0;
  }

  @Override
  public double cdf(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    int level = found >= 0 ? found : -found - 2;
    return level < 0 ? 0 : cumulative[level];
  }

  @Override
  public double quantile(double p) {
    int found = Arrays.binarySearch(cumulative, ContinuousMarginal.probability(p));
    return values[found >= 0 ? found : -found - 1];
  }

  @Override
  public Factor factor() {
    return levels.factor();
  }

  @Override
  public Factor designFactor() {
    return Factor.continuous();
  }

  @Override
  public List<String> labels() {
    return levels.labels();
  }

  @Override
  public String toString() {
    return family() + parameters();
  }

  private double expectation(DoubleUnaryOperator function) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> weights[i] * function.applyAsDouble(values[i]))
        .sum();
  }
}
