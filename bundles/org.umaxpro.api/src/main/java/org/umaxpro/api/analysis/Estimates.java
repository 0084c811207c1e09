package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;

/**
 * The estimates that one method gives. Asking for something that was not analysed throws {@link
 * InvalidInputException}. Immutable.
 */
@ProviderType
public interface Estimates {
  /** Returns the mean of a response. */
  Estimate mean(String response);

  /** Returns the standard deviation of a response. */
  Estimate std(String response);

  /** Returns a percentile of a response; {@code percent} is 95 for the 95th. */
  Estimate percentile(String response, double percent);

  /** Returns the probability of a failure condition. */
  Estimate failureProbability(String condition);
}
