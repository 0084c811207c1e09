package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** The energy of MaxPro and uMaxPro. A row holds the terms themselves. */
final class ProductEnergy extends Energy {
  /** Smaller terms are far below rounding, and would decay into slow subnormal numbers. */
  private static final double SMALLEST_TERM = 0x1p-60;

  private final SwapKernel kernel;
  private final boolean[] discrete;
  private final float[] halves;
  private final float[] scales;
  private final float[] squaresA;
  private final float[] squaresB;
  private final double[] exactTerms;
  private double factor = 1;

  ProductEnergy(Arrangement arrangement, SwapKernel kernel, long maxStoredValues) {
    super(arrangement, maxStoredValues);
    this.kernel = kernel;
    discrete = new boolean[gaps.length];
    halves = new float[gaps.length];
    scales = new float[gaps.length];
    for (int v = 0; v < gaps.length; v++) {
      discrete[v] = arrangement.axis(v).isDiscrete();
      halves[v] = (float) gaps[v].knee();
    }
    squaresA = new float[SwapKernel.padded(size)];
    squaresB = new float[squaresA.length];
    exactTerms = new double[size];
  }

  @Override
  void rescale(double factor) {
    this.factor = factor;
    double share = StrictMath.pow(factor, -0.5 / gaps.length);
    for (int v = 0; v < gaps.length; v++) {
      scales[v] = (float) (exact.scale(v) * share);
    }
  }

  @Override
  void exactRow(int point, float[] row) {
    exact.row(point, 0, size, exactTerms);
    for (int j = 0; j < size; j++) {
      row[j] = (float) (exactTerms[j] * factor + SMALLEST_TERM);
    }
    row[point] = 0;
  }

  @Override
  void fastRow(int point, float[] row) {
    Arrays.fill(row, 0, size, 1);
    for (int v = 0; v < gaps.length; v++) {
      if (discrete[v]) {
        gaps[v].squares(positions[v], positions[v][point], size, squaresA);
        multiplyRoots(squaresA, scales[v], row);
      } else {
        multiplyGaps(positions[v], point, halves[v], scales[v], row);
      }
    }
    for (int j = 0; j < size; j++) {
      row[j] = 1 / (row[j] * row[j]);
    }
    row[point] = 0;
  }

  @Override
  float change(int column, int a, int b, float[] rowA, float[] rowB) {
    return discrete[column]
        ? discreteChange(column, a, b, rowA, rowB)
        : kernel.change(positions[column], halves[column], a, b, rowA, rowB);
  }

  @Override
  void update(int column, int a, int b, float[] rowA, float[] rowB) {
    if (discrete[column]) {
      squareGaps(column, a, b);
      for (int j = 0; j < size; j++) {
        float ratio = squaresA[j] / squaresB[j];
        rowA[j] *= ratio;
        rowB[j] /= ratio;
      }
      return;
    }
    float[] x = positions[column];
    float half = halves[column];
    float fromA = SwapKernel.antipode(x[a], half);
    float fromB = SwapKernel.antipode(x[b], half);
    for (int j = 0; j < size; j++) {
      float root = (half - Math.abs(x[j] - fromA)) / (half - Math.abs(x[j] - fromB));
      float ratio = root * root;
      rowA[j] *= ratio;
      rowB[j] /= ratio;
    }
  }

  private float discreteChange(int column, int a, int b, float[] rowA, float[] rowB) {
    squareGaps(column, a, b);
    float[] changes = squaresA;
    float[] others = squaresB;
    for (int j = 0; j < size; j++) {
      float p = changes[j];
      float q = others[j];
      changes[j] = (p - q) * (rowA[j] / q - rowB[j] / p);
    }
    return sumWithout(changes, a, b);
  }

  private void squareGaps(int column, int a, int b) {
    float[] x = positions[column];
    gaps[column].squares(x, x[a], size, squaresA);
    gaps[column].squares(x, x[b], size, squaresB);
  }

  private void multiplyGaps(float[] x, int point, float half, float scale, float[] products) {
    float from = SwapKernel.antipode(x[point], half);
    for (int j = 0; j < size; j++) {
      products[j] *= scale * (half - Math.abs(x[j] - from));
    }
  }

  private void multiplyRoots(float[] squares, float scale, float[] products) {
    for (int j = 0; j < size; j++) {
      products[j] *= scale * (float) Math.sqrt(squares[j]);
    }
  }
}
