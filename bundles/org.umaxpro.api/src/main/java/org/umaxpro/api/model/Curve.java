package org.umaxpro.api.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;

/**
 * A response that is a sequence of points, such as a time history or a load path. The points keep
 * the model's order, so x may repeat or turn back, and runs may differ in their x. Immutable.
 *
 * @since 1.1
 */
public final class Curve {
  /** The most points in one curve. */
  public static final int MAX_POINTS = 1_000_000;

  private final String axis;
  private final double[] x;
  private final double[] y;

  private Curve(String axis, double[] x, double[] y) {
    this.axis = axis;
    this.x = x;
    this.y = y;
  }

  /**
   * Makes a curve from copies of its coordinates.
   *
   * @param axis what x is, such as {@code time}; the same in every run
   * @param x the abscissae
   * @param y the values
   * @return the curve
   * @throws InvalidInputException unless there are from 1 to {@link #MAX_POINTS} pairs, all finite
   */
  public static Curve of(String axis, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new InvalidInputException(
          "a curve has "
              + y.length
              + " values for "
              + x.length
              + " of "
              + axis
              + "; give one each");
    }
    if (y.length < 1 || y.length > MAX_POINTS) {
      throw new InvalidInputException(
          "a curve has " + y.length + " points; give from 1 to " + MAX_POINTS);
    }
    for (int i = 0; i < y.length; i++) {
      if (!Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
        throw new InvalidInputException(
            "point " + (i + 1) + " of a curve is not finite: (" + x[i] + ", " + y[i] + ")");
      }
    }
    return new Curve(axis, x.clone(), y.clone());
  }

  /**
   * Makes a curve from a vector, on the axis {@code index}: 1, 2, 3 and so on.
   *
   * @param y the values
   * @return the curve
   * @throws InvalidInputException unless there are from 1 to {@link #MAX_POINTS} values, all finite
   */
  public static Curve indexed(double... y) {
    return of("index", IntStream.rangeClosed(1, y.length).asDoubleStream().toArray(), y);
  }

  /** {@return what x is, such as {@code time}} */
  public String axis() {
    return axis;
  }

  /** {@return the number of points} */
  public int size() {
    return y.length;
  }

  /** {@return a copy of the abscissae} */
  public double[] x() {
    return x.clone();
  }

  /** {@return a copy of the values} */
  public double[] y() {
    return y.clone();
  }

  /**
   * Interpolates linearly where the curve first reaches an abscissa. It never extrapolates.
   *
   * @param at the abscissa
   * @return the value there, or NaN if the curve does not reach it
   */
  public double valueAt(double at) {
    for (int i = 0; i < x.length; i++) {
      if (x[i] == at) {
        return y[i];
      }
      if (i > 0 && Math.min(x[i - 1], x[i]) < at && at < Math.max(x[i - 1], x[i])) {
        return y[i - 1] + (at - x[i - 1]) / (x[i] - x[i - 1]) * (y[i] - y[i - 1]);
      }
    }
    return Double.NaN;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve that
        && axis.equals(that.axis)
        && Arrays.equals(x, that.x)
        && Arrays.equals(y, that.y);
  }

  @Override
  public int hashCode() {
    return Objects.hash(axis, Arrays.hashCode(x), Arrays.hashCode(y));
  }

  @Override
  public String toString() {
    return "a curve of " + y.length + " points over " + axis;
  }
}
