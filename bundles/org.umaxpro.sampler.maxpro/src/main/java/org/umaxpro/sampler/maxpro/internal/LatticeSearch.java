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
 * <p>From a random start, the search replaces one generator at a time by the best there is, until
 * none changes. It repeats that while its work lasts.
 */
final class LatticeSearch {
  /** Small sizes have few lattices, so this many starts for each generator are enough. */
  private static final int STARTS_PER_UNIT = 8;

  private static final int MAGNITUDES = 128;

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

  private final int[] heaviestLast;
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
    heaviestLast = new int[half];
  }

  /** Returns the generators of the best lattice found, unless none passes the guard. */
  Optional<int[]> run(long work) {
    workLeft = work;
    int[] best = null;
    double bestSum = Double.POSITIVE_INFINITY;
    for (int start = 0; start < STARTS_PER_UNIT * units.length && workLeft > 0; start++) {
      double sum = descend();
      if (sum < bestSum) {
        bestSum = sum;
        best = generators.clone();
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the sum at a local optimum; infinite if some column found no generator. */
  private double descend() {
    int dimension = generators.length;
    Arrays.fill(terms, 1);
    if (size % 2 == 0) {
      terms[half] = 0.5; // Every other point stands for its mirror image too.
    }
    Arrays.fill(generators, 0);
    for (int v = 0; v < dimension; v++) {
      int generator = units[random.nextInt(units.length)];
      set(v, isAllowed(v, generator) ? generator : 0);
      pace.spend((long) size * dimension);
    }
    double sum = Double.POSITIVE_INFINITY;
    for (int step = 0, settled = 0; settled < dimension; step++) {
      if (pace.isOver()) {
        workLeft = 0;
        break;
      }
      int column = step % dimension;
      int before = generators[column];
      sum = chooseBest(column);
      if (generators[column] == 0 || (workLeft <= 0 && step >= dimension)) {
        break;
      }
      settled = generators[column] == before ? settled + 1 : 1;
    }
    return Arrays.stream(generators).allMatch(g -> g != 0) ? sum : Double.POSITIVE_INFINITY;
  }

  /** Gives a column the best generator that the guard allows, and returns the new sum. */
  private double chooseBest(int column) {
    int best = generators[column];
    set(column, 0);
    orderTerms();
    double bestSum = best == 0 ? Double.POSITIVE_INFINITY : sumWith(best, Double.MAX_VALUE);
    for (int g : units) {
      pace.spend(half);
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

  /** A counting sort by binary exponent, which is all the order that pruning needs. */
  private void orderTerms() {
    int[] starts = new int[MAGNITUDES + 1];
    for (int i = 1; i <= half; i++) {
      starts[magnitude(terms[i]) + 1]++;
    }
    for (int m = 0; m < MAGNITUDES; m++) {
      starts[m + 1] += starts[m];
    }
    for (int i = 1; i <= half; i++) {
      heaviestLast[starts[magnitude(terms[i])]++] = i;
    }
    workLeft -= 6L * half + MAGNITUDES;
  }

  private static int magnitude(double term) {
    return Math.max(0, Math.min(MAGNITUDES - 1, Math.getExponent(term) + MAGNITUDES / 4));
  }

  /** Adds the heaviest terms first, so that a poor generator passes the bound after a few. */
  private double sumWith(int generator, double bound) {
    double sum = 0;
    int k = half;
    while (k > 0 && sum < bound) {
      int i = heaviestLast[--k];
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
