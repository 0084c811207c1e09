package org.umaxpro.api.sampling;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;

/**
 * What a design's column stands for. A discrete factor with k levels still has coordinates in (0,
 * 1): coordinate u means level floor(u k). Immutable.
 */
public final class Factor {
  private static final Factor CONTINUOUS = new Factor(0, List.of());

  private final int levelCount;
  private final List<Double> values;

  private Factor(int levelCount, List<Double> values) {
    this.levelCount = levelCount;
    this.values = values;
  }

  /** Returns the factor that takes any value. */
  public static Factor continuous() {
    return CONTINUOUS;
  }

  /** Returns a factor with numeric levels, in increasing order and in any unit. */
  public static Factor ordered(List<Double> values) {
    for (int i = 0; i < values.size(); i++) {
      if (!Double.isFinite(values.get(i)) || (i > 0 && values.get(i) <= values.get(i - 1))) {
        throw new InvalidInputException(
            "levels must be finite and increase, but level " + (i + 1) + " is " + values.get(i));
      }
    }
    return new Factor(checkCount(values.size()), List.copyOf(values));
  }

  /** Returns a factor whose levels have no order, such as materials. */
  public static Factor nominal(int levelCount) {
    return new Factor(checkCount(levelCount), List.of());
  }

  private static int checkCount(int levelCount) {
    if (levelCount < 1) {
      throw new InvalidInputException(
          "a factor has " + levelCount + " levels, but needs at least 1");
    }
    return levelCount;
  }

  /** Returns whether the factor has levels. */
  public boolean isDiscrete() {
    return levelCount > 0;
  }

  /** Returns whether the factor has levels with no order. */
  public boolean isNominal() {
    return isDiscrete() && values.isEmpty();
  }

  /** Returns the number of levels; 0 for a continuous factor. */
  public int levelCount() {
    return levelCount;
  }

  /** Returns the values of an ordered factor's levels; otherwise none. */
  public List<Double> values() {
    return values;
  }

  /** Returns the level of a discrete factor, from 0, that a coordinate in [0, 1] stands for. */
  public int level(double coordinate) {
    return Math.min((int) (coordinate * levelCount), levelCount - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Factor that
        && levelCount == that.levelCount
        && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return 31 * levelCount + values.hashCode();
  }
}
