package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.internal.strata.Slots;

/**
 * One column as the optimiser sees it: the positions that new points can take, those of the
 * existing points, and how gaps are measured. A column is n units long. Immutable.
 *
 * <p>Discrete factors follow Joseph, Gul and Ba (2020): 1/k of the length is added to each gap
 * between k levels, so that sharing a level costs much, but not infinitely much.
 */
final class Axis {
  private final Factor factor;
  private final Slots slots;
  private final int[] slotOfRank;
  private final double[] positions;
  private final Gap gap;

  Axis(Problem problem, int column, UniformRandomProvider random) {
    factor = problem.factor(column);
    slots = problem.strata().column(column, random);
    int movable = slots.count();
    positions = new double[problem.size()];
    double[] ofSlot = new double[movable];
    for (int s = 0; s < movable; s++) {
      ofSlot[s] = position(problem, column, slots.anchor(s));
    }
    slotOfRank = new int[movable];
    System.arraycopy(ofSlot, 0, positions, 0, movable);
    boolean reordered = problem.criterion() == Criterion.FOLDED && !factor.isDiscrete();
    if (reordered) {
      Arrays.sort(positions, 0, movable);
    }
    for (int s = 0; s < movable; s++) {
      slotOfRank[reordered ? Arrays.binarySearch(positions, 0, movable, ofSlot[s]) : s] = s;
    }
    for (int j = movable; j < positions.length; j++) {
      positions[j] = position(problem, column, problem.existing(j - movable, column));
    }
    gap = gap(problem, column, 0);
  }

  private Axis(Axis other, double[] positions) {
    factor = other.factor;
    slots = other.slots;
    slotOfRank = other.slotOfRank;
    gap = other.gap;
    this.positions = positions;
  }

  /** Returns a copy whose new points have left their strata, for positions in increasing order. */
  Axis movedTo(double[] ofRank) {
    double[] moved = positions.clone();
    System.arraycopy(ofRank, 0, moved, 0, ofRank.length);
    return new Axis(this, moved);
  }

  boolean isDiscrete() {
    return factor.isDiscrete();
  }

  Gap gap() {
    return gap;
  }

  /** Returns a position: first those for new points in increasing order, then the existing. */
  double position(int rank) {
    return positions[rank];
  }

  /** Returns the coordinate, within its stratum, of the new point that has a rank. */
  double place(int rank, UniformRandomProvider random) {
    return slots.place(slotOfRank[rank], random);
  }

  /** Returns the position of a unit coordinate in a column. */
  static double position(Problem problem, int column, double coordinate) {
    Factor factor = problem.factor(column);
    int length = problem.size();
    if (!factor.isDiscrete()) {
      return length
          * (problem.criterion() == Criterion.FOLDED
              ? unfold(coordinate, problem.foldedStrata())
              : coordinate);
    }
    int level = factor.level(coordinate);
    if (factor.isNominal() || factor.levelCount() == 1) {
      return level;
    }
    if (problem.criterion().isPeriodic()) {
      // Evenly round the circle whatever their values, or some levels would be favoured.
      return (double) length * level / factor.levelCount();
    }
    List<Double> values = factor.values();
    double lowest = values.get(0) / 2;
    return length
        * ((values.get(level) / 2 - lowest) / (values.get(values.size() - 1) / 2 - lowest));
  }

  /** Returns how a column's gaps are measured, with an offset if it is continuous. */
  static Gap gap(Problem problem, int column, double continuousOffset) {
    Factor factor = problem.factor(column);
    double length = problem.size();
    double offset = factor.isDiscrete() ? length / factor.levelCount() : continuousOffset;
    return factor.isNominal()
        ? Gap.nominal(length, offset)
        : Gap.circular(problem.criterion().isPeriodic() ? length : 2 * length, offset);
  }

  /**
   * Undoes the tent map stratum by stratum: the circle runs up through the even strata and back
   * down through the odd ones. Lengths are kept, so what is uniform on the circle is uniform here.
   */
  private static double unfold(double coordinate, int strata) {
    int stratum = Math.min((int) (coordinate * strata), strata - 1);
    double within = coordinate * strata - stratum;
    int turn = stratum / 2;
    return (stratum % 2 == 0 ? turn + within : strata - turn - within) / strata;
  }
}
