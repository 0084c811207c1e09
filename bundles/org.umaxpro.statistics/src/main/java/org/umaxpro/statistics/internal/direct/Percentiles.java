package org.umaxpro.statistics.internal.direct;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;

/**
 * Percentiles of all replicates together, with intervals between order statistics.
 *
 * <p>The percentiles of single replicates are never averaged: each is biased, and more replicates
 * would only narrow the interval around that bias. The share of runs below a value has no bias, so
 * its scatter between replicates sets how many ranks the interval spans (Woodruff's method).
 */
public final class Percentiles {
  private static final double RISK = 2 * Interval.TAIL;

  private final double[] values;
  private final double[] sorted;
  private final Replicates replicates;

  /** Takes one or more values. */
  Percentiles(double[] values, Replicates replicates) {
    this.values = values;
    this.replicates = replicates;
    sorted = values.clone();
    Arrays.sort(sorted);
  }

  /** Returns the fewest independent runs whose range holds a percentile with 95% confidence. */
  public static long runsNeeded(double percent) {
    double tail = Math.min(percent, 100 - percent) / 100;
    double oneSided = Math.ceil(StrictMath.log(RISK) / StrictMath.log1p(-tail));
    boolean otherSideMatters =
        tail > 0.25 && StrictMath.pow(tail, oneSided) + StrictMath.pow(1 - tail, oneSided) > RISK;
    return (long) (otherSideMatters ? oneSided + 1 : oneSided);
  }

  /** Adds what a reader must know of a percentile that has too few runs. */
  static Interval flagged(Interval estimate, double percent, int runs) {
    return shortage(percent, runs)
        .map(note -> estimate.needing(runsNeeded(percent)).noting(note))
        .orElse(estimate);
  }

  /** Says so if a percentile has too few runs. */
  private static Optional<String> shortage(double percent, int runs) {
    long needed = runsNeeded(percent);
    if (runs >= needed) {
      return Optional.empty();
    }
    String note =
        Figures.count(runs, "run")
            + " cannot support percentile "
            + Description.key(percent)
            + ": bounding it with 95% confidence needs "
            + needed
            + " runs.";
    if (runs > 1 && runs * Math.min(percent, 100 - percent) < 50) {
      note +=
          percent < 50
              ? " The value shown is only the smallest run, and probably too high."
              : " The value shown is only the largest run, and probably too low.";
    }
    return Optional.of(note);
  }

  /** Returns a percentile of one or more sorted values. */
  public static double valueOf(double[] sorted, double percent) {
    double rank = position(sorted.length, percent / 100);
    double below = sorted[(int) rank - 1];
    double above = sorted[Math.min(sorted.length - 1, (int) rank)];
    double share = rank - Math.floor(rank);
    return below == above ? below : (1 - share) * below + share * above;
  }

  /** Hazen's position: run i stands in the middle of the i-th of n strata. */
  private static double position(int n, double p) {
    return Math.max(1, Math.min(n, n * p + 0.5));
  }

  Interval at(double percent) {
    int n = sorted.length;
    double p = percent / 100;
    double centre = position(n, p);
    int low = lowerRank(p);
    int high = n + 1 - lowerRank(1 - p);
    double effect =
        (designEffect(low) + designEffect((int) Math.round(centre)) + designEffect(high)) / 3;
    double width = replicates.widthFactor(effect);
    double from = ranked((int) Math.floor(centre - width * (centre - low) + 1e-9));
    double to = ranked((int) Math.ceil(centre + width * (high - centre) - 1e-9));
    Interval estimate =
        Interval.of(
            valueOf(sorted, percent),
            low < 1 ? Double.NEGATIVE_INFINITY : from,
            high > n ? Double.POSITIVE_INFINITY : to,
            replicates.method());
    return flagged(estimate, percent, n);
  }

  /** Returns the highest rank that bounds a quantile from below; 0 if even the first does not. */
  private int lowerRank(double p) {
    var below = BinomialDistribution.of(sorted.length, p);
    double allAbove = below.probability(0);
    double allBelow = below.probability(sorted.length);
    double risk = Interval.TAIL;
    if (allAbove + allBelow <= RISK) {
      // Where the outermost run needs more than half of the risk, the other end gives it up.
      risk = Math.min(Math.max(risk, allAbove), RISK - allBelow);
      return Math.max(1, below.inverseCumulativeProbability(risk));
    }
    return below.inverseCumulativeProbability(risk);
  }

  private double designEffect(int rank) {
    double threshold = ranked(rank);
    return replicates.designEffect(run -> values[run] <= threshold);
  }

  private double ranked(int rank) {
    return sorted[Math.max(1, Math.min(sorted.length, rank)) - 1];
  }
}
