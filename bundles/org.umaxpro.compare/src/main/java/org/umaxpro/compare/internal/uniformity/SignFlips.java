package org.umaxpro.compare.internal.uniformity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;

/**
 * Tests whether independent groups of designs agree on which regions get too many points.
 *
 * <p>Pearson's chi-square sums the products of the groups' excess counts over all pairs of groups.
 * The products of a group with itself depend on how a design's points repel or align, which is why
 * the textbook test fails for hypercubes and lattices. They are left out here; the rest has mean
 * zero for any uniform sampler. Its distribution comes from flipping the sign of each group's
 * excess at random (a wild bootstrap), which keeps the dependence within groups. Several partitions
 * are tested by their largest standardised sum, so that trying many costs no validity.
 */
final class SignFlips {
  /** One bit of a long gives each group its sign. */
  static final int MOST_GROUPS = Long.SIZE;

  private static final int MOST_FLIPS = 99_999;

  /** Flipping stops once the p-value is known to about 7% (Besag and Clifford, 1991). */
  private static final int ENOUGH_EXCEEDANCES = 200;

  static final double SMALLEST_P = 1.0 / (MOST_FLIPS + 1);

  /** The lower triangle of products for each partition, scaled to a sum of variance 1. */
  private final List<double[][]> products = new ArrayList<>();

  /** Those that are not all zero, as they are for the columns of a Latin hypercube. */
  private final List<double[][]> varying = new ArrayList<>();

  private final int groups;

  SignFlips(List<Tally> tallies, Monitor monitor) {
    groups = tallies.get(0).groups();
    tallies.forEach(tally -> products.add(products(tally, monitor)));
  }

  private double[][] products(Tally tally, Monitor monitor) {
    double[][] triangle = new double[groups][];
    Arrays.setAll(triangle, double[]::new);
    double[] excess = new double[groups];
    for (int region = 0; region < tally.regions(); region++) {
      monitor.checkCancelled();
      for (int g = 0; g < groups; g++) {
        excess[g] = tally.excess(g, region) / Math.sqrt(tally.volume(region));
        for (int h = 0; h < g; h++) {
          triangle[g][h] += excess[g] * excess[h];
        }
      }
    }
    double squares = 0;
    for (double[] row : triangle) {
      for (double product : row) {
        squares += product * product;
      }
    }
    if (squares > 0) {
      double norm = Math.sqrt(squares);
      Arrays.stream(triangle).forEach(row -> Arrays.setAll(row, h -> row[h] / norm));
      varying.add(triangle);
    }
    return triangle;
  }

  /** Returns a partition's sum, which has mean 0 and variance 1 for a uniform sampler. */
  double score(int partition) {
    return sum(products.get(partition), signs(0));
  }

  double pValue(UniformRandomProvider random, Monitor monitor) {
    // Counts are whole numbers, so ties are real, and must not be lost to rounding.
    double observed = largestSum(signs(0)) - 1e-9;
    int exceedances = 0;
    for (int flips = 1; flips <= MOST_FLIPS; flips++) {
      monitor.checkCancelled();
      if (largestSum(signs(random.nextLong())) >= observed && ++exceedances == ENOUGH_EXCEEDANCES) {
        return (double) exceedances / flips;
      }
    }
    return (exceedances + 1.0) / (MOST_FLIPS + 1);
  }

  private double[] signs(long bits) {
    double[] signs = new double[groups];
    Arrays.setAll(signs, g -> 1.0 - 2 * ((bits >>> g) & 1));
    return signs;
  }

  private double largestSum(double[] signs) {
    return varying.stream().mapToDouble(triangle -> sum(triangle, signs)).max().orElse(0);
  }

  /** Sums columns first, since the JIT vectorises that loop but not a running total. */
  private static double sum(double[][] triangle, double[] signs) {
    double[] columns = new double[signs.length];
    for (int g = 1; g < triangle.length; g++) {
      double[] row = triangle[g];
      double sign = signs[g];
      for (int h = 0; h < row.length; h++) {
        columns[h] += sign * row[h];
      }
    }
    double total = 0;
    for (int h = 0; h < columns.length; h++) {
      total += signs[h] * columns[h];
    }
    return total;
  }
}
