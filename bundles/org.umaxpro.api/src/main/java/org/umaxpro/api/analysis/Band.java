package org.umaxpro.api.analysis;

/**
 * A predicted number, and the range in which the true one lies with a probability of about 95%.
 *
 * @param low the least that it may be
 * @param value the prediction
 * @param high the most that it may be
 * @since 1.1
 */
public record Band(double low, double value, double high) {
  /**
   * Returns a band without doubt.
   *
   * @param value the known number
   * @return the band of no width
   */
  public static Band exactly(double value) {
    return new Band(value, value, value);
  }

  /**
   * Returns a band that reaches equally far on both sides.
   *
   * @param value the prediction
   * @param halfWidth how far the truth may be from it
   * @return the band
   */
  public static Band around(double value, double halfWidth) {
    return new Band(value - halfWidth, value, value + halfWidth);
  }

  /**
   * Changes the unit, or the sign.
   *
   * @param factor any number but 0
   * @return the band of the product
   */
  public Band times(double factor) {
    return factor > 0
        ? new Band(factor * low, factor * value, factor * high)
        : new Band(factor * high, factor * value, factor * low);
  }

  /**
   * Moves the band.
   *
   * @param offset what to add
   * @return the band of the sum
   */
  public Band plus(double offset) {
    return new Band(low + offset, value + offset, high + offset);
  }

  /**
   * Tells whether a margin may be on either side of failure.
   *
   * @return whether the band holds both negative numbers and others
   */
  public boolean isSignInDoubt() {
    return low < 0 && high >= 0;
  }
}
