package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.Curve;

/** The normal distribution. */
@Component(service = MarginalFamily.class, property = "distribution.id=normal")
public final class NormalFamily extends ContinuousFamily {
  /** Creates the service. */
  public NormalFamily() {
    super("normal", "Normal", List.of(), List.of());
  }

  @Override
  String insteadOfGreek() {
    return "Give mean with std or cov, which describe the variable itself. For the parameters of"
        + " its logarithm, use a lognormal distribution with log_mean and log_std";
  }

  @Override
  Law fromMoments(Parameters given) {
    double mean = given.number("mean");
    double std = given.std();
    return new Law(mean, std, Curve.normal().affine(mean, std)).with("mean", mean).with("std", std);
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    Estimators.Pair fit = Estimators.normal(values);
    return Map.of("mean", fit.first(), "std", fit.second());
  }

  @Override
  public List<String> aliases() {
    return List.of("gaussian", "gauss", "norm");
  }
}
