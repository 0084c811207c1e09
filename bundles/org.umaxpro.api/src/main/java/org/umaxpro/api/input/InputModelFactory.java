package org.umaxpro.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;

/**
 * Makes the common marginals, and joins any through a Gaussian copula: the Nataf transformation.
 * Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface InputModelFactory {
  /**
   * Joins variables. Pairs that are not listed are independent.
   *
   * @param variables from 1 to 1,000 variables with different names
   * @param correlations at most one for each pair
   * @return their joint distribution
   * @throws InvalidInputException for a correlation that the pair cannot attain, with its range; or
   *     for a matrix that is not positive definite, with the variables involved
   */
  InputModel create(List<Variable> variables, List<Correlation> correlations);

  /**
   * Joins variables, replacing a matrix that is not positive definite by the nearest that is. Each
   * coefficient that changes is reported as a warning.
   *
   * @param variables from 1 to 1,000 variables with different names
   * @param correlations at most one for each pair
   * @param monitor receives the warnings, and can cancel
   * @return their joint distribution
   * @throws InvalidInputException for a correlation that the pair cannot attain
   */
  InputModel createRepaired(
      List<Variable> variables, List<Correlation> correlations, Monitor monitor);

  /**
   * Restricts any continuous distribution to an interval.
   *
   * @param marginal the distribution before it is cut
   * @param lower the lower bound, which may be infinite
   * @param upper the upper bound, which may be infinite
   * @return the distribution within the bounds
   * @throws InvalidInputException if the interval holds no probability
   */
  Marginal truncate(Marginal marginal, double lower, double upper);

  /**
   * Makes a normal distribution. Other families and forms come from a {@link MarginalFamily}.
   *
   * @param mean the mean of the variable itself
   * @param std its standard deviation; 0 holds it fixed
   * @return the distribution
   * @throws InvalidInputException if the family cannot have these moments
   * @since 1.1
   */
  Marginal normal(double mean, double std);

  /**
   * Makes a lognormal distribution.
   *
   * @param mean the mean of the variable itself
   * @param std its standard deviation; 0 holds it fixed
   * @return the distribution
   * @throws InvalidInputException if the family cannot have these moments
   * @since 1.1
   */
  Marginal lognormal(double mean, double std);

  /**
   * Makes Gumbel's distribution of largest values, as of yearly loads.
   *
   * @param mean the mean of the variable itself
   * @param std its standard deviation; 0 holds it fixed
   * @return the distribution
   * @throws InvalidInputException if the family cannot have these moments
   * @since 1.1
   */
  Marginal gumbel(double mean, double std);

  /**
   * Makes Weibull's distribution of smallest values, as of brittle strengths.
   *
   * @param mean the mean of the variable itself
   * @param std its standard deviation; 0 holds it fixed
   * @return the distribution
   * @throws InvalidInputException if the family cannot have these moments
   * @since 1.1
   */
  Marginal weibull(double mean, double std);

  /**
   * Makes a continuous uniform distribution.
   *
   * @param min the lower bound
   * @param max the upper bound
   * @return the distribution
   * @throws InvalidInputException unless min is below max
   * @since 1.1
   */
  Marginal uniform(double min, double max);

  /**
   * Makes a variable from the keys of a study file. Besides the family's own, they are {@code
   * characteristic}, {@code truncate}, {@code unit} and {@code description}. A spread of 0 holds
   * the variable fixed.
   *
   * <pre>{@code
   * inputs.variable("fy", lognormal, Setting.of(Map.of(
   *     "cov", 0.07, "characteristic", Map.of("percentile", 5, "value", 355))));
   * }</pre>
   *
   * @param name the variable's name
   * @param family any family, a plugin's too
   * @param description the keys
   * @return the variable
   * @throws InvalidInputException for an unknown key, or a missing or impossible parameter
   * @since 1.1
   */
  Variable variable(String name, MarginalFamily family, Setting description);
}
