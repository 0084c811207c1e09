package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.LogUniformDistribution;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.Curve;

/** The distribution whose logarithm is uniform: every decade is equally likely. */
@Component(service = MarginalFamily.class, property = "distribution.id=log-uniform")
public final class LogUniformFamily extends ContinuousFamily {
  /** Creates the service. */
  public LogUniformFamily() {
    super("log-uniform", "Uniform in the logarithm", List.of("min", "max"), List.of());
  }

  @Override
  Law fromMoments(Parameters given) {
    double mean = given.positive("mean");
    double span = Shapes.matching(given, mean, LogUniformFamily::cov, 1e-6, 200);
    double min = mean * span / StrictMath.expm1(span);
    return law(min, min * StrictMath.exp(span));
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    return Map.of("min", values[0], "max", values[values.length - 1]);
  }

  @Override
  public List<String> aliases() {
    return List.of("reciprocal");
  }

  @Override
  boolean isPositive() {
    return true;
  }

  @Override
  Law fromNative(Parameters given) {
    double min = given.positive("min");
    return law(min, given.max(min));
  }

  private static Law law(double min, double max) {
    double span = StrictMath.log1p((max - min) / min);
    double mean = (max - min) / span;
    return new Law(mean, mean * cov(span), Curve.of(LogUniformDistribution.of(min, max)))
        .with("min", min)
        .with("max", max);
  }

  /** Returns the coefficient of variation for a span of ln(max/min). */
  private static double cov(double span) {
    double half = span / 2;
    double square = half * half;
    // The series of h coth h - 1 avoids its cancellation.
    return Math.sqrt(
        half < 0.02
            ? square / 3 * (1 - square / 15 * (1 - 2 * square / 21))
            : half / StrictMath.tanh(half) - 1);
  }
}
