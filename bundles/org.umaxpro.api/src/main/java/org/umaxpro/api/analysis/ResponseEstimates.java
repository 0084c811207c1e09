package org.umaxpro.api.analysis;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The estimates that describe the distribution of one response. Immutable.
 *
 * @param <E> their type
 * @since 1.1
 */
@ProviderType
public interface ResponseEstimates<E extends Estimate> {
  /** {@return the mean} */
  E mean();

  /** {@return the standard deviation} */
  E std();

  /** {@return the percentiles by their percent, in the order in which they were asked for} */
  Map<Double, E> percentiles();
}
