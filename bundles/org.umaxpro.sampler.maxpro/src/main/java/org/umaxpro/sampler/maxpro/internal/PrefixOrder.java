package org.umaxpro.sampler.maxpro.internal;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An order of the new points in which every prefix is well spread: each next point is the one whose
 * terms with those before it, the existing ones included, add up to least. A periodic criterion
 * cannot tell one place from another, so its prefixes stay statistically uniform.
 *
 * @param points the new points, first to last
 * @param logSum the logarithm of the sum of all terms, which ordering meets once each; NaN if time
 *     ran out, and the last points are in random order
 */
@SuppressWarnings("ArrayRecordComponent") // A private result, read once.
record PrefixOrder(int[] points, double logSum) {

  static PrefixOrder of(Arrangement arrangement, UniformRandomProvider random, Pace pace) {
    Problem problem = arrangement.problem();
    int n = problem.size();
    int movable = problem.movable();
    long workPerRow = (long) n * problem.dimension();
    var terms = new PairTerms(arrangement);
    // Points that are still waiting stay at the front, so that each row is one contiguous run.
    int[] points = IntStream.range(0, movable).toArray();
    double[] loads = new double[movable];
    for (int k = movable - 1; k > 0; k--) {
      exchange(terms, points, loads, k, random.nextInt(k + 1));
    }

    double sum = 0;
    double[] row = new double[n];
    for (int placed = n - 1; placed >= 0; placed--) {
      if (pace.isOverAfter(workPerRow)) {
        sum = Double.NaN;
        break;
      }
      if (placed < movable) {
        exchange(terms, points, loads, placed, lightest(loads, placed + 1));
        sum += loads[placed];
      }
      terms.row(placed, 0, placed, row);
      for (int j = 0; j < Math.min(placed, movable); j++) {
        loads[j] += row[j];
      }
      for (int j = movable; j < placed; j++) {
        // Existing points that tie would make every design infinitely bad.
        sum += Double.isFinite(row[j]) ? row[j] : 0;
      }
    }
    int[] firstToLast = IntStream.range(0, movable).map(k -> points[movable - 1 - k]).toArray();
    return new PrefixOrder(firstToLast, StrictMath.log(sum) + terms.logUnit());
  }

  private static int lightest(double[] loads, int count) {
    int lightest = 0;
    for (int j = 1; j < count; j++) {
      if (loads[j] < loads[lightest]) {
        lightest = j;
      }
    }
    return lightest;
  }

  private static void exchange(PairTerms terms, int[] points, double[] loads, int a, int b) {
    terms.swapPoints(a, b);
    int point = points[a];
    points[a] = points[b];
    points[b] = point;
    double load = loads[a];
    loads[a] = loads[b];
    loads[b] = load;
  }
}
