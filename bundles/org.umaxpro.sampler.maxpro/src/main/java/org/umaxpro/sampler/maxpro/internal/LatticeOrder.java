package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * {@link PrefixOrder} for a lattice, in O(n log n).
 *
 * <p>Among m placed points, a waiting point's load comes almost wholly from those at one of the few
 * times n/m heaviest differences. So placing a point adds only those terms, and the next point is
 * the lightest of as many waiting ones. The first points are chosen exactly.
 */
final class LatticeOrder {
  /**
   * How many placed points count towards a load, on each side. At 10,000 x 10, prefixes come within
   * 2% of the exact order's psi.
   */
  private static final int NEIGHBOURS = 16;

  private final int size;
  private final int[] heaviestFirst;
  private final double[] terms;
  private final double[] loads;

  /** The placed points in order, and then the waiting ones. */
  private final int[] points;

  private LatticeOrder(Lattice lattice, UniformRandomProvider random) {
    size = lattice.size();
    double[] byDifference = lattice.terms();
    heaviestFirst = heaviestFirst(byDifference);
    terms = Arrays.stream(heaviestFirst).mapToDouble(k -> byDifference[k]).toArray();
    loads = new double[size];
    points = ArraySampler.shuffle(random, IntStream.range(0, size).toArray());
  }

  /** Returns the points, first to last. If time runs out, the last are in random order. */
  static int[] of(Lattice lattice, UniformRandomProvider random, Pace pace) {
    var order = new LatticeOrder(lattice, random);
    int n = order.size;
    for (int placed = 1; placed < n; placed++) {
      int reach = (int) Math.min(n / 2, (long) NEIGHBOURS * n / placed);
      if (pace.isOverAfter(4L * reach)) {
        break;
      }
      order.addLoads(order.points[placed - 1], reach);
      int window = Math.min(n - placed, 2 * reach);
      order.placeLightest(placed, placed + random.nextInt(n - placed - window + 1), window);
    }
    return order.points;
  }

  private void addLoads(int point, int reach) {
    for (int k = 0; k < reach; k++) {
      loads[Lattice.next(point, heaviestFirst[k], size)] += terms[k];
      loads[Lattice.next(point, size - heaviestFirst[k], size)] += terms[k];
    }
  }

  private void placeLightest(int placed, int from, int count) {
    int lightest = from;
    double least = Double.POSITIVE_INFINITY;
    for (int k = from; k < from + count; k++) {
      if (loads[points[k]] < least) {
        least = loads[points[k]];
        lightest = k;
      }
    }
    int point = points[lightest];
    points[lightest] = points[placed];
    points[placed] = point;
  }

  /** Positive doubles sort as their bits do, and the low bits are free to carry the difference. */
  private static int[] heaviestFirst(double[] terms) {
    long[] keys = new long[terms.length - 1];
    Arrays.setAll(keys, k -> -(Double.doubleToLongBits(terms[k + 1]) >>> 32 << 32) | (k + 1));
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
