package org.umaxpro.input.internal.family;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.Curve;

/** The distribution whose natural logarithm is normal. */
@Component(service = MarginalFamily.class, property = "distribution.id=lognormal")
public final class LognormalFamily extends ContinuousFamily {
  /** Creates the service. */
  public LognormalFamily() {
    super("lognormal", "Lognormal", List.of("log_mean", "log_std"), List.of("location"));
  }

  @Override
  String insteadOfGreek() {
    return "Give mean with std or cov for the variable itself, or log_mean and log_std for its"
        + " natural logarithm";
  }

  @Override
  Law fromMoments(Parameters given) {
    double mean = given.meanAboveLocation();
    double std = given.std();
    double logVariance = StrictMath.log1p((std / mean) * (std / mean));
    double logMean = StrictMath.log(mean) - logVariance / 2;
    return law(mean, std, logMean, Math.sqrt(logVariance)).shifted(given.location());
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    Estimators.Pair fit = Estimators.normal(Estimators.logarithms(values));
    return Map.of("log_mean", fit.first(), "log_std", fit.second());
  }

  @Override
  public List<String> aliases() {
    return List.of("lognorm", "log-gaussian", "lnorm");
  }

  @Override
  Law fromNative(Parameters given) {
    double logMean = given.number("log_mean");
    double logStd = given.positive("log_std");
    double mean = StrictMath.exp(logMean + logStd * logStd / 2);
    double std = mean * Math.sqrt(StrictMath.expm1(logStd * logStd));
    return law(mean, std, logMean, logStd).shifted(given.location());
  }

  private static Law law(double mean, double std, double logMean, double logStd) {
    Curve curve = Curve.normal().affine(0, logStd).exponential(StrictMath.exp(logMean));
    return new Law(mean, std, curve).with("log_mean", logMean).with("log_std", logStd);
  }
}
