package org.umaxpro.sampler.maxpro.internal;

/** The greedy finish: it makes every improving swap that it finds, until none is left. */
final class Polisher {
  /** Most improving swaps are between points this few ranks apart, so those are tried first. */
  private static final int NEAR = 4;

  /** A smaller relative gain is rounding, even in double precision. */
  private static final double SMALLEST_GAIN = 1e-13;

  private final Energy energy;
  private final Arrangement arrangement;
  private final Pace pace;
  private final int movable;
  private final int dimension;
  private long moves;
  private long movesLeft;
  private boolean inTime;

  Polisher(Energy energy, Pace pace) {
    this.energy = energy;
    this.pace = pace;
    arrangement = energy.arrangement();
    movable = arrangement.problem().movable();
    dimension = arrangement.problem().dimension();
    inTime = energy.refresh(pace);
  }

  /** Makes swaps between near ranks, trying at most about {@code maxMoves}. */
  void descendNear(long maxMoves) {
    descend(Math.min(NEAR, movable / 2), maxMoves);
  }

  /** Makes any swap, and returns whether it is verified that none is left that improves. */
  boolean descendFully(long maxMoves) {
    // Each improvement sets off others, mostly near ones. Short sweeps settle those cheaply.
    for (int reach = NEAR; reach < movable / 4; reach *= 4) {
      descend(reach, maxMoves / 4);
    }
    return descend(movable / 2, maxMoves);
  }

  /** Returns the logarithm of the sum, or infinity if time ran out before it was known. */
  double logSum() {
    return energy.sum() > 0 && !energy.isStale()
        ? energy.log(energy.sum())
        : Double.POSITIVE_INFINITY;
  }

  long moves() {
    return moves;
  }

  /** Goes round all coordinates until a whole round changes nothing, and says if it got there. */
  private boolean descend(int reach, long maxMoves) {
    movesLeft = maxMoves;
    int coordinates = movable * dimension;
    for (int next = 0, unchanged = 0; unchanged < coordinates; next = (next + 1) % coordinates) {
      if (!inTime || movesLeft <= 0) {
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
      movesLeft--;
      if (change < energy.doubt() && isGain(column, point, other, change)) {
        energy.swap(column, point, other, change);
        improved = true;
        inTime = !energy.isStale() || energy.refresh(pace);
      }
    }
    inTime &= !pace.isOverAfter(reach * energy.workPerMove());
    return improved;
  }

  private boolean isGain(int column, int a, int b, float change) {
    if (change < -energy.doubt()) {
      return true;
    }
    if (arrangement.position(column, a) == arrangement.position(column, b)) {
      return false;
    }
    // Too close to call in float arithmetic. Double precision costs as much as d moves.
    movesLeft -= dimension;
    pace.spend(4L * energy.size * dimension);
    return energy.exactChange(column, a, b) < -SMALLEST_GAIN;
  }
}
