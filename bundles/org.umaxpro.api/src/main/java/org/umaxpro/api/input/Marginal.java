package org.umaxpro.api.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.sampling.Factor;

/**
 * The distribution of one input. Implementations are immutable.
 *
 * @since 1.0
 */
@ConsumerType
public interface Marginal {
  /** {@return the id of the {@link MarginalFamily}} */
  String family();

  /**
   * {@return the native parameters in a fixed order} With the family, they decide everything else.
   */
  Map<String, Double> parameters();

  /** {@return the mean of the variable itself} */
  double mean();

  /** {@return the standard deviation of the variable itself, which may be infinite} */
  double std();

  /**
   * Evaluates the cumulative distribution function.
   *
   * @param x any value
   * @return P(X &le; x)
   */
  double cdf(double x);

  /**
   * Inverts {@link #cdf}. At 0 and 1 it gives the bounds, if infinite too.
   *
   * @param p a probability, from 0 to 1
   * @return the least x with P(X &le; x) &ge; p
   */
  double quantile(double p);

  /**
   * Evaluates the survival function. Override it to keep accuracy in the upper tail.
   *
   * @param x any value
   * @return P(X &gt; x)
   */
  default double survival(double x) {
    return 1 - cdf(x);
  }

  /**
   * Inverts {@link #survival}. Override it to keep accuracy in the upper tail.
   *
   * @param p a probability, from 0 to 1
   * @return the x with P(X &gt; x) = p
   */
  default double inverseSurvival(double p) {
    return quantile(1 - p);
  }

  /**
   * Evaluates the probability density. The built-in families use their formulas. The default takes
   * a central difference in the nearer tail, which gives about eight digits where that is smooth.
   *
   * @param x any value
   * @return the derivative of {@link #cdf} at x; for a discrete distribution, P(X = x)
   * @since 1.1
   */
  default double density(double x) {
    if (factor().isDiscrete()) {
      return cdf(x) - cdf(Math.nextDown(x));
    }
    if (Double.isInfinite(x)) {
      return 0;
    }
    // Near the cube root of the machine's precision, rounding and curvature cost equally little.
    double step = Math.max(1e-5 * (quantile(0.75) - quantile(0.25)), Math.ulp(x));
    double low = x - step;
    double high = x + step;
    return (cdf(x) <= 0.5 ? cdf(high) - cdf(low) : survival(low) - survival(high)) / (high - low);
  }

  /**
   * {@return whether this is continuous, or the levels that it has} Levels are equally likely
   * unless {@link #density} says otherwise. A variable that is held fixed has one level.
   */
  default Factor factor() {
    return Factor.continuous();
  }

  /**
   * {@return what a sampler should make of this variable's column} That is {@link #factor()},
   * unless the levels have unequal weights: a sampler would balance those, so their column is
   * continuous, and each level takes its share of it.
   *
   * @since 1.1
   */
  default Factor designFactor() {
    return factor();
  }

  /** {@return the names of categories, whose values are their indices from 0; otherwise none} */
  default List<String> labels() {
    return List.of();
  }

  /**
   * {@return the measurements that this distribution was made from, if any}
   *
   * @since 1.1
   */
  default Optional<Measurements> measurements() {
    return Optional.empty();
  }
}
