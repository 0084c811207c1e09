package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Ranks all generators for one column of a lattice in O(n), where trying each would take O(n²).
 *
 * <p>A generator g is poor if it gives a small rank k to a difference i whose term in the other
 * columns is heavy. The sieve goes through just those pairs (i, k), solves i g = k mod n for g, and
 * charges g with the term. The generators that it charges least are the ones worth an exact sum.
 */
final class GeneratorSieve {
  /** Pairs for each generator. At 10,000 x 10, 4 found clearly worse lattices, and 64 no better. */
  private static final int PAIRS_PER_GENERATOR = 12;

  private final int size;
  private final int half;
  private final double[] weights;
  private final int[] units;

  /** For each difference i, its greatest common divisor e with n, and 1/(i/e) modulo n/e. */
  private final int[] divisors;

  private final int[] inverses;
  private final float[] charges;
  private final double[] roots;

  GeneratorSieve(double[] weights) {
    this.weights = weights;
    size = weights.length;
    half = size / 2;
    divisors = new int[half + 1];
    inverses = new int[half + 1];
    for (int i = 1; i <= half; i++) {
      euclid(i);
    }
    units = IntStream.rangeClosed(1, half).filter(i -> divisors[i] == 1).toArray();
    charges = new float[size];
    roots = new double[half + 1];
  }

  /** Returns the generators that give a Latin column, up to reflection. Do not change them. */
  int[] units() {
    return units;
  }

  /** Returns one generator over another, modulo n. */
  int ratio(int generator, int other) {
    return (int) ((long) generator * inverses[other] % size);
  }

  /** Returns the most promising generators, best first, given the terms of the other columns. */
  int[] shortlist(double[] terms, int count) {
    double total = 0;
    for (int i = 1; i <= half; i++) {
      roots[i] = Math.sqrt(terms[i]);
      total += roots[i];
    }
    // Ranks up to a multiple of the root of a term are those at which it exceeds one threshold.
    double reach = (double) PAIRS_PER_GENERATOR * half / total;
    Arrays.fill(charges, 0);
    for (int i = 1; i <= half; i++) {
      double ranks = reach * roots[i];
      if (ranks >= divisors[i]) {
        charge(i, (int) Math.min(half, ranks), ranks * ranks);
      }
    }
    return leastCharged(Math.min(count, units.length));
  }

  /** Charges only the excess over the threshold, so that the cut-off adds no noise. */
  private void charge(int difference, int maxRank, double term) {
    int divisor = divisors[difference];
    int period = size / divisor;
    int step = inverses[difference];
    double threshold = weights[Math.min(half, maxRank + 1)];
    for (int rank = divisor, first = 0; rank <= maxRank; rank += divisor) {
      first = Lattice.next(first, step, period);
      float excess = (float) (term * (weights[rank] - threshold));
      for (int generator = first; generator < size; generator += period) {
        charges[generator] += excess;
      }
    }
  }

  private int[] leastCharged(int count) {
    int[] best = new int[count];
    float[] least = new float[count];
    Arrays.fill(least, Float.POSITIVE_INFINITY);
    for (int generator : units) {
      float charge = charges[generator] + charges[size - generator];
      int at = count;
      for (; at > 0 && charge < least[at - 1]; at--) {
        if (at < count) {
          least[at] = least[at - 1];
          best[at] = best[at - 1];
        }
      }
      if (at < count) {
        least[at] = charge;
        best[at] = generator;
      }
    }
    return best;
  }

  /** The extended Euclidean algorithm. */
  private void euclid(int difference) {
    int a = difference;
    int b = size;
    int ofA = 1;
    int ofB = 0;
    while (b != 0) {
      int quotient = a / b;
      int remainder = a - quotient * b;
      int ofRemainder = ofA - quotient * ofB;
      a = b;
      b = remainder;
      ofA = ofB;
      ofB = ofRemainder;
    }
    divisors[difference] = a;
    inverses[difference] = Math.floorMod(ofA, size / a);
  }
}
