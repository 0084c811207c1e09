package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.Curve;
import org.umaxpro.internal.text.Figures;

/** The exponential distribution. */
@Component(service = MarginalFamily.class, property = "distribution.id=exponential")
public final class ExponentialFamily extends ContinuousFamily {
  /** Creates the service. */
  public ExponentialFamily() {
    super("exponential", "Exponential", List.of("rate"), List.of("location"));
  }

  @Override
  String forms() {
    return "mean, or rate";
  }

  @Override
  Law fromMoments(Parameters given) {
    double scale = given.meanAboveLocation();
    if ((given.has("std") || given.has("cov")) && Math.abs(given.std() / scale - 1) > 1e-9) {
      throw given.spreadError(
          "an exponential distribution's std is its mean less its location, here "
              + Figures.of(scale)
              + ". Leave the spread out, or shift the distribution with location: "
              + Figures.of(given.number("mean") - given.std(), 12));
    }
    return law(scale, 1 / scale).shifted(given.location());
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    return Map.of("rate", 1 / Estimators.mean(values));
  }

  @Override
  public List<String> aliases() {
    return List.of("exp", "expon");
  }

  @Override
  int fittedCount() {
    return 1;
  }

  @Override
  Law fromNative(Parameters given) {
    double rate = given.positive("rate");
    return law(1 / rate, rate).shifted(given.location());
  }

  private static Law law(double scale, double rate) {
    return new Law(scale, scale, Curve.of(ExponentialDistribution.of(scale))).with("rate", rate);
  }
}
