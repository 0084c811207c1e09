package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.Curve;

/** The gamma distribution. */
@Component(service = MarginalFamily.class, property = "distribution.id=gamma")
public final class GammaFamily extends ContinuousFamily {
  private static final double LEAST_SHAPE = 0.01;
  private static final double GREATEST_SHAPE = 1e8;

  /** Creates the service. */
  public GammaFamily() {
    super("gamma", "Gamma", List.of("shape", "scale"), List.of("location"));
  }

  @Override
  Law fromMoments(Parameters given) {
    double mean = given.meanAboveLocation();
    Shapes.require(given, mean, 1 / Math.sqrt(GREATEST_SHAPE), 1 / Math.sqrt(LEAST_SHAPE));
    double std = given.std();
    double shape = (mean / std) * (mean / std);
    return law(mean, std, shape, mean / shape).shifted(given.location());
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    double shape = Estimators.gammaShape(values);
    return Map.of("shape", shape, "scale", Estimators.mean(values) / shape);
  }

  @Override
  public List<String> aliases() {
    return List.of("pearson-iii", "pearson-3");
  }

  @Override
  Law fromNative(Parameters given) {
    double shape = given.between("shape", LEAST_SHAPE, GREATEST_SHAPE);
    double scale = given.positive("scale");
    return law(shape * scale, Math.sqrt(shape) * scale, shape, scale).shifted(given.location());
  }

  private static Law law(double mean, double std, double shape, double scale) {
    // Tabulating the logarithm keeps relative accuracy where the lower tail nears 0.
    Curve logarithm =
        Curve.of(GammaDistribution.of(shape, 1))
            .map(
                x -> StrictMath.log(x / shape),
                t -> shape * StrictMath.exp(t),
                t -> shape * StrictMath.exp(t));
    return new Law(mean, std, logarithm.tabulated().exponential(mean))
        .with("shape", shape)
        .with("scale", scale);
  }
}
