package org.umaxpro.reliability.internal.simulation;

import org.umaxpro.reliability.internal.direct.ModelCalls;

/**
 * How many runs importance sampling spends on looking for failure before it counts any.
 *
 * @param allowance the most runs for searches and probes
 * @param starts the most searches for design points, from each kind of start
 * @param directions the random directions that are probed, at an inner and an outer radius
 * @param farthest the outer radius, as a multiple of that at which a region ceases to matter
 * @param level the size of a level of subset simulation
 * @param alwaysDescends whether that is used even where the searches have found design points
 * @param trials the batches that only fit the density
 * @param batch the size of the first batch
 */
record Thoroughness(
    int allowance,
    int starts,
    int directions,
    double farthest,
    int level,
    boolean alwaysDescends,
    int trials,
    int batch) {
  /** A free model with at least this budget for each target gets the thorough search. */
  private static final int AMPLE = 200_000;

  static Thoroughness of(ModelCalls calls, int targets) {
    int budget = calls.maxRuns() / targets;
    int d = calls.dimension();
    return calls.isFree() && budget >= AMPLE
        ? new Thoroughness(
            budget / 2,
            40,
            800,
            2,
            2000,
            true,
            3,
            Math.min(2000 + 20 * d, 4 * Defaults.largestBatch(calls)))
        : new Thoroughness(
            budget / 2,
            4,
            Math.min(d + 10, 30),
            1,
            Math.max(50, Math.min(budget / 10, 200)),
            false,
            0,
            50);
  }
}
