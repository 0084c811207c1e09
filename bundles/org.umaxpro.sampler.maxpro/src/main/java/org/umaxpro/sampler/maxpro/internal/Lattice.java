package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;

/**
 * A rank-1 lattice: point i has rank i g mod n in the column with generator g. The gaps of two
 * points depend only on the difference of their numbers, so n/2 terms stand for all pairs.
 */
final class Lattice {
  /** The geometric mean of a periodic gap in the unit interval. It keeps terms near 1. */
  private static final double TYPICAL_GAP = 1 / (2 * Math.E);

  private final int size;
  private final int[] generators;
  private final double[] terms;

  Lattice(int[] generators, double[] weights) {
    this.generators = generators.clone();
    size = weights.length;
    terms = new double[size / 2 + 1];
    Arrays.fill(terms, 1, terms.length, 1);
    if (size % 2 == 0) {
      terms[size / 2] = 0.5; // Every other difference stands for its mirror image too.
    }
    for (int generator : generators) {
      multiply(terms, weights, generator);
    }
  }

  /**
   * Returns what a column contributes to a term, by the difference of two ranks modulo n.
   *
   * <p>On a line that depends on where the column is cut open: a difference of r straddles the cut
   * for r of the n shifts, and is then a gap of n - r. The weight is the mean over the shifts.
   */
  static double[] weights(int n, boolean periodic) {
    double[] weights = new double[n];
    for (int r = 1; r < n; r++) {
      double direct = TYPICAL_GAP * n / Math.min(r, n - r);
      double around = TYPICAL_GAP * n / Math.max(r, n - r);
      double straddling = periodic ? 0 : (double) Math.min(r, n - r) / n;
      weights[r] = (1 - straddling) * direct * direct + straddling * around * around;
    }
    return weights;
  }

  /** Multiplies the term of each difference by its factor in the column of a generator. */
  static void multiply(double[] terms, double[] factors, int generator) {
    for (int i = 1, rank = 0; i < terms.length; i++) {
      rank = next(rank, generator, factors.length);
      terms[i] *= factors[rank];
    }
  }

  /** Adds modulo n without a division. Both numbers are below n. */
  static int next(int rank, int step, int n) {
    int sum = rank + step - n;
    return sum + ((sum >> 31) & n);
  }

  int size() {
    return size;
  }

  int generator(int column) {
    return generators[column];
  }

  /** Returns the terms of the differences 1 to n/2, at those indices. Do not change them. */
  double[] terms() {
    return terms;
  }

  /** Returns the criterion, in O(n). */
  double psi() {
    double mean = 2 * Arrays.stream(terms).sum() / (size - 1);
    return StrictMath.pow(mean, 1.0 / generators.length) / (TYPICAL_GAP * TYPICAL_GAP);
  }
}
