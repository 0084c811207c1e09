package org.umaxpro.sampler.maxpro.kernel;

/**
 * The innermost loop of MaxPro annealing, for one thread.
 *
 * <p>Every kernel must round alike, since one differing bit leads to another design. So each does
 * the float operations of {@link #change} as written, adds point j to lane j mod 16 in order of j,
 * and ends with {@link #total}.
 */
public interface SwapKernel {
  /** The number of partial sums, whatever the hardware's vector width. */
  int LANES = 16;

  /** Returns the name that a design reports. */
  String name();

  /**
   * Returns by how much the sum of pair terms changes if points a and b swap their coordinates in
   * one column.
   *
   * <p>With p and q the squared gaps from a and b to point j, that is the sum over all other j of
   * {@code (p - q) * (termsA[j] * p - termsB[j] * q) / (p * q)}. A gap is {@code half - |x[j] -
   * antipode|}, up to its sign.
   *
   * @param x the column, which is padded to a multiple of {@link #LANES}; no two points tie
   * @param half half the circumference of the circle on which gaps are measured
   * @param termsA the terms of a with each point; 0 for itself and in the padding
   */
  float change(float[] x, float half, int a, int b, float[] termsA, float[] termsB);

  /** Returns the length of an array that holds a value for each point, in whole sets of lanes. */
  static int padded(int points) {
    return (points + LANES - 1) / LANES * LANES;
  }

  /** Returns the point across the circle. Gaps measured from it need no test for wrapping. */
  static float antipode(float x, float half) {
    return x - Math.copySign(half, x - half);
  }

  /** Adds up the lanes in the one agreed order. */
  static float total(float[] lanes) {
    return (quarter(lanes, 0) + quarter(lanes, 4)) + (quarter(lanes, 8) + quarter(lanes, 12));
  }

  private static float quarter(float[] lanes, int first) {
    return (lanes[first] + lanes[first + 1]) + (lanes[first + 2] + lanes[first + 3]);
  }
}
