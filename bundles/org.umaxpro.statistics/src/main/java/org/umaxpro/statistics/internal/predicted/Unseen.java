package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.integral.Distribution;

/**
 * Allows for what no run has seen. A surrogate cannot doubt a second mode of behaviour that lies
 * between or beyond its runs, so the answer supposes that a region with one run's share of the
 * probability may be off by one std of the response, in either direction.
 *
 * @param share one over the number of distinct runs
 * @param spanned whether they span the quartiles of every input; those along the path of a search
 *     do not, and predict each other well whatever lies beside it
 */
record Unseen(double share, boolean spanned) {
  /** In a tail that holds less than one run's share, so many runs must lie to support it. */
  private static final int FEWEST_IN_A_FAR_TAIL = 3;

  /** Widens the estimates of a response, which had some values in its runs. */
  Description<Interval> allow(
      Description<Interval> estimates, Distribution distribution, double[] observed) {
    double shift = share * estimates.std().value();
    UnaryOperator<Interval> moment =
        m -> checked(m.spanning(m.value() - shift, m.value() + shift), 0.5, DoubleStream.empty());
    return Description.of(
        moment.apply(estimates.mean()),
        moment.apply(estimates.std()),
        estimates.percentiles().keySet(),
        percent -> {
          double p = percent / 100;
          Interval found = estimates.percentile(percent);
          return checked(
              found.spanning(
                  distribution.quantile(less(p)), distribution.quantile(1 - less(1 - p))),
              p,
              Arrays.stream(observed).filter(y -> p < 0.5 ? y <= found.high() : y >= found.low()));
        });
  }

  /** Widens the probability of a condition, which each run meets (1) or not (0). */
  Interval allow(Interval probability, double[] met) {
    double p = probability.value();
    return p > 0 && p < 1
        ? checked(
            probability.spanning(p + share * (moved(p, -1) - p), more(p)),
            p,
            Arrays.stream(met).filter(x -> x == (p < 0.5 ? 1 : 0)))
        : probability;
  }

  /**
   * A stray run does not show what a tail holds, if what is unseen may be larger than all of it.
   */
  private Interval checked(Interval estimate, double p, DoubleStream inTail) {
    return !spanned || (Math.min(p, 1 - p) < share && inTail.count() < FEWEST_IN_A_FAR_TAIL)
        ? estimate.extrapolating()
        : estimate;
  }

  private double more(double p) {
    return p + share * (moved(p, 1) - p);
  }

  /** Returns the share below a value for which {@link #more} would be about p. */
  private double less(double p) {
    return p * p / more(p);
  }

  private static double moved(double p, double stds) {
    return StandardNormal.cdf(StandardNormal.quantile(p) + stds);
  }
}
