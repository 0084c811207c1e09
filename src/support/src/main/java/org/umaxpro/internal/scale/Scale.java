package org.umaxpro.internal.scale;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A sample's mean and standard deviation, which stay right for values of 1e-200 or 1e200. */
public record Scale(double centre, double spread) {
  /** Measures one or more values. Equal ones have a spread of exactly 0. */
  public static Scale of(double[] values) {
    if (Arrays.stream(values).allMatch(x -> x == values[0])) {
      return new Scale(values[0], 0);
    }
    // Scaling by a power of two is exact, and keeps the squares in range.
    int exponent = Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElseThrow());
    double[] scaled = Arrays.stream(values).map(x -> Math.scalb(x, -exponent)).toArray();
    double rough = sum(scaled, x -> x) / values.length;
    double rest = sum(scaled, x -> x - rough) / values.length;
    double squares = sum(scaled, x -> (x - rough - rest) * (x - rough - rest));
    return new Scale(
        Math.scalb(rough + rest, exponent),
        Math.scalb(Math.sqrt(squares / (values.length - 1)), exponent));
  }

  /** Returns a value's distance from the centre, in spreads; 0 if there is no spread. */
  public double standardise(double value) {
    return spread == 0 ? 0 : (value / 2 - centre / 2) / (spread / 2);
  }

  /** Standardises each of some values. */
  public double[] standardise(double[] values) {
    return Arrays.stream(values).map(this::standardise).toArray();
  }

  /** DoubleStream.sum leaves its rounding to the JDK's release. */
  private static double sum(double[] values, DoubleUnaryOperator term) {
    return Arrays.stream(values).map(term).reduce(0, Double::sum);
  }
}
