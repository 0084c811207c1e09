package org.umaxpro.statistics.internal.predicted;

import java.util.function.UnaryOperator;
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
 */
record Unseen(double share) {
  /** Widens the estimates of a response. */
  Description<Interval> allow(Description<Interval> estimates, Distribution distribution) {
    double shift = share * estimates.std().value();
    UnaryOperator<Interval> moment = m -> m.spanning(m.value() - shift, m.value() + shift);
    return Description.of(
        moment.apply(estimates.mean()),
        moment.apply(estimates.std()),
        estimates.percentiles().keySet(),
        percent ->
            estimates
                .percentile(percent)
                .spanning(
                    distribution.quantile(less(percent / 100)),
                    distribution.quantile(1 - less(1 - percent / 100))));
  }

  /** Widens a probability. */
  Interval allow(Interval probability) {
    double p = probability.value();
    return p > 0 && p < 1
        ? probability.spanning(p + share * (moved(p, -1) - p), more(p))
        : probability;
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
