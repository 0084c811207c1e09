package org.umaxpro.reliability.internal.search;

/** Why a search for a design point ended. */
public enum Ending {
  CONVERGED("it converged"),
  KNOWN("it came back to a known design point"),
  OUT_OF_REACH("the margin stayed on one side of 0 as far out as it looked"),
  FLAT("the margin does not change with the variables"),
  FAILED_RUN("runs that it needed gave no answer"),
  STALLED("no step made progress, as at a kink or a jump, or with noisy output"),
  SLOW("it was still moving after " + DesignPointSearch.MOST_ITERATIONS + " iterations"),
  BUDGET("max_runs was spent");

  private final String reason;

  Ending(String reason) {
    this.reason = reason;
  }

  /** Returns a clause for the end user. */
  public String reason() {
    return reason;
  }
}
