package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.umaxpro.input.internal.marginal.Curve;

/** What the two Gumbel families share: they mirror each other. */
abstract class ExtremeValueFamily extends ContinuousFamily {
  private static final double EULER = 0.5772156649015329;
  private static final double STD = Math.PI / Math.sqrt(6);

  private final int side;

  /** The side is that of the long tail: 1 for maxima, -1 for minima. */
  ExtremeValueFamily(String id, String summary, int side) {
    super(id, summary, List.of("location", "scale"), List.of());
    this.side = side;
  }

  /** Returns the curve with location 0 and scale 1. */
  static Curve standard(int side) {
    Curve maxima = Curve.of(GumbelDistribution.of(0, 1));
    return side > 0 ? maxima : maxima.mirrored();
  }

  @Override
  final Law fromMoments(Parameters given) {
    double mean = given.number("mean");
    double std = given.std();
    return law(mean, std, mean - side * EULER * std / STD, std / STD);
  }

  @Override
  final Law fromNative(Parameters given) {
    double location = given.number("location");
    double scale = given.positive("scale");
    return law(location + side * EULER * scale, STD * scale, location, scale);
  }

  private Law law(double mean, double std, double location, double scale) {
    return new Law(mean, std, standard(side).affine(location, scale))
        .with("location", location)
        .with("scale", scale);
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    Estimators.Pair fit = Estimators.gumbel(values, side);
    return Map.of("location", fit.first(), "scale", fit.second());
  }
}
