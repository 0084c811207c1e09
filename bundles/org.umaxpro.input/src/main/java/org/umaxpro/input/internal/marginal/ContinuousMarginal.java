package org.umaxpro.input.internal.marginal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Measurements;

/** A curve with the name, parameters and moments that make it a {@link Marginal}. */
public record ContinuousMarginal(
    @Override String family,
    @Override Map<String, Double> parameters,
    @Override double mean,
    @Override double std,
    Curve curve,
    @Override Optional<Measurements> measurements)
    implements Marginal {

  /** Copies the parameters in their order. */
  public ContinuousMarginal {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  @Override
  public double density(double x) {
    return curve.density(x);
  }

  @Override
  public double cdf(double x) {
    return curve.cdf(x);
  }

  @Override
  public double survival(double x) {
    return curve.survival(x);
  }

  @Override
  public double quantile(double p) {
    return curve.quantile(probability(p));
  }

  @Override
  public double inverseSurvival(double p) {
    return curve.inverseSurvival(probability(p));
  }

  @Override
  public String toString() {
    return family + parameters;
  }

  static double probability(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new InvalidInputException("the probability is " + p + ", but must lie in [0, 1]");
    }
    return p;
  }
}
