package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Looks for a good lattice of any size, at O(n) a step. {@link LatticeSearch} is exact, but takes
 * O(n²).
 *
 * <p>Columns take turns. Each gets the best other generator on the sieve's shortlist that the guard
 * allows, by the Metropolis rule, so the walk goes on past local optima and keeps the best lattice.
 */
final class LatticeWalk {
  /** The mean relative rise of the sum that is accepted. Of 0.1 to 1, this did best. */
  private static final double TEMPERATURE = 0.15;

  /** How many allowed generators get an exact sum, and how many may be looked at to find them. */
  private static final int TRIED = 4;

  private static final int LISTED = 16;

  private final int size;
  private final double[] weights;
  private final double[] reciprocals;
  private final GeneratorSieve sieve;
  private final ProjectionGuard guard;
  private final UniformRandomProvider random;
  private final Pace pace;

  /** The generators, with 0 for a column that has none yet. */
  private final int[] generators;

  /** The generator that each column had before, to which it may not go straight back. */
  private final int[] previous;

  LatticeWalk(double[] weights, int dimension, UniformRandomProvider random, Pace pace) {
    this.weights = weights;
    this.random = random;
    this.pace = pace;
    size = weights.length;
    reciprocals = Arrays.stream(weights).map(weight -> 1 / weight).toArray();
    sieve = new GeneratorSieve(weights);
    guard = new ProjectionGuard(size);
    generators = new int[dimension];
    previous = new int[dimension];
  }

  /** Returns the best lattice in some steps, each of which is reported, if one passes the guard. */
  Optional<Lattice> run(long steps, Runnable progress) {
    if (!start()) {
      return Optional.empty();
    }
    double[] terms = new Lattice(generators, weights).terms();
    int[] best = generators.clone();
    double bestSum = Double.POSITIVE_INFINITY;
    for (long step = 0; step < steps && !pace.isOver(); step++) {
      // A short walk has no time to come down again.
      double temperature = step < steps - 4L * generators.length ? TEMPERATURE : 0;
      double sum = step((int) (step % generators.length), terms, temperature);
      if (sum < bestSum) {
        bestSum = sum;
        best = generators.clone();
      }
      progress.run();
    }
    return Optional.of(new Lattice(best, weights));
  }

  private boolean start() {
    int[] units = ArraySampler.shuffle(random, sieve.units().clone());
    int column = 0;
    // A generator that clashes with the columns so far will clash with them later too.
    for (int k = 0; k < units.length && column < generators.length; k++) {
      if (isAllowed(column, units[k])) {
        generators[column++] = units[k];
      }
    }
    return column == generators.length;
  }

  /** Perhaps changes a column's generator, and returns the sum of terms. */
  private double step(int column, double[] terms, double temperature) {
    int old = generators[column];
    Lattice.multiply(terms, reciprocals, old);
    double sum = sumWith(terms, old);
    double bound = sum * (1 - temperature * StrictMath.log(1 - random.nextDouble()));
    int tried = 0;
    for (int generator : sieve.shortlist(terms, LISTED)) {
      if (tried < TRIED && generator != old && generator != previous[column]) {
        double other = sumWith(terms, generator);
        if (other >= bound) {
          tried++;
        } else if (isAllowed(column, generator)) {
          tried++;
          generators[column] = generator;
          sum = other;
          bound = other;
        }
      }
    }
    previous[column] = generators[column] == old ? previous[column] : old;
    Lattice.multiply(terms, weights, generators[column]);
    return sum;
  }

  private double sumWith(double[] terms, int generator) {
    double sum = 0;
    for (int i = 1, rank = 0; i < terms.length; i++) {
      rank = Lattice.next(rank, generator, size);
      sum += terms[i] * weights[rank];
    }
    return sum;
  }

  private boolean isAllowed(int column, int generator) {
    for (int v = 0; v < generators.length; v++) {
      pace.spend(size);
      if (v != column
          && generators[v] != 0
          && !guard.isAllowed(sieve.ratio(generator, generators[v]))) {
        return false;
      }
    }
    return true;
  }
}
