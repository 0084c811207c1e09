package org.umaxpro.compare.internal.uniformity;

/**
 * Ways to cut the hypercube into regions of known volume. Regions are unions of the n^d cells of a
 * Latin hypercube, so their volumes are exact for points at midpoints and for points anywhere.
 */
interface Partition {
  /** Returns how often one uniform point is counted in each region, on average. */
  double[] volumes();

  /** Counts a point, given as the stratum of each coordinate. */
  void count(int[] strata, long[] counts);
}
