package org.umaxpro.sampler.maxpro.internal;

import org.umaxpro.api.sampling.Effort;

/**
 * How much search a problem gets at an effort. It is counted in moves and follows from the size
 * alone, so a seed gives the same design on any machine.
 *
 * @param restarts independent annealing runs, each by {@code schedule}
 * @param latticeSearches independent lattice searches, each of {@code latticeWork} terms and then
 *     tempered
 * @param polishMoves the most moves in the greedy finish
 * @param verifies whether the finish tries every swap, or only those between near ranks
 */
record Budget(
    int restarts,
    Schedule schedule,
    int latticeSearches,
    long latticeWork,
    long polishMoves,
    boolean verifies) {

  private static final int MAX_RESTARTS = 10_000;

  /** A rough relaxation takes 10 to 40. */
  private static final int GRADIENTS_PER_LOOK = 40;

  /** Enough for most of what relaxing gains. */
  private static final int MIN_GRADIENTS = 16;

  /** Far more than a descent needs. One that is cut off here is reported as not verified. */
  private static final int MAX_SWEEPS = 10_000;

  /**
   * The work of a {@link Refiner}.
   *
   * @param cycles the runs of {@code annealing}, one after the other
   * @param looks how often in each a copy is relaxed
   * @param polishMoves the most moves in each greedy finish
   * @param gradients the most gradients in all relaxations together
   */
  record Refinement(int cycles, Schedule annealing, int looks, long polishMoves, int gradients) {}

  /**
   * The work of a {@link SubsetJob}.
   *
   * @param work the most gaps to compute, unless a first choice needs more
   * @param starts the most first choices to improve; a region, where each costs more, gets fewer
   */
  record Subset(long work, int starts) {
    static Subset of(Effort effort) {
      return switch (effort) {
        case QUICK -> new Subset(150_000_000, 16);
        case STANDARD -> new Subset(1_500_000_000, 128);
        case THOROUGH -> new Subset(12_000_000_000L, 1024);
      };
    }
  }

  static Budget of(Problem problem, Effort effort) {
    double points = problem.movable();
    double coordinates = points * problem.dimension();
    double swaps = coordinates * (points - 1) / 2;
    double moveCost = moveCost(problem);

    // Small designs need a fixed number of moves, large ones a number for each coordinate. Tiny
    // ones have few swaps to try, and for huge ones time is the limit.
    double standard = Math.min(1.1e6 + 300 * coordinates, Math.min(3000 * swaps, 2e10 / moveCost));
    double moves =
        switch (effort) {
          case QUICK -> Math.min(standard / 10, 2e4 + 40 * coordinates);
          case STANDARD -> standard;
          case THOROUGH -> Math.max(8 * standard, Math.min(100 * standard, 1.4e10 / moveCost));
        };
    double affordableSweep =
        switch (effort) {
          case QUICK -> 1.5e8;
          case STANDARD -> 6e8;
          case THOROUGH -> 8e9;
        };
    if (problem.hasNoChoice()) {
      moves = 0;
    }

    boolean verifies = swaps * (problem.size() + Energy.MOVE_OVERHEAD) <= affordableSweep;
    int restarts = restarts(problem, effort, moves / longestUsefulRun(problem, swaps));
    int latticeSearches = problem.admitsLattices() ? Math.min(2, restarts) : 0;
    return new Budget(
        restarts,
        Schedule.of(problem, (long) (moves / restarts)),
        latticeSearches,
        (long) (moves * moveCost / 25 / Math.max(1, latticeSearches)),
        (long) (verifies ? Math.min(MAX_SWEEPS * swaps, 1e11 / moveCost) : moves / 4),
        verifies);
  }

  /** Returns a refinement that takes less time than the search, even if that had two threads. */
  Refinement refinement(Problem problem) {
    double coordinates = (double) problem.movable() * problem.dimension();
    double moves = schedule.moves() * Math.max(1, restarts / 2.0);
    double gradientCost = 2 * coordinates * (problem.size() + Energy.MOVE_OVERHEAD);
    int gradients =
        (int)
            Math.max(MIN_GRADIENTS, Math.min(1e6, 0.22 * moves * moveCost(problem) / gradientCost));
    // Small designs get several cycles, each of which may end in another basin.
    int cycles = (int) Math.max(1, moves / 2 / (400 * coordinates));
    return new Refinement(
        cycles,
        Schedule.reheating((long) (moves / 2 / cycles)),
        Math.max(1, gradients / GRADIENTS_PER_LOOK / cycles),
        (long) Math.min(32 * coordinates, moves / 20),
        gradients);
  }

  /** Returns the steps of a {@link LatticeWalk}, each of which costs O(n). */
  static long latticeSteps(Problem problem, Effort effort) {
    double n = problem.size();
    int d = problem.dimension();
    // The same work up to 10,000 points. Beyond, it shrinks as ordering and writing take over.
    double standard = Math.max(8 * d, 5e8 / n * Math.min(1, Math.sqrt(1e4 / n)));
    double steps =
        switch (effort) {
          case QUICK -> Math.max(2 * d, standard / 10);
          case STANDARD -> standard;
          case THOROUGH -> 8 * standard;
        };
    // One generator is arbitrary, and a step tries every value of another.
    return (long) Math.min(steps, 2 * d * StrictMath.pow(n / 2, d - 2));
  }

  /** Returns the moves of all restarts and lattices together, and at least 1. */
  long annealingMoves() {
    return Math.max(
        1, restarts * schedule.moves() + latticeSearches * schedule.tempering().moves());
  }

  /**
   * One long run beats several short ones until it has tried each swap thousands of times. Small
   * maximin designs are the exception: their best arrangements are isolated, and found by luck.
   */
  private static double longestUsefulRun(Problem problem, double swaps) {
    return Math.max(1000, problem.criterion().isProduct() ? 5000 * swaps : swaps * swaps / 20);
  }

  private static int restarts(Problem problem, Effort effort, double usefulRuns) {
    double restarts = usefulRuns;
    if (!problem.isFresh()) {
      // Each restart chooses anew among the free strata, which matters most for a few points.
      double affordable = 2e6 / problem.size() / problem.dimension();
      double wanted = 256.0 / problem.movable() / problem.movable();
      restarts =
          Math.max(restarts, Math.min(affordable, wanted) / (effort == Effort.QUICK ? 8 : 1));
    }
    // An even number keeps two threads equally busy.
    int pairs = (int) Math.min(MAX_RESTARTS, restarts) / 2;
    return Math.max(effort == Effort.THOROUGH ? 2 : 1, 2 * pairs);
  }

  /** Returns the time of a move, in units of one pair in the kernel. */
  private static double moveCost(Problem problem) {
    double n = problem.size();
    boolean stored = problem.movable() * n <= Energy.MAX_STORED_VALUES;
    double cost =
        stored ? n + Energy.MOVE_OVERHEAD : n * Math.max(1, (problem.dimension() + 2) / 12.0);
    return problem.criterion().isProduct() ? cost : 4 * cost;
  }
}
