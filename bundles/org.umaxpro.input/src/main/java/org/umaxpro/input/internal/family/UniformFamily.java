package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.Curve;

/** The continuous uniform distribution. */
@Component(service = MarginalFamily.class, property = "distribution.id=uniform")
public final class UniformFamily extends ContinuousFamily {
  /** Creates the service. */
  public UniformFamily() {
    super("uniform", "Uniform", List.of("min", "max"), List.of());
  }

  @Override
  Law fromMoments(Parameters given) {
    double mean = given.number("mean");
    double half = Math.sqrt(3) * given.std();
    return law(mean - half, mean + half);
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    return Map.of("min", values[0], "max", values[values.length - 1]);
  }

  @Override
  public List<String> aliases() {
    return List.of("rectangular", "unif");
  }

  @Override
  Law fromNative(Parameters given) {
    double min = given.number("min");
    return law(min, given.max(min));
  }

  private static Law law(double min, double max) {
    Curve curve = Curve.of(UniformContinuousDistribution.of(min, max));
    return new Law(min / 2 + max / 2, (max - min) / Math.sqrt(12), curve)
        .with("min", min)
        .with("max", max);
  }
}
