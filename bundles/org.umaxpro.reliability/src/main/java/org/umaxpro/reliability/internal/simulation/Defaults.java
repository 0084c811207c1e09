package org.umaxpro.reliability.internal.simulation;

import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.reliability.internal.direct.ModelCalls;

/** What the sampling methods do with options that are not set. */
final class Defaults {
  /** A few seconds of a formula. */
  private static final int FREE_RUNS = 5_000_000;

  /** The most coordinates in one batch, which keeps it to some tens of megabytes. */
  private static final int MOST_NUMBERS = 1_000_000;

  private Defaults() {}

  static int budget(
      ReliabilityProblem problem, ReliabilityOptions options, boolean free, int usual) {
    long targets = ImportanceSampling.targets(problem, options);
    return options
        .maxRuns()
        .orElse((int) Math.min(Integer.MAX_VALUE, targets * (free ? FREE_RUNS : usual)));
  }

  static double tolerance(ReliabilityOptions options, ModelCalls calls, double ifFree) {
    return options.tolerance().orElse(calls.isFree() ? ifFree : 0.1);
  }

  static int largestBatch(ModelCalls calls) {
    return MOST_NUMBERS / (calls.dimension() + 30);
  }
}
