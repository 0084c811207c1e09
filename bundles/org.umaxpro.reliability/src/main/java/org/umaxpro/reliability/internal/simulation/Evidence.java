package org.umaxpro.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.reliability.internal.Results;

/** What the samples say of one condition. A run with no answer may be a failure or not. */
final class Evidence {
  /** A variance from fewer hits is itself too uncertain to stop on. */
  private static final int FEWEST_HITS = 20;

  private final double tolerance;
  private final Tally failing = new Tally();
  private final Tally possible = new Tally();
  private final List<FailureReliability.Step> history = new ArrayList<>();

  Evidence(double tolerance) {
    this.tolerance = tolerance;
  }

  void count(int draws, double say) {
    failing.count(draws, say);
    possible.count(draws, say);
  }

  /** Adds what one draw contributes by failing, and by giving no answer. */
  void add(double fails, double unknown) {
    if (fails > 0) {
      failing.add(fails);
    }
    if (fails + unknown > 0) {
      possible.add(fails + unknown);
    }
  }

  /** Notes the estimate as it stands after some runs. */
  void mark(int runs) {
    history.add(new FailureReliability.Step(runs, value(), failing.low(), possible.high()));
  }

  boolean isEmpty() {
    return possible.isEmpty();
  }

  /**
   * Returns by what factor the draws must grow to meet the tolerance; at most 1 if they need not.
   */
  double shortfall() {
    if (isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    // More draws cannot narrow the doubt that unanswered runs leave, once that is the larger.
    if (isClouded()) {
      return shortfall(possible, possible.halfWidth());
    }
    return shortfall(failing, halfWidth());
  }

  /** Writes the estimate, if there is one. */
  FailureReliability.Builder describe(FailureReliability.Builder result) {
    if (history.isEmpty()) {
      return result;
    }
    FailureReliability.Step last = history.get(history.size() - 1);
    Results.probability(result, last.probability(), last.low(), last.high())
        .history(history)
        .converged(!isClouded() && shortfall() <= 1)
        .verified(!isClouded() && failing.effectiveHits() >= FEWEST_HITS);
    if (unknown() > 0) {
      result.note(
          "The model or the condition gives no answer with a probability of about "
              + Figures.of(unknown(), 2)
              + ". The interval's upper end counts that as failure, and the estimate does not.");
    }
    if (last.probability() == 1) {
      result.note(
          "Every run met the condition, so it may always be met; check its sign and units.");
    }
    return result;
  }

  /** Returns the estimate; NaN if no draw has failed. */
  double value() {
    return failing.isEmpty() ? Double.NaN : failing.value();
  }

  private double halfWidth() {
    return (possible.high() - failing.low()) / 2 / failing.value();
  }

  private double unknown() {
    return possible.value() - failing.value();
  }

  private boolean isClouded() {
    return unknown() > tolerance * failing.value();
  }

  private double shortfall(Tally tally, double halfWidth) {
    double ratio = halfWidth / tolerance;
    return Math.max(ratio * ratio, FEWEST_HITS / tally.effectiveHits());
  }
}
