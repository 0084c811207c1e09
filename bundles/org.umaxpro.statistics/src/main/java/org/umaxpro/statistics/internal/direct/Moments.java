package org.umaxpro.statistics.internal.direct;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.estimate.Student;

/** The mean and the standard deviation of one response, over all replicates together. */
final class Moments {
  private final double[] standardised;
  private final Replicates replicates;
  private final double mean;
  private final double std;

  /** Takes two or more values that are not all equal. */
  Moments(double[] values, Replicates replicates) {
    this.replicates = replicates;
    Scale scale = Scale.of(values);
    standardised = scale.standardise(values);
    mean = scale.centre();
    std = scale.spread();
  }

  Interval mean() {
    double margin = std * replicates.margin(i -> standardised[i]);
    if (replicates.areSeveral()) {
      margin = Math.max(margin, std * replicates.marginOfOneRun(smallestStep()));
    }
    return Interval.of(mean, mean - margin, mean + margin, replicates.method());
  }

  /** The interval is symmetric in the logarithm, and assumes no shape of the distribution. */
  Interval std() {
    int n = standardised.length;
    double margin = replicates.margin(i -> standardised[i] * standardised[i]);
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

  private double smallestStep() {
    double[] sorted = standardised.clone();
    Arrays.sort(sorted);
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .filter(step -> step > 0)
        .min()
        .orElse(0);
  }
}
