package org.umaxpro.statistics.internal;

import java.util.Optional;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.estimate.Guard;

/** Finds a host's condition that does not keep its contract on the responses of the real model. */
final class Misuse {
  private Misuse() {}

  /** Says so if a margin was given as a condition of 0 or 1, which makes everything fail. */
  static Optional<String> oddValue(
      FailureCondition condition, double[] inputs, double[] responses) {
    double value = Guard.orNaN(() -> condition.indicator(inputs, responses));
    return value == 0 || value == 1 || Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            "The condition "
                + condition.name()
                + " gave "
                + Figures.of(value)
                + ", but must give 1, 0 or NaN, and any other value counts as failure; if it is a"
                + " margin, make it with FailureCondition.ofMargin.");
  }

  /** Says so if it throws, as its author will want to know why it counts as undefined. */
  static Optional<String> thrown(FailureCondition condition, double[] inputs, double[] responses) {
    try {
      condition.indicator(inputs, responses);
      return Optional.empty();
    } catch (RuntimeException | AssertionError e) {
      return Optional.of(
          "The condition " + condition.name() + " counts as undefined where it threw " + e + ".");
    }
  }
}
