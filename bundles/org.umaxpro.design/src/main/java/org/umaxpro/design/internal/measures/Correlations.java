package org.umaxpro.design.internal.measures;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.vector.Vectors;

/** Pearson correlations between columns, without holding their d × d matrix. */
final class Correlations {
  private Correlations() {}

  /** Returns the largest in absolute value; NaN unless two columns vary. */
  static double largest(double[][] columns, Monitor monitor) {
    List<double[]> varying =
        Stream.of(columns)
            .filter(column -> DoubleStream.of(column).anyMatch(x -> x != column[0]))
            .map(Correlations::standardised)
            .toList();
    double largest = varying.size() < 2 ? Double.NaN : 0;
    for (int a = 0; a < varying.size(); a++) {
      monitor.checkCancelled();
      for (int b = 0; b < a; b++) {
        largest = Math.max(largest, Math.abs(Vectors.dot(varying.get(a), varying.get(b))));
      }
    }
    return Math.min(largest, 1);
  }

  /** Returns a column with mean 0 and length 1. */
  private static double[] standardised(double[] column) {
    // Unlike sum(), reduce() rounds alike on every JDK.
    double mean = DoubleStream.of(column).reduce(0, Double::sum) / column.length;
    double[] centred = DoubleStream.of(column).map(x -> x - mean).toArray();
    double length = Math.sqrt(Vectors.dot(centred, centred));
    return DoubleStream.of(centred).map(x -> x / length).toArray();
  }
}
