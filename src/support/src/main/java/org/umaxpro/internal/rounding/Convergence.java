package org.umaxpro.internal.rounding;

import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;

/** Decides alike for the console and the report when an answer is marked as unconverged. */
public final class Convergence {
  private Convergence() {}

  /** Returns false only if the answer is that of a method which did not converge. */
  public static boolean isSettled(FailureSummary failure) {
    return failure
        .reliability()
        .filter(found -> found.method().equals(failure.answer().source()))
        .map(FailureReliability::converged)
        .orElse(true);
  }
}
