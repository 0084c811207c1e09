package org.umaxpro.sampler.maxpro.internal;

/** The greedy finish: it makes every improving swap that it finds, until none is left. */
final class Polisher {
  /** Most improving swaps are between points this few ranks apart, so those are tried first. */
  private static final int NEAR = 4;

  /**
   * A change closer to zero than this share of the sum per point is priced again in double
   * precision. That is far more than the rounding error of the float kernel.
   */
  private static final double DOUBT = 0.004;

  /** A smaller relative gain is rounding, even in double precision. */
  private static final double SMALLEST_GAIN = 1e-13;

  /** Ends a descent that would otherwise go on unreasonably long; it is then not verified. */
  private static final int MAX_FULL_SWEEPS = 500;

  private final Energy energy;
  private final Arrangement arrangement;
  private final Pace pace;
  private final int movable;
  private final int dimension;
  private long moves;
  private boolean inTime;

  Polisher(Energy energy, Pace pace) {
    this.energy = energy;
    this.pace = pace;
    arrangement = energy.arrangement();
    movable = arrangement.problem().movable();
    dimension = arrangement.problem().dimension();
    inTime = energy.refresh(pace);
  }

  /** Tries at most about {@code maxMoves} swaps between near ranks. */
  void descendNear(long maxMoves) {
    descend(Math.min(NEAR, movable / 2), maxMoves);
  }

  /** Tries all swaps, and returns whether it is verified that none is left that improves. */
  boolean descendFully() {
    return descend(movable / 2, (long) MAX_FULL_SWEEPS * movable * movable * dimension / 2);
  }

  /** Returns the logarithm of the sum, or infinity if time ran out before it was known. */
  double logSum() {
    return energy.sum() > 0 ? energy.log(energy.sum()) : Double.POSITIVE_INFINITY;
  }

  long moves() {
    return moves;
  }

  /** Goes round all coordinates until a whole round changes nothing, and says if it got there. */
  private boolean descend(int reach, long maxMoves) {
    long end = moves + maxMoves;
    int coordinates = movable * dimension;
    for (int next = 0, unchanged = 0; unchanged < coordinates; next = (next + 1) % coordinates) {
      if (!inTime || moves > end) {
        return false;
      }
      unchanged = improve(next / movable, next % movable, reach) ? 0 : unchanged + 1;
    }
    return inTime;
  }

  private boolean improve(int column, int point, int reach) {
    boolean improved = false;
    for (int steps = 1; steps <= reach && inTime; steps++) {
      int other = arrangement.above(column, point, steps);
      float change = energy.change(column, point, other);
      moves++;
      if (change < DOUBT * energy.sum() / movable && isGain(column, point, other, change)) {
        energy.swap(column, point, other, change);
        improved = true;
        inTime = !energy.isStale() || energy.refresh(pace);
      }
    }
    inTime &= !pace.isOverAfter(reach * energy.workPerMove());
    return improved;
  }

  private boolean isGain(int column, int a, int b, float change) {
    if (change < -DOUBT * energy.sum() / movable) {
      return true;
    }
    return arrangement.position(column, a) != arrangement.position(column, b)
        && !pace.isOverAfter(4L * energy.size * dimension)
        && energy.exactChange(column, a, b) < -SMALLEST_GAIN;
  }
}
