package org.umaxpro.api.sampling;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;

/**
 * What a design's column stands for. A discrete factor with k levels still has coordinates in (0,
 * 1): coordinate u means level floor(u k). Immutable.
 *
 * @since 1.0
 */
public final class Factor {
  private static final Factor CONTINUOUS = new Factor(0, List.of());

  private final int levelCount;
  private final List<Double> values;

  private Factor(int levelCount, List<Double> values) {
    this.levelCount = levelCount;
    this.values = values;
  }

  /** {@return the factor that takes any value} */
  public static Factor continuous() {
    return CONTINUOUS;
  }

  /**
   * Returns a factor with numeric levels, in increasing order and in any unit.
   *
   * @param values the values of the levels
   * @return the factor
   * @throws InvalidInputException unless they are finite and increase
   */
  public static Factor ordered(List<Double> values) {
    for (int i = 0; i < values.size(); i++) {
      if (!Double.isFinite(values.get(i)) || (i > 0 && values.get(i) <= values.get(i - 1))) {
        throw new InvalidInputException(
            "levels must be finite and increase, but level " + (i + 1) + " is " + values.get(i));
      }
    }
    return new Factor(checkCount(values.size()), List.copyOf(values));
  }

  /**
   * Returns a factor whose levels have no order, such as materials.
   *
   * @param levelCount the number of levels, at least 1
   * @return the factor
   * @throws InvalidInputException if there is no level
   */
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

  /** {@return whether the factor has levels} */
  public boolean isDiscrete() {
    return levelCount > 0;
  }

  /** {@return whether the factor has levels with no order} */
  public boolean isNominal() {
    return isDiscrete() && values.isEmpty();
  }

  /** {@return the number of levels; 0 for a continuous factor} */
  public int levelCount() {
    return levelCount;
  }

  /** {@return the values of an ordered factor's levels; otherwise none} */
  public List<Double> values() {
    return values;
  }

  /**
   * Returns the level of a discrete factor, from 0, that a coordinate in [0, 1] stands for.
   *
   * @param coordinate a unit coordinate
   * @return the level
   */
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
