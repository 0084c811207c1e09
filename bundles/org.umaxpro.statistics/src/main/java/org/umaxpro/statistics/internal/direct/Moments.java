package org.umaxpro.statistics.internal.direct;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.estimate.Student;

/** The mean and the standard deviation of one response, over all replicates together. */
final class Moments {
  private final double[] values;
  private final Replicates replicates;
  private final double mean;
  private final double std;

  /** Takes two or more values that are not all equal. */
  Moments(double[] values, Replicates replicates) {
    this.values = values;
    this.replicates = replicates;
    // Scaling by a power of two is exact, and keeps the squares of 1e200 and 1e-200 in range.
    int exponent = Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElseThrow());
    double[] scaled = Arrays.stream(values).map(x -> Math.scalb(x, -exponent)).toArray();
    mean = Math.scalb(StatUtils.mean(scaled), exponent);
    std = Math.scalb(Math.sqrt(StatUtils.variance(scaled)), exponent);
  }

  Interval mean() {
    double margin = std * replicates.margin(this::standardised);
    return Interval.of(mean, mean - margin, mean + margin, replicates.method());
  }

  /** The interval is symmetric in the logarithm, and assumes no shape of the distribution. */
  Interval std() {
    int n = values.length;
    double margin = replicates.margin(i -> standardised(i) * standardised(i));
    if (replicates.areSeveral()) {
      // Dividing by n - 1 suits independent runs. Stratified ones pin the mean down, and need n.
      margin += 1.0 / n;
    } else {
      // A small sample understates its own kurtosis, so take at least a normal variable's.
      margin = Math.max(margin, Student.factor(n - 1) * Math.sqrt(2.0 / (n - 1)));
    }
    double factor = StrictMath.exp(margin / 2);
    return Interval.of(std, std / factor, std * factor, replicates.method());
  }

  private double standardised(int run) {
    return (values[run] / 2 - mean / 2) / (std / 2);
  }
}
