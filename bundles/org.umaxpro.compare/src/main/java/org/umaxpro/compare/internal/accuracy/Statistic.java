package org.umaxpro.compare.internal.accuracy;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.umaxpro.compare.internal.common.Scatter;
import org.umaxpro.internal.literal.Literals;

/**
 * What is estimated of each response, by the rules of {@code umaxpro run}.
 *
 * @param percent of a percentile; NaN for the mean
 */
record Statistic(double percent) {
  static final Statistic MEAN = new Statistic(Double.NaN);

  /** Reads "mean", or a percentile as "p5", "5" or "5%". */
  static Optional<Statistic> parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    return word.equals("mean")
        ? Optional.of(MEAN)
        : Literals.decimal(word.replaceAll("^p|%$", "")).map(p -> new Statistic(p.doubleValue()));
  }

  String key() {
    return Double.isNaN(percent)
        ? "mean"
        : "p" + BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
  }

  /** Returns how many of some runs are expected beyond the percentile. */
  double runsInTail(int runs) {
    return Double.isNaN(percent) ? runs : runs * Math.min(percent, 100 - percent) / 100;
  }

  /** Estimates from values in rising order; NaN if there are none. */
  double of(double[] sorted) {
    if (Double.isNaN(percent) || sorted.length == 0) {
      return Scatter.of(sorted).mean();
    }
    // Hazen's position, counted from 0.
    double position = Math.max(0, sorted.length * (percent / 100) - 0.5);
    int below = Math.min((int) position, sorted.length - 1);
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }
}
