package org.umaxpro.input.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.Curve;
import org.umaxpro.internal.text.Figures;

/** The beta distribution, on [0, 1] unless {@code min} and {@code max} say otherwise. */
@Component(service = MarginalFamily.class, property = "distribution.id=beta")
public final class BetaFamily extends ContinuousFamily {
  private static final double LEAST_SHAPE = 0.01;
  private static final double GREATEST_SHAPE = 1e7;

  /** Creates the service. */
  public BetaFamily() {
    super("beta", "Beta from min to max", List.of("alpha", "beta"), List.of("min", "max"));
  }

  @Override
  Law fromMoments(Parameters given) {
    double min = given.numberOr("min", 0);
    double max = max(given, min);
    double mean = given.number("mean");
    if (mean <= min || mean >= max) {
      throw given.error(
          "mean",
          "must lie between the bounds "
              + Figures.of(min)
              + " and "
              + Figures.of(max)
              + ", which min and max set");
    }
    double std = given.std();
    double below = (mean - min) / (max - min);
    double above = (max - mean) / (max - min);
    double widest = Math.sqrt(below * above) * (max - min);
    Shapes.require(
        given,
        widest,
        1 / Math.sqrt(1 + GREATEST_SHAPE / Math.max(below, above)),
        1 / Math.sqrt(1 + LEAST_SHAPE / Math.min(below, above)));
    double sum = (widest / std) * (widest / std) - 1;
    return law(mean, std, below * sum, above * sum, min, max);
  }

  @Override
  Map<String, Double> mostLikely(double[] values, Parameters given) {
    double min = given.numberOr("min", 0);
    double width = max(given, min) - min;
    Estimators.Pair fit =
        Estimators.beta(Arrays.stream(values).map(x -> (x - min) / width).toArray());
    return Map.of("alpha", fit.first(), "beta", fit.second());
  }

  @Override
  void requireInRange(Setting setting) {
    var given = new Parameters(setting, id());
    double min = given.numberOr("min", 0);
    double max = max(given, min);
    for (Setting item : setting.get("fit").asList()) {
      if (item.asNumber() <= min || item.asNumber() >= max) {
        throw item.error(
            "the value "
                + item
                + " must lie between the bounds "
                + Figures.of(min)
                + " and "
                + Figures.of(max)
                + ", which min and max set");
      }
    }
  }

  @Override
  Law fromNative(Parameters given) {
    double min = given.numberOr("min", 0);
    double max = max(given, min);
    double alpha = given.between("alpha", LEAST_SHAPE, GREATEST_SHAPE);
    double beta = given.between("beta", LEAST_SHAPE, GREATEST_SHAPE);
    double unit = (max - min) / (alpha + beta);
    double std = unit * Math.sqrt(alpha * beta / (alpha + beta + 1));
    return law(min + unit * alpha, std, alpha, beta, min, max);
  }

  private static double max(Parameters given, double min) {
    return given.has("max") || min >= 1 ? given.max(min) : 1;
  }

  private static Law law(
      double mean, double std, double alpha, double beta, double min, double max) {
    Curve curve =
        logit(alpha, beta)
            .tabulated()
            .map(
                t -> t < 0 ? min + (max - min) * logistic(t) : max - (max - min) * logistic(-t),
                x -> StrictMath.log(Math.max(0, x - min) / Math.max(0, max - x)),
                x -> 1 / (x - min) + 1 / (max - x));
    return new Law(mean, std, curve)
        .with("alpha", alpha)
        .with("beta", beta)
        .with("min", min)
        .with("max", max);
  }

  /** Returns the curve of ln(X / (1 - X)). Each half is measured from its own bound. */
  private static Curve logit(double alpha, double beta) {
    Curve lower = half(alpha, beta);
    Curve upper = half(beta, alpha).mirrored();
    double belowMiddle = lower.cdf(0);
    double aboveMiddle = upper.survival(0);
    return Curve.of(
        t -> (t < 0 ? lower : upper).density(t),
        t -> (t < 0 ? lower : upper).cdf(t),
        t -> (t < 0 ? lower : upper).survival(t),
        p -> (p < belowMiddle || p == 0 ? lower : upper).quantile(p),
        p -> (p < aboveMiddle || p == 0 ? upper : lower).inverseSurvival(p));
  }

  private static Curve half(double alpha, double beta) {
    return Curve.of(BetaDistribution.of(alpha, beta))
        .map(
            x -> StrictMath.log(x / (1 - x)),
            BetaFamily::logistic,
            t -> logistic(t) * logistic(-t));
  }

  private static double logistic(double t) {
    return 1 / (1 + StrictMath.exp(-t));
  }
}
