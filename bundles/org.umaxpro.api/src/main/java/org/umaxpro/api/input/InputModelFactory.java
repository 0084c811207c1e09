package org.umaxpro.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;

/** The Nataf transformation: joins marginals through a Gaussian copula. Thread-safe. */
@ProviderType
public interface InputModelFactory {
  /**
   * Joins variables. Pairs that are not listed are independent.
   *
   * @throws InvalidInputException for a correlation that the pair cannot attain, with its range; or
   *     for a matrix that is not positive definite, with the variables involved
   */
  InputModel create(List<Variable> variables, List<Correlation> correlations);

  /**
   * Joins variables, replacing a matrix that is not positive definite by the nearest that is. Each
   * coefficient that changes is reported as a warning.
   */
  InputModel createRepaired(
      List<Variable> variables, List<Correlation> correlations, Monitor monitor);

  /**
   * Restricts any continuous distribution to an interval. Either bound may be infinite.
   *
   * @throws InvalidInputException if the interval holds no probability
   */
  Marginal truncate(Marginal marginal, double lower, double upper);
}
