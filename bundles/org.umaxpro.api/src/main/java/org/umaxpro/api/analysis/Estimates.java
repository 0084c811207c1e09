package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;

/**
 * The estimates that one method gives. Immutable.
 *
 * @since 1.0
 */
@ProviderType
public interface Estimates {
  /**
   * {@return the mean of a response}
   *
   * @param response its name
   * @throws InvalidInputException if it was not analysed
   */
  Estimate mean(String response);

  /**
   * {@return the standard deviation of a response}
   *
   * @param response its name
   * @throws InvalidInputException if it was not analysed
   */
  Estimate std(String response);

  /**
   * {@return a percentile of a response}
   *
   * @param response its name
   * @param percent 95 for the 95th
   * @throws InvalidInputException if it was not analysed
   */
  Estimate percentile(String response, double percent);

  /**
   * {@return the probability of a failure condition}
   *
   * @param condition its name
   * @throws InvalidInputException if it was not analysed
   */
  Estimate failureProbability(String condition);
}
