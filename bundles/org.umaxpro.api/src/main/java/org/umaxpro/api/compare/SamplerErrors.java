package org.umaxpro.api.compare;

import org.osgi.annotation.versioning.ProviderType;

/**
 * How far the estimates of one sampler's designs of one size lie from the truth. Each {@code
 * …Error} is a standard error, from the finite number of designs and from the error of the truth. A
 * figure that does not exist is NaN. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface SamplerErrors {
  /** {@return the sampler's id} */
  String sampler();

  /** {@return the number of points in each design} */
  int size();

  /** {@return how many designs gave an estimate} */
  int designs();

  /** {@return how many of their runs gave no answer} */
  long failedRuns();

  /** {@return the average of the estimates} */
  double average();

  /** {@return that average less the truth} */
  double bias();

  /** {@return the standard error of the bias} */
  double biasError();

  /** {@return the standard deviation of the estimates} */
  double spread();

  /** {@return the standard error of the spread} */
  double spreadError();

  /** {@return the root mean square error} */
  double rmse();

  /** {@return the standard error of the RMSE} */
  double rmseError();

  /** {@return whether chance gives such a bias less than once in 1000 times} */
  boolean biased();

  /** {@return whether its RMSE is within two standard errors of the lowest at this size} */
  boolean best();
}
