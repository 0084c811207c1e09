package org.umaxpro.surrogate.internal;

import org.umaxpro.internal.vector.Vectors;

/** The one loop in which all the cubic work is done. */
final class Rows {
  private Rows() {}

  /**
   * Subtracts a combination of the first rows from a range of a target. Sums run down the rows and
   * never along one, so the JIT can vectorise them without changing a bit of the result.
   *
   * @param weights one for each row that takes part
   */
  static void subtract(double[] target, double[][] rows, double[] weights, int from, int to) {
    int k = 0;
    for (; k + 1 < weights.length; k += 2) {
      subtractTwo(target, rows[k], weights[k], rows[k + 1], weights[k + 1], from, to);
    }
    if (k < weights.length) {
      subtractTwo(target, rows[k], weights[k], rows[k], 0, from, to);
    }
  }

  /** Returns one entry of each of the first rows. */
  static double[] column(double[][] rows, int count, int index) {
    double[] column = new double[count];
    for (int k = 0; k < count; k++) {
      column[k] = rows[k][index];
    }
    return column;
  }

  static void scale(double[] target, double factor) {
    for (int j = 0; j < target.length; j++) {
      target[j] *= factor;
    }
  }

  /** Removes a target's part along a unit vector, and returns that part's length. */
  static double removeAlong(double[] target, double[] unit) {
    double along = Vectors.dot(target, unit);
    subtractTwo(target, unit, along, unit, 0, 0, target.length);
    return along;
  }

  private static void subtractTwo(
      double[] target, double[] a, double ofA, double[] b, double ofB, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] -= ofA * a[j] + ofB * b[j];
    }
  }
}
