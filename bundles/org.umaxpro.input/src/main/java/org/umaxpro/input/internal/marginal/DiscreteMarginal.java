package org.umaxpro.input.internal.marginal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.sampling.Factor;

/** Equally likely levels: numbers in increasing order, or categories that count from 0. */
public final class DiscreteMarginal implements Marginal {
  private final String family;
  private final Map<String, Double> parameters;
  private final double[] values;
  private final List<String> labels;
  private final Factor factor;

  private DiscreteMarginal(
      String family, Map<String, Double> parameters, double[] values, List<String> labels) {
    this.family = family;
    this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    this.values = values;
    this.labels = List.copyOf(labels);
    this.factor =
        labels.isEmpty()
            ? Factor.ordered(Arrays.stream(values).boxed().toList())
            : Factor.nominal(values.length);
  }

  /** Returns numeric levels, which must increase. */
  public static Marginal numeric(String family, Map<String, Double> parameters, double[] values) {
    return new DiscreteMarginal(family, parameters, values.clone(), List.of());
  }

  /** Returns categories. Their parameters map each label to its value, so a new label shows. */
  public static Marginal categories(String family, List<String> labels) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    labels.forEach(label -> parameters.put(label, (double) parameters.size()));
    double[] values = IntStream.range(0, labels.size()).asDoubleStream().toArray();
    return new DiscreteMarginal(family, parameters, values, labels);
  }

  @Override
  public String family() {
    return family;
  }

  @Override
  public Map<String, Double> parameters() {
    return parameters;
  }

  @Override
  public double mean() {
    return Arrays.stream(values).sum() / values.length;
  }

  @Override
  public double std() {
    double mean = mean();
    return Math.sqrt(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / values.length);
  }

  @Override
  public double density(double x) {
    return Arrays.binarySearch(values, x + 0.0) >= 0 ? 1.0 / values.length : 0;
  }

  @Override
  public double cdf(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    return (double) (found >= 0 ? found + 1 : -found - 1) / values.length;
  }

  @Override
  public double quantile(double p) {
    int level = factor.level(ContinuousMarginal.probability(p));
    // A probability on a step belongs to the level below it.
    return values[level > 0 && (double) level / values.length >= p ? level - 1 : level];
  }

  @Override
  public Factor factor() {
    return factor;
  }

  @Override
  public List<String> labels() {
    return labels;
  }

  @Override
  public String toString() {
    return family + parameters;
  }
}
