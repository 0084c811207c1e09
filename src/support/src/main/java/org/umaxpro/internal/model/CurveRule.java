package org.umaxpro.internal.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.text.Figures;

/** A way to take one number from a curve. Its {@code toString} goes into fingerprints. */
public sealed interface CurveRule {
  /** Returns the number, or says why the curve does not have it. */
  double apply(Curve curve) throws RunFailedException;

  /** The value at an abscissa, interpolated. */
  record At(double x) implements CurveRule {
    /** Solvers print six digits, so a curve that is meant to end at x may stop just short. */
    private static final double ROUNDING = 1e-5;

    @Override
    public double apply(Curve curve) throws RunFailedException {
      DoubleSummaryStatistics range = Arrays.stream(curve.x()).summaryStatistics();
      double nearest = Math.max(range.getMin(), Math.min(range.getMax(), x));
      if (Math.abs(nearest - x) > ROUNDING * Math.abs(x)) {
        throw new RunFailedException(
            "there is no value at "
                + Figures.of(x)
                + ", as "
                + curve.axis()
                + " goes from "
                + Figures.of(range.getMin())
                + " to "
                + Figures.of(range.getMax()));
      }
      return curve.valueAt(nearest);
    }

    @Override
    public String toString() {
      return "at " + Decimals.exact(x);
    }
  }

  /** A number that sums up the whole curve. */
  enum Whole implements CurveRule {
    MIN,
    MAX,
    ABSMAX,
    /** Weighted by the spacing of the points, which a solver makes uneven. */
    MEAN,
    FIRST,
    LAST,
    /** By the trapezoidal rule, along the path: where x turns back, area is taken away. */
    INTEGRAL,
    X_AT_MIN,
    X_AT_MAX;

    @Override
    public double apply(Curve curve) {
      double[] x = curve.x();
      double[] y = curve.y();
      return switch (this) {
        case MIN -> y[highest(y, v -> -v)];
        case MAX -> y[highest(y, v -> v)];
        case ABSMAX -> Math.abs(y[highest(y, Math::abs)]);
        case MEAN -> mean(x, y);
        case FIRST -> y[0];
        case LAST -> y[y.length - 1];
        case INTEGRAL -> sum(y, i -> (x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2);
        case X_AT_MIN -> x[highest(y, v -> -v)];
        case X_AT_MAX -> x[highest(y, v -> v)];
      };
    }

    private static int highest(double[] y, DoubleUnaryOperator height) {
      int best = 0;
      for (int i = 1; i < y.length; i++) {
        best = height.applyAsDouble(y[i]) > height.applyAsDouble(y[best]) ? i : best;
      }
      return best;
    }

    private static double mean(double[] x, double[] y) {
      double length = sum(y, i -> Math.abs(x[i] - x[i - 1]));
      return length == 0
          ? Arrays.stream(y).sum() / y.length
          : sum(y, i -> Math.abs(x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2) / length;
    }

    private static double sum(double[] y, IntToDoubleFunction ofSegment) {
      return IntStream.range(1, y.length).mapToDouble(ofSegment).sum();
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
