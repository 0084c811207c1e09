package org.umaxpro.internal.vector;

import java.util.function.DoubleSupplier;

/** Arithmetic on points. No argument is changed. */
public final class Vectors {
  private Vectors() {}

  /** Returns the scalar product. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns the length. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns the squared distance over the coordinates of the first point. */
  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  /** Returns ofA a + ofB b. */
  public static double[] combine(double ofA, double[] a, double ofB, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = ofA * a[i] + ofB * b[i];
    }
    return sum;
  }

  /** Returns a + factor b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    return combine(1, a, factor, b);
  }

  /** Returns a - b. */
  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  /** Returns factor a. */
  public static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** Returns the vector with a given length, or zeros for zeros. */
  public static double[] withLength(double length, double[] a) {
    double norm = norm(a);
    return times(norm > 0 ? length / norm : 0, a);
  }

  /** Returns the vector, shortened to a length if it is longer. */
  public static double[] atMost(double length, double[] a) {
    return norm(a) > length ? withLength(length, a) : a;
  }

  /** Returns a unit vector along an axis. */
  public static double[] axis(int dimension, int index) {
    double[] unit = new double[dimension];
    unit[index] = 1;
    return unit;
  }

  /** Returns independent standard normal numbers. */
  public static double[] gaussian(int dimension, DoubleSupplier normal) {
    double[] point = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      point[i] = normal.getAsDouble();
    }
    return point;
  }
}
