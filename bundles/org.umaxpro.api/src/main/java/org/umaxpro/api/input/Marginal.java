package org.umaxpro.api.input;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.sampling.Factor;

/** The distribution of one input. Implementations are immutable. */
@ConsumerType
public interface Marginal {
  /** Returns the id of the {@link MarginalFamily}. */
  String family();

  /**
   * Returns the native parameters in a fixed order. With the family, they decide everything else.
   */
  Map<String, Double> parameters();

  /** Returns the mean of the variable itself. */
  double mean();

  /** Returns the standard deviation of the variable itself, which may be infinite. */
  double std();

  /** Returns P(X &le; x). */
  double cdf(double x);

  /**
   * Returns the least x with P(X &le; x) &ge; p. At 0 and 1 it gives the bounds, if infinite too.
   */
  double quantile(double p);

  /** Returns P(X &gt; x). Override it to keep accuracy in the upper tail. */
  default double survival(double x) {
    return 1 - cdf(x);
  }

  /** Returns the x with P(X &gt; x) = p. Override it to keep accuracy in the upper tail. */
  default double inverseSurvival(double p) {
    return quantile(1 - p);
  }

  /** Returns whether this is continuous, or has equally likely levels for a sampler to balance. */
  default Factor factor() {
    return Factor.continuous();
  }

  /** Returns the names of categories, whose values are their indices from 0; otherwise none. */
  default List<String> labels() {
    return List.of();
  }
}
