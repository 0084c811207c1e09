package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.Curve;

/** The triangular distribution. Two moments fix only a symmetric one. */
@Component(service = MarginalFamily.class, property = "distribution.id=triangular")
public final class TriangularFamily extends ContinuousFamily {
  /** Creates the service. */
  public TriangularFamily() {
    super("triangular", "Triangular", List.of("min", "mode", "max"), List.of());
  }

  @Override
  Law fromMoments(Parameters given) {
    double mean = given.number("mean");
    double half = Math.sqrt(6) * given.std();
    return law(mean - half, mean, mean + half);
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    throw new InvalidInputException(
        "a triangular distribution is not fitted, because its bounds and mode are a matter of judgement; state them, or fit a beta distribution between min and max");
  }

  @Override
  public List<String> aliases() {
    return List.of("triangle", "triang");
  }

  @Override
  Law fromNative(Parameters given) {
    double min = given.number("min");
    double max = given.max(min);
    return law(min, given.between("mode", min, max), max);
  }

  private static Law law(double min, double mode, double max) {
    double rise = mode - min;
    double fall = max - mode;
    double std = Math.sqrt((rise * rise + rise * fall + fall * fall) / 18);
    Curve curve = Curve.of(TriangularDistribution.of(min, mode, max));
    return new Law(mode + (fall - rise) / 3, std, curve)
        .with("min", min)
        .with("mode", mode)
        .with("max", max);
  }
}
