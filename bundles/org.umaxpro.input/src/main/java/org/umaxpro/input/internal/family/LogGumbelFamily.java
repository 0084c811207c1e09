package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Gamma;
import org.umaxpro.input.internal.marginal.Curve;

/**
 * What Weibull and Fréchet share: the logarithm has a Gumbel distribution. Equivalently X is the
 * scale times a unit exponential variable to a power t, so the j-th moment holds Γ(1 + jt).
 */
abstract class LogGumbelFamily extends ContinuousFamily {
  private final int side;

  /** The side is that of the Gumbel distribution: 1 for Fréchet, -1 for Weibull. */
  LogGumbelFamily(String id, String summary, int side) {
    super(id, summary, List.of("shape", "scale"), List.of("location"));
    this.side = side;
  }

  @Override
  final Law fromMoments(Parameters given) {
    double mean = given.meanAboveLocation();
    // Fréchet's variance ends at a shape of 2.
    double shape = 1 / Shapes.matching(given, mean, this::cov, 1e-6, side > 0 ? 0.499 : 10);
    double scale = mean / StrictMath.exp(logMoment(1 / shape));
    return law(mean, given.std(), shape, scale).shifted(given.location());
  }

  @Override
  final Law fromNative(Parameters given) {
    double shape = given.between("shape", 0.1, 1e6);
    double scale = given.positive("scale");
    double mean = scale * StrictMath.exp(logMoment(1 / shape));
    double std = Double.isFinite(mean) ? mean * cov(1 / shape) : mean;
    return law(mean, std, shape, scale).shifted(given.location());
  }

  private Law law(double mean, double std, double shape, double scale) {
    Curve curve = ExtremeValueFamily.standard(side).affine(0, 1 / shape).exponential(scale);
    return new Law(mean, std, curve).with("shape", shape).with("scale", scale);
  }

  private double cov(double inverseShape) {
    return Math.sqrt(StrictMath.expm1(logMoment(2 * inverseShape) - 2 * logMoment(inverseShape)));
  }

  /** Commons Math computes this in plain Java, so it gives the same bits on every machine. */
  private double logMoment(double orderOverShape) {
    double t = -side * orderOverShape;
    if (t <= -1) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.abs(t) <= 0.5 ? Gamma.logGamma1p(t) : Gamma.logGamma(1 + t);
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    Estimators.Pair fit = Estimators.gumbel(Estimators.logarithms(values), side);
    return Map.of("shape", 1 / fit.second(), "scale", StrictMath.exp(fit.first()));
  }
}
