package org.umaxpro.statistics.internal.predicted;

import java.util.ArrayList;
import java.util.List;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.text.Figures;

/**
 * What leaving out each run in turn says about a surrogate.
 *
 * @param doubts why it cannot be relied on, each to follow "because"; none if it can
 */
record Quality(double q2, List<String> doubts) {
  private static final double LEAST_Q2 = 0.95;

  /**
   * A miss that exceeds this share of the std, and of the run's distance from the mean, matters.
   */
  private static final double LARGE_MISS = 0.3;

  /** A miss of this many of its own standard deviations contradicts a smooth response. */
  private static final double SURPRISE = 3.5;

  static Quality of(Surrogate surrogate, int variables, int points) {
    double[] observed = surrogate.observed();
    Scale scale = Scale.of(observed);
    if (scale.spread() == 0) {
      return new Quality(surrogate.q2(), List.of("all its runs gave the same value"));
    }
    double[] predicted = surrogate.leaveOneOut();
    double[] claimed = surrogate.leaveOneOutStd();
    int n = observed.length;
    double worst = 0;
    for (int i = 0; i < n; i++) {
      double miss = Math.abs(observed[i] - predicted[i]);
      double reach = Math.max(scale.spread(), Math.abs(observed[i] - scale.centre()));
      if (miss > SURPRISE * claimed[i] && miss > LARGE_MISS * reach) {
        worst = Math.max(worst, miss);
      }
    }
    List<String> doubts = new ArrayList<>();
    if (!(surrogate.q2() >= LEAST_Q2)) {
      String shown = Figures.of(Math.floor(1000 * surrogate.q2()) / 1000); // never up to the limit
      doubts.add("its leave-one-out Q2 of " + shown + " is below " + LEAST_Q2);
    }
    if (worst > 0) {
      doubts.add(
          "it misses a left-out run by "
              + Figures.of(worst, 3)
              + ", far more than it expects to, as at a jump, a peak or a steep tail");
    }
    // The length scales are fitted to the very runs that are then left out.
    int enough = 2 * variables + 6;
    if (points < enough) {
      String counted = points < n ? " distinct points" : " runs";
      doubts.add(points + counted + " are too few to check it (that takes " + enough + ")");
    }
    return new Quality(surrogate.q2(), doubts);
  }

  boolean isReliable() {
    return doubts.isEmpty();
  }
}
