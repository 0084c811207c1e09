package org.umaxpro.internal.strata;

import org.apache.commons.rng.UniformRandomProvider;

/** The intervals of one column that its new points take, one each, in increasing order. */
public final class Slots {
  private final long[] strata;
  private final long[] divisions;
  private final double offset;
  private final boolean jittered;

  /**
   * Slot s is number {@code strata[s]} of {@code divisions[s]} equal parts of the unit interval.
   *
   * @param offset where in its slot a point stands, from 0 to 1, unless it is jittered
   */
  Slots(long[] strata, long[] divisions, double offset, boolean jittered) {
    this.strata = strata;
    this.divisions = divisions;
    this.offset = offset;
    this.jittered = jittered;
  }

  /** Returns the number of slots. */
  public int count() {
    return strata.length;
  }

  /** Returns the coordinate that stands for a slot before any random placement. */
  public double anchor(int slot) {
    return (strata[slot] + offset) / divisions[slot];
  }

  /** Returns the coordinate of the point that takes a slot. It is never 0 or 1. */
  public double place(int slot, UniformRandomProvider random) {
    if (!jittered) {
      return anchor(slot);
    }
    while (true) {
      double x = (strata[slot] + RandomStreams.openUnit(random.nextLong())) / divisions[slot];
      // Rounding can carry a point over the edge of its stratum.
      if ((long) (x * divisions[slot]) == strata[slot]) {
        return x;
      }
    }
  }
}
