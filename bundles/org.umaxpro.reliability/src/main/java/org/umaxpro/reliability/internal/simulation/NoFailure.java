package org.umaxpro.reliability.internal.simulation;

import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.reliability.internal.Results;

/** What can be said when a pass of subset simulation has seen no failure. */
final class NoFailure {
  /** Measured: the probability of a deep level is seldom too low by more than this factor. */
  private static final double ALLOWANCE = 10;

  private NoFailure() {}

  static FailureReliability.Builder describe(SubsetPass pass, FailureReliability.Builder result) {
    if (pass.population().isEmpty()) {
      return result;
    }
    var none = new Tally();
    none.count((int) pass.population().stream().mapToInt(p -> p.ancestor()).distinct().count(), 1);
    double level = pass.probability();
    double high = level == 1 ? none.high() : Math.min(1, ALLOWANCE * level * none.high());
    if (pass.end() == SubsetPass.End.BUDGET) {
      return Results.probability(result, Double.NaN, 0, high)
          .note("No run has reached failure yet, so there is only an upper bound.");
    }
    boolean flat = pass.end() == SubsetPass.End.FLAT;
    return Results.probability(result, 0, 0, high)
        .converged(!flat || high < 1e-9)
        .note(
            (flat
                    ? "No run failed, and the margin stopped falling"
                    : "No run failed, although the margin was followed down to a probability of "
                        + Figures.of(level, 1))
                + ". The condition may never be met; check its sign and units.");
  }
}
