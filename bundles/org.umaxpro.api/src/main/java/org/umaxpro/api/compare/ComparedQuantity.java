package org.umaxpro.api.compare;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One statistic of one response, and the errors that each sampler makes in it. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface ComparedQuantity {
  /** The statistic that stands for the error of a surrogate fitted to each design. */
  String PREDICTION = "prediction";

  /** {@return the response's name} */
  String response();

  /** {@return {@code mean}, a percentile such as {@code p95}, or {@link #PREDICTION}} */
  String statistic();

  /** {@return both together, such as "p95 of stress"} */
  String title();

  /** {@return the true value; NaN for a prediction} */
  double truth();

  /** {@return the standard error of the true value} */
  double truthError();

  /** {@return what relative errors are relative to; NaN if the truth may be 0} */
  double scale();

  /** {@return the errors of each sampler at each size} */
  List<SamplerErrors> errors();

  /** {@return sentences that say what the errors are measured from} */
  String explanation();

  /** {@return the errors by size, and within a size from the lowest RMSE} */
  Listing table();
}
