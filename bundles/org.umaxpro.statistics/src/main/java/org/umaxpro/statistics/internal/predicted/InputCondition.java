package org.umaxpro.statistics.internal.predicted;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.FailureCondition;

/**
 * A condition that seems to read no response. Trying other responses cannot prove that, since a
 * narrow band may be missed. So it is given none at all, and any attempt to read one throws.
 */
final class InputCondition {
  private final FailureCondition condition;
  private final double[] typical;

  InputCondition(FailureCondition condition, double[] typical) {
    this.condition = condition;
    this.typical = typical;
  }

  /** Returns 1, 0 or NaN at every point; empty if it needs the responses at any of them. */
  Optional<double[]> evaluate(Population population, Monitor monitor) {
    var reads = new AtomicBoolean();
    double[] met = population.evaluate(physical -> reads.get() ? 0 : at(physical, reads), monitor);
    return reads.get() ? Optional.empty() : Optional.of(met);
  }

  @SuppressWarnings("NullAway") // A loop over an empty array would pass unnoticed.
  private double at(double[] physical, AtomicBoolean reads) {
    try {
      double met = condition.indicator(physical, null);
      // A condition may catch the exception itself, and answer otherwise.
      if (Double.compare(met, condition.indicator(physical, typical.clone())) == 0) {
        return Double.isNaN(met) ? met : met == 0 ? 0 : 1;
      }
    } catch (RuntimeException e) {
      // It reached for a response. Any other fault shows again when it is given them.
    }
    reads.set(true);
    return 0;
  }
}
