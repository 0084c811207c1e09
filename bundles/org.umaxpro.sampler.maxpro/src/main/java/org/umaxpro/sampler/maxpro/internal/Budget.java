package org.umaxpro.sampler.maxpro.internal;

import org.umaxpro.api.sampling.Effort;

/**
 * How much search a problem gets at an effort. It is counted in moves and follows from the size
 * alone, so a seed gives the same design on any machine.
 *
 * @param restarts independent annealing runs, each by {@code schedule}
 * @param latticeSearches independent lattice searches, each of {@code latticeWork} terms
 * @param polishMoves the most near swaps in the greedy finish
 * @param verifies whether the finish goes on to try every swap
 */
record Budget(
    int restarts,
    Schedule schedule,
    int latticeSearches,
    long latticeWork,
    long polishMoves,
    boolean verifies) {

  static Budget of(Problem problem, Effort effort) {
    double n = problem.size();
    double m = problem.movable();
    double d = problem.dimension();
    double factor =
        switch (effort) {
          case QUICK -> 1 / 40.0;
          case STANDARD -> 1;
          case THOROUGH -> 25;
        };
    double moveCost = m * n <= Energy.MAX_STORED_VALUES ? n + 64 : n * (d + 2) / 12;
    double moves =
        factor * Math.min(Math.min(1.6e6 + 300 * m * d, 1500 * m * m * d), 2e10 / moveCost);
    int restarts = effort == Effort.THOROUGH ? 2 : 1;
    if (m == 1 || (d == 1)) moves = 0;
    return new Budget(
        restarts,
        new Schedule((long) (moves / restarts), 0.4, 0.05),
        problem.admitsLattices() ? restarts : 0,
        (long) (moves * moveCost / 50 / restarts),
        (long) (moves / 4),
        m * m * d / 2 * moveCost <= 1 << 29);
  }
}
