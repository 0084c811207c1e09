package org.umaxpro.sampler.maxpro.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Looks for a rank-1 lattice with a low uMaxPro criterion. Point i has rank i g mod n in the column
 * with generator g. All points of a lattice have the same neighbours on the torus, so the criterion
 * needs only the gaps from point 0 to points 1 to n/2.
 *
 * <p>The search replaces one generator at a time by the best there is. At a local optimum it
 * redraws two at random and descends again, and now and then starts afresh.
 */
final class LatticeSearch {
  static int KICKS_PER_START = 20;

  private final int size;
  private final int half;
  private final int[] units;
  private final int[] inverses;
  private final double[] weights;
  private final ProjectionGuard guard;
  private final UniformRandomProvider random;
  private final Pace pace;

  /** The generators, with 0 for a column that has none yet. */
  private final int[] generators;

  /** The term of point 0 with each point, over the columns that have a generator. */
  private final double[] terms;

  private final long[] heaviestLast;
  private long workLeft;

  LatticeSearch(int size, int dimension, UniformRandomProvider random, Pace pace) {
    this.size = size;
    this.random = random;
    this.pace = pace;
    half = size / 2;
    BigInteger modulus = BigInteger.valueOf(size);
    units =
        IntStream.rangeClosed(1, half)
            .filter(g -> BigInteger.valueOf(g).gcd(modulus).equals(BigInteger.ONE))
            .toArray();
    inverses = new int[half + 1];
    for (int g : units) {
      inverses[g] = BigInteger.valueOf(g).modInverse(modulus).intValue();
    }
    weights = new double[size];
    double typicalGap = size / (2 * Math.E);
    for (int k = 1; k < size; k++) {
      double inverseGap = typicalGap / Math.min(k, size - k);
      weights[k] = inverseGap * inverseGap;
    }
    guard = new ProjectionGuard(size);
    generators = new int[dimension];
    terms = new double[half + 1];
    heaviestLast = new long[half];
  }

  /** Returns the generators of the best lattice found, unless none passes the guard. */
  Optional<int[]> run(long work) {
    workLeft = work;
    int[] best = null;
    double bestSum = Double.POSITIVE_INFINITY;
    for (int start = 0; start < units.length && workLeft > 0; start++) {
      int[] kept = new int[generators.length];
      double keptSum = Double.POSITIVE_INFINITY;
      for (int kick = 0; kick < KICKS_PER_START && workLeft > 0; kick++) {
        double sum = descendFrom(kept);
        if (sum < keptSum) {
          keptSum = sum;
          kept = generators.clone();
        }
      }
      if (keptSum < bestSum) {
        bestSum = keptSum;
        best = kept;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the sum at a local optimum near some generators; infinite if the guard allows none. */
  private double descendFrom(int[] start) {
    int dimension = generators.length;
    Arrays.fill(terms, 1);
    if (size % 2 == 0) {
      terms[half] = 0.5; // Every other point stands for its mirror image too.
    }
    Arrays.fill(generators, 0);
    for (int v = 0; v < dimension; v++) {
      set(v, start[v]);
    }
    for (int k = 0; k < 2; k++) {
      int v = random.nextInt(dimension);
      int g = units[random.nextInt(units.length)];
      if (isAllowed(v, g)) {
        set(v, g);
      }
    }
    double sum = Double.POSITIVE_INFINITY;
    for (int v = random.nextInt(dimension), settled = 0; settled < dimension; ) {
      int before = generators[v];
      sum = chooseBest(v);
      if (generators[v] == 0) {
        return Double.POSITIVE_INFINITY;
      }
      settled = generators[v] == before ? settled + 1 : 1;
      v = (v + 1) % dimension;
      if (workLeft <= 0 && Arrays.stream(generators).allMatch(g -> g != 0)) {
        break;
      }
      if (pace.isOverAfter((long) half * units.length / 4 + size)) {
        workLeft = 0;
        return Arrays.stream(generators).allMatch(g -> g != 0) ? sum : Double.POSITIVE_INFINITY;
      }
    }
    return sum;
  }

  /** Gives a column the best generator that the guard allows, and returns the new sum. */
  private double chooseBest(int column) {
    int best = generators[column];
    set(column, 0);
    for (int i = 1; i <= half; i++) {
      heaviestLast[i - 1] = (Double.doubleToLongBits(terms[i]) & -1L << 16) | i;
    }
    Arrays.sort(heaviestLast);
    workLeft -= 20L * half + 100;
    double bestSum = best == 0 ? Double.POSITIVE_INFINITY : sumWith(best, Double.MAX_VALUE);
    for (int g : units) {
      // A margin keeps rounding from passing a generator off as better than its equal.
      double bound = bestSum * (1 - 1e-9);
      double sum = sumWith(g, bound);
      if (sum < bound && isAllowed(column, g)) {
        best = g;
        bestSum = sum;
      }
    }
    set(column, best);
    return bestSum;
  }

  /** Adds the heaviest terms first, so that a poor generator passes the bound after a few. */
  private double sumWith(int generator, double bound) {
    double sum = 0;
    int k = half;
    while (k > 0 && sum < bound) {
      int i = (int) heaviestLast[--k] & 0xffff;
      sum += terms[i] * weights[i * generator % size];
    }
    workLeft -= half - k + 4;
    return sum;
  }

  private boolean isAllowed(int column, int generator) {
    for (int v = 0; v < generators.length; v++) {
      if (v != column
          && generators[v] != 0
          && !guard.isAllowed(generator * inverses[generators[v]] % size)) {
        return false;
      }
    }
    return true;
  }

  private void set(int column, int generator) {
    int old = generators[column];
    for (int i = 1; old != 0 && i <= half; i++) {
      terms[i] /= weights[i * old % size];
    }
    for (int i = 1; generator != 0 && i <= half; i++) {
      terms[i] *= weights[i * generator % size];
    }
    generators[column] = generator;
    workLeft -= half;
  }
}
