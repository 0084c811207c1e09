package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A choice of the new points among the rows of a pool.
 *
 * <p>Each row has a load: the sum of its terms with the chosen and the existing points. Adding the
 * lightest row again and again gives a first choice, in which every prefix is well spread.
 * Exchanging a chosen row for the lightest other then improves it. Either step costs O(N d) for a
 * pool of N rows.
 */
final class Selection {
  /** A smaller relative gain may be rounding. */
  private static final double SMALLEST_GAIN = 1e-9;

  private final List<double[]> pool;
  private final PairTerms terms;
  private final Pace pace;
  private final int existing;
  private final long workPerRow;
  private final int[] chosen;
  private final boolean[] taken;
  private final double[] loads;
  private final double[] row;
  private long work;

  /** Takes terms over the pool's rows and then the existing points, and chooses the first rows. */
  Selection(Problem problem, List<double[]> pool, PairTerms terms, Pace pace) {
    this.pool = pool;
    this.terms = terms;
    this.pace = pace;
    existing = problem.strata().fixed();
    workPerRow = (long) pool.size() * problem.dimension();
    chosen = IntStream.range(0, problem.movable()).toArray();
    taken = new boolean[pool.size()];
    Arrays.fill(taken, 0, chosen.length, true);
    loads = new double[pool.size()];
    row = new double[pool.size() + existing];
  }

  /** Chooses anew, row by row. If time runs out, it takes the next rows of the pool. */
  Selection greedily(UniformRandomProvider random) {
    Arrays.fill(taken, false);
    boolean inTime = loadWithExisting(Double.POSITIVE_INFINITY);
    for (int k = 0, next = 0; k < chosen.length; k++) {
      while (taken[next]) {
        next++;
      }
      chosen[k] = k + existing == 0 ? random.nextInt(taken.length) : inTime ? lightest(next) : next;
      taken[chosen[k]] = true;
      inTime = inTime && add(chosen[k], 1, Double.POSITIVE_INFINITY);
    }
    return this;
  }

  /** Offers each chosen row an exchange, and returns whether any was made with time left. */
  boolean exchange() {
    // A row with a term above the whole sum is never taken. Cutting terms off there keeps the
    // loads accurate when they are subtracted again.
    double ceiling = 2 * sum();
    boolean inTime = loadWithExisting(ceiling);
    for (int k = 0; inTime && k < chosen.length; k++) {
      inTime = add(chosen[k], 1, ceiling);
    }
    boolean changed = false;
    for (int k = 0; inTime && k < chosen.length; k++) {
      add(chosen[k], -1, ceiling);
      int lightest = lightest(chosen[k]);
      if (loads[lightest] < loads[chosen[k]] - SMALLEST_GAIN * ceiling) {
        taken[chosen[k]] = false;
        taken[lightest] = true;
        chosen[k] = lightest;
        changed = true;
      }
      inTime = add(chosen[k], 1, ceiling);
    }
    return changed && inTime;
  }

  /** Returns the logarithm of the sum of the terms of the pairs that hold a chosen row. */
  double logSum() {
    return StrictMath.log(sum()) + terms.logUnit();
  }

  private double sum() {
    double sum = 0;
    for (int k = 0; k < chosen.length; k++) {
      pace.spend(workPerRow / pool.size() * (k + existing));
      for (int j = 0; j < k; j++) {
        sum += terms.term(chosen[k], chosen[j]);
      }
      sum += terms.rowSum(chosen[k], pool.size());
    }
    return sum;
  }

  List<double[]> rows() {
    return Arrays.stream(chosen).mapToObj(pool::get).toList();
  }

  /** Returns the gaps computed since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private boolean loadWithExisting(double ceiling) {
    Arrays.fill(loads, 0);
    return IntStream.range(0, existing).allMatch(j -> add(pool.size() + j, 1, ceiling));
  }

  /** Returns false if time is up. */
  private boolean add(int point, double sign, double ceiling) {
    terms.row(point, 0, loads.length, row);
    for (int j = 0; j < loads.length; j++) {
      loads[j] += sign * Math.min(row[j], ceiling);
    }
    work += workPerRow;
    return !pace.isOverAfter(workPerRow);
  }

  /** Returns the lightest free row, unless none is lighter than a given one. */
  private int lightest(int given) {
    int lightest = given;
    for (int j = 0; j < loads.length; j++) {
      if (loads[j] < loads[lightest] && !taken[j]) {
        lightest = j;
      }
    }
    return lightest;
  }
}
