package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.vector.Vectors;

/** Points at which a margin's sign is in doubt, each for an equal part of the interval's width. */
final class DoubtfulPoints {
  private final InputModel inputs;
  private final double[][] points;
  private final Map<Fit, double[]> blame = new LinkedHashMap<>();

  DoubtfulPoints(SystemMargin margin, TailIntegral integral, int count) {
    inputs = margin.inputs();
    List<TailIntegral.Particle> doubtful =
        integral.particles().stream().filter(p -> p.margin().isSignInDoubt()).toList();
    points =
        Points.resampled(doubtful, count).stream()
            .map(TailIntegral.Particle::point)
            .toArray(double[][]::new);
    double[] squares = new double[points.length];
    for (Fit fit : margin.fits()) {
      double[] widths =
          Arrays.stream(margin.atDoubting(points, fit::equals))
              .mapToDouble(DoubtfulPoints::width)
              .toArray();
      Arrays.setAll(squares, j -> squares[j] + widths[j] * widths[j]);
      blame.put(fit, widths);
    }
    // Where no surrogate's doubt alone changes the margin, all of them together do.
    double even = 1 / Math.sqrt(blame.size());
    blame
        .values()
        .forEach(
            own -> Arrays.setAll(own, j -> squares[j] > 0 ? own[j] / Math.sqrt(squares[j]) : even));
  }

  List<double[]> points() {
    return List.of(points);
  }

  /** Returns each surrogate's part in the doubt at each point. The parts' squares sum to 1. */
  Map<Fit, double[]> blame() {
    return blame;
  }

  /**
   * Returns the mean correlation of the errors at two of the points. An integral's error has this
   * share of the variance that it would have if all points erred together.
   */
  double coherence() {
    double[][] physical =
        Arrays.stream(points).map(u -> Points.physical(inputs, u)).toArray(double[][]::new);
    double sum = 0;
    for (Map.Entry<Fit, double[]> each : blame.entrySet()) {
      double[][] covariance = each.getKey().surrogate().covariance(physical);
      double[] weights = new double[points.length];
      Arrays.setAll(
          weights,
          j -> covariance[j][j] > 0 ? each.getValue()[j] / Math.sqrt(covariance[j][j]) : 0);
      for (int j = 0; j < weights.length; j++) {
        sum += weights[j] * Vectors.dot(covariance[j], weights);
      }
    }
    return sum > 0 ? Math.min(1, sum / points.length / points.length) : 1;
  }

  private static double width(Band band) {
    double width = band.high() - band.low();
    return Double.isNaN(width) ? 0 : Math.min(1e100, width);
  }
}
