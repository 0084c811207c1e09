package org.umaxpro.statistics.internal.rare;

/** Arithmetic on points of standard normal space. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int v = 0; v < a.length; v++) {
      sum += a[v] * b[v];
    }
    return sum;
  }

  static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int v = 0; v < a.length; v++) {
      sum += (a[v] - b[v]) * (a[v] - b[v]);
    }
    return sum;
  }

  static double[] combine(double ofA, double[] a, double ofB, double[] b) {
    double[] sum = new double[a.length];
    for (int v = 0; v < sum.length; v++) {
      sum[v] = ofA * a[v] + ofB * b[v];
    }
    return sum;
  }

  static double[] scaled(double factor, double[] a) {
    return combine(factor, a, 0, a);
  }
}
