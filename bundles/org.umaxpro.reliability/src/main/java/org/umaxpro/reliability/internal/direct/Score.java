package org.umaxpro.reliability.internal.direct;

import org.umaxpro.api.analysis.LimitState;

/** Gives the margin of each mode of a limit state for one run. */
public final class Score {
  private final LimitState[] modes;
  private final boolean[] readsResponses;

  /** Scores by a limit state, for a model with some number of responses. */
  public Score(LimitState limitState, int responses) {
    modes = limitState.modes().toArray(LimitState[]::new);
    readsResponses = new boolean[modes.length];
    for (int m = 0; m < modes.length; m++) {
      readsResponses[m] = modes[m].responses(responses).length > 0;
    }
  }

  /** A host's test might call a failed run safe, so it is not asked about one. */
  double[] of(double[] inputs, double[] responses, boolean failed) {
    double[] margins = new double[modes.length];
    for (int m = 0; m < modes.length; m++) {
      margins[m] = failed && readsResponses[m] ? Double.NaN : modes[m].margin(inputs, responses);
    }
    return margins;
  }
}
