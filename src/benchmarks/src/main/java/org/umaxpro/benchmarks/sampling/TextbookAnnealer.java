package org.umaxpro.benchmarks.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The baseline: uniformly random swaps, both points' terms recomputed in O(n d), scalar doubles,
 * geometric cooling, and the best design kept. It stores the old terms and has a temperature range
 * that suits every size, so that it is no straw man.
 */
final class TextbookAnnealer {
  private static final double HOT = 0.6;
  private static final double COLD = 0.025;

  private final Contender criterion;
  private final SplittableRandom random;
  private final double[][] points;
  private final double[][] terms;

  TextbookAnnealer(Contender criterion, int n, int d, long seed) {
    this.criterion = criterion;
    random = new SplittableRandom(seed);
    points = new double[n][d];
    terms = new double[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(points[i], (i + 0.5) / n);
      for (int v = 0; v < d; v++) {
        swap(v, i, random.nextInt(i + 1));
      }
    }
    for (int i = 0; i < n; i++) {
      computeRow(i, terms[i]);
    }
  }

  double[][] run(long moves) {
    int n = points.length;
    double[] rowA = new double[n];
    double[] rowB = new double[n];
    double[][] best = copy();
    double sum = sum();
    double bestSum = sum;
    double summedAt = sum;
    double tau = HOT;
    double cooling = Math.pow(COLD / HOT, 1.0 / moves);
    for (long move = 0; move < moves; move++, tau *= cooling) {
      int v = random.nextInt(points[0].length);
      int a = random.nextInt(n);
      int b = (a + 1 + random.nextInt(n - 1)) % n;
      swap(v, a, b);
      double change = computeRow(a, rowA) + computeRow(b, rowB);
      if (change > 0 && random.nextDouble() > Math.exp(-change * n / (tau * sum))) {
        swap(v, a, b);
        continue;
      }
      for (int j = 0; j < n; j++) {
        terms[a][j] = terms[j][a] = rowA[j];
        terms[b][j] = terms[j][b] = rowB[j];
      }
      sum += change;
      if (sum < summedAt / 100) {
        sum = summedAt = sum(); // A large fall cancels digits.
      }
      if (sum < bestSum) {
        bestSum = sum;
        best = copy();
      }
    }
    return best;
  }

  /** Computes the terms of one point, and returns how much they differ from the stored ones. */
  private double computeRow(int i, double[] row) {
    double[] point = points[i];
    double change = 0;
    for (int j = 0; j < points.length; j++) {
      double product = 1;
      for (int v = 0; v < point.length; v++) {
        product *= criterion.gap(point[v], points[j][v]);
      }
      row[j] = i == j ? 0 : 1 / (product * product);
      change += row[j] - terms[i][j];
    }
    return change;
  }

  private double sum() {
    return Arrays.stream(terms).flatMapToDouble(Arrays::stream).sum() / 2;
  }

  private double[][] copy() {
    return Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
  }

  private void swap(int column, int a, int b) {
    double ofA = points[a][column];
    points[a][column] = points[b][column];
    points[b][column] = ofA;
  }
}
