package org.umaxpro.design.internal.measures;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.Criterion;

/**
 * Compares one point with all before it, a column at a time. Each column extends the products and
 * distances of those before, so one pass measures the projections onto all leading columns.
 */
final class PairScan {
  private static final int MORRIS_MITCHELL_POWER = 15;

  /** The mean of the wrap-around kernel over uniform points, in each column. */
  private static final double KERNEL_MEAN = 4.0 / 3;

  private final Gaps direct;
  private final Gaps periodic;

  /** The product of wrap-around kernels, each divided by its mean. */
  private final double[] kernels;

  private PairScan(int points) {
    direct = new Gaps(points);
    periodic = new Gaps(points);
    kernels = new double[points];
  }

  /** Returns the criteria of the first {@code from} columns, of one more, and so on up to all. */
  static List<Map<Criterion, Double>> measure(double[][] columns, int from, Monitor monitor) {
    int n = columns[0].length;
    var scan = new PairScan(n);
    List<Totals> totals =
        IntStream.rangeClosed(from, columns.length).mapToObj(Totals::new).toList();
    for (int i = 1; i < n; i++) {
      monitor.checkCancelled();
      scan.start(i);
      for (int v = 0; v < columns.length; v++) {
        scan.extend(columns[v], i);
        if (v + 1 >= from) {
          totals.get(v + 1 - from).add(scan, i);
        }
      }
      monitor.progress("Measuring", (long) i * (i + 1) / 2, (long) n * (n - 1) / 2);
    }
    return totals.stream().map(total -> total.criteria(n)).toList();
  }

  private void start(int point) {
    direct.reset(point);
    periodic.reset(point);
    Arrays.fill(kernels, 0, point, 1);
  }

  private void extend(double[] column, int point) {
    for (int j = 0; j < point; j++) {
      double gap = Math.abs(column[point] - column[j]);
      direct.extend(j, gap);
      periodic.extend(j, Math.min(gap, 1 - gap));
      kernels[j] *= 1.125 - 0.75 * gap * (1 - gap);
    }
  }

  /** For each earlier point, the product of its gaps and the sum of their squares. */
  private static final class Gaps {
    private static final int STEP = 128;
    private static final double LARGE = Math.scalb(1.0, STEP);

    private final double[] products;
    private final int[] exponents;
    private final double[] squares;

    Gaps(int points) {
      products = new double[points];
      exponents = new int[points];
      squares = new double[points];
    }

    void reset(int count) {
      Arrays.fill(products, 0, count, 1);
      Arrays.fill(exponents, 0, count, 0);
      Arrays.fill(squares, 0, count, 0);
    }

    void extend(int j, double gap) {
      double product = products[j] * gap;
      // Scaling by a power of two is exact, and keeps the product from underflowing.
      while (product < 1 / LARGE && product > 0) {
        product *= LARGE;
        exponents[j] -= STEP;
      }
      products[j] = product;
      squares[j] += gap * gap;
    }
  }

  /** The sums and minima over all pairs, for one number of columns. */
  private static final class Totals {
    private final int dimension;
    private final InversePowers maxpro = new InversePowers(2);
    private final InversePowers umaxpro = new InversePowers(2);
    private final InversePowers distances = new InversePowers(MORRIS_MITCHELL_POWER);
    private double leastSquare = Double.POSITIVE_INFINITY;
    private double leastPeriodicSquare = Double.POSITIVE_INFINITY;
    private double kernelExcess;

    Totals(int dimension) {
      this.dimension = dimension;
    }

    void add(PairScan scan, int count) {
      double excess = 0;
      for (int j = 0; j < count; j++) {
        maxpro.add(scan.direct.products[j], scan.direct.exponents[j]);
        umaxpro.add(scan.periodic.products[j], scan.periodic.exponents[j]);
        distances.add(Math.sqrt(scan.direct.squares[j]), 0);
        leastSquare = Math.min(leastSquare, scan.direct.squares[j]);
        leastPeriodicSquare = Math.min(leastPeriodicSquare, scan.periodic.squares[j]);
        // Taking off the mean term by term spares the total a cancellation.
        excess += scan.kernels[j] - 1;
      }
      kernelExcess += excess;
    }

    Map<Criterion, Double> criteria(int n) {
      double ownExcess = n * (StrictMath.pow(1.5 / KERNEL_MEAN, dimension) - 1);
      Map<Criterion, Double> values = new EnumMap<>(Criterion.class);
      values.put(Criterion.MAXPRO, maxpro.rootOfMean(dimension));
      values.put(Criterion.UMAXPRO, umaxpro.rootOfMean(dimension));
      values.put(
          Criterion.WD2_SQUARED,
          (ownExcess + 2 * kernelExcess) / n / n * StrictMath.pow(KERNEL_MEAN, dimension));
      values.put(Criterion.MAXIMIN, n > 1 ? Math.sqrt(leastSquare) : Double.NaN);
      values.put(Criterion.PERIODIC_MAXIMIN, n > 1 ? Math.sqrt(leastPeriodicSquare) : Double.NaN);
      values.put(Criterion.MORRIS_MITCHELL, distances.rootOfMean(MORRIS_MITCHELL_POWER));
      return Collections.unmodifiableMap(values);
    }
  }
}
