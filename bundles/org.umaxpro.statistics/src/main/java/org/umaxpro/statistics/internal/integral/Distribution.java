package org.umaxpro.statistics.internal.integral;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;

/** The distribution of one response, from its values at the points of a population. */
public final class Distribution {
  private final Weighted whole;
  private final List<Weighted> copies;
  private final String method;

  /** Takes a value for every point; those that are NaN are left out. */
  public Distribution(Population population, double[] values, String method) {
    whole = population.weigh(values).defined();
    copies = population.copies(values).stream().map(Weighted::defined).toList();
    this.method = method;
  }

  /** Returns the estimates, whose intervals hold the error of integration alone. */
  public Description<Interval> describe(List<Double> percents) {
    return Description.of(
        estimate(Weighted::mean, whole.mean()),
        estimate(Weighted::std, whole.std()),
        percents,
        percent -> estimate(all -> all.percentile(percent), whole.smoothedPercentile(percent)));
  }

  /** Returns the value below which a share of the distribution lies. */
  public double quantile(double share) {
    return whole.percentile(100 * share);
  }

  /** A refined value is taken as far as the error of integration could explain the difference. */
  private Interval estimate(ToDoubleFunction<Weighted> statistic, double refined) {
    double plain = statistic.applyAsDouble(whole);
    double margin = Population.margin(copies.stream().mapToDouble(statistic).toArray());
    double value = Math.max(plain - margin, Math.min(plain + margin, refined));
    return Interval.of(value, value - margin, value + margin, method);
  }
}
