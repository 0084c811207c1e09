package org.umaxpro.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A rising map of the margin that keeps 0 in place, on which the margin may be much simpler. A
 * capacity less a product is nearly a plane in the logarithm of that product, and a margin that
 * grows wildly far from failure is tame in its inverse hyperbolic sine.
 *
 * @param length the margin at which the map begins to bend; negative for a logarithm whose pole
 *     lies above 0
 */
record MarginScale(Kind kind, double length) {
  static final MarginScale PLAIN = new MarginScale(Kind.PLAIN, 1);

  /** How far a logarithm's pole lies beyond the runs, relative to their margins' range. */
  private static final double[] GAPS = {0.003, 0.01, 0.03, 0.06, 0.12, 0.25, 0.5, 1, 2, 4};

  /** Where the inverse hyperbolic sine bends, relative to the largest margin. */
  private static final double[] BENDS = {0.3, 0.1, 0.03, 0.01, 1e-3, 1e-4, 1e-5};

  enum Kind {
    PLAIN,
    LOGARITHM,
    ASINH
  }

  /** Returns the scales worth trying for margins that differ, the plain one first. */
  static List<MarginScale> candidates(double[] margins) {
    DoubleSummaryStatistics range = Arrays.stream(margins).summaryStatistics();
    double least = Math.min(0, range.getMin());
    double most = Math.max(0, range.getMax());
    List<MarginScale> bent = new ArrayList<>();
    for (double gap : GAPS) {
      bent.add(new MarginScale(Kind.LOGARITHM, gap * (most - least) - least));
      bent.add(new MarginScale(Kind.LOGARITHM, -gap * (most - least) - most));
    }
    for (double bend : BENDS) {
      bent.add(new MarginScale(Kind.ASINH, bend * Math.max(most, -least)));
    }
    // Stretching a gap between the runs and 0 would put failure out of reach, on no evidence.
    double unseen = Math.max(range.getMin(), -range.getMax());
    bent.removeIf(scale -> Math.abs(scale.length) < unseen);
    bent.add(0, PLAIN);
    return bent;
  }

  double apply(double margin) {
    double x = margin / length;
    return switch (kind) {
      case PLAIN -> margin;
      case LOGARITHM -> length * StrictMath.log1p(x);
      case ASINH -> length * Math.copySign(StrictMath.log(Math.abs(x) + Math.sqrt(1 + x * x)), x);
    };
  }

  double invert(double scaled) {
    return switch (kind) {
      case PLAIN -> scaled;
      case LOGARITHM -> length * (StrictMath.exp(scaled / length) - 1);
      case ASINH -> {
        double grown = StrictMath.exp(scaled / length);
        yield length * (grown - 1 / grown) / 2;
      }
    };
  }

  double logSlope(double margin) {
    double x = margin / length;
    return switch (kind) {
      case PLAIN -> 0;
      case LOGARITHM -> -StrictMath.log1p(x);
      case ASINH -> -StrictMath.log1p(x * x) / 2;
    };
  }
}
