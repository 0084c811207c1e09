package org.umaxpro.api.analysis;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.Monitor;

/**
 * A cheap stand-in for one response that knows its own uncertainty. Immutable and thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface Surrogate {
  /**
   * Predicts the response.
   *
   * @param physical a value for each variable
   * @return the prediction
   * @throws org.umaxpro.api.InvalidInputException if a variable cannot have its value
   */
  double mean(double[] physical);

  /**
   * Says how uncertain a prediction is.
   *
   * @param physical a value for each variable
   * @return the standard deviation of the prediction, with the model's noise
   * @throws org.umaxpro.api.InvalidInputException if a variable cannot have its value
   */
  double std(double[] physical);

  /** {@return the share of variance explained in leave-one-out prediction; 1 is perfect} */
  double q2();

  /** {@return a copy of the responses that it was fitted to} */
  double[] observed();

  /**
   * {@return a new array with, for each observed response, the prediction from all the other runs}
   */
  double[] leaveOneOut();

  /** {@return a new array with the standard deviation of each leave-one-out prediction} */
  double[] leaveOneOutStd();

  /**
   * Draws ways in which the true response may depart from {@link #mean}, jointly over physical
   * points. An error that neighbouring points share does not average out of a percentile, so its
   * interval needs these and not {@link #std}.
   *
   * @param physical the points; the first hundred should be spread over all the others
   * @param count how many ways to draw
   * @param seed the seed of the draws
   * @param monitor can cancel
   * @return {@code count} rows, each with an error for every point
   */
  double[][] drawErrors(double[][] physical, int count, long seed, Monitor monitor);

  /** {@return what {@link SurrogateFitter#restore} needs, as JSON-like maps, lists and numbers} */
  Map<String, Object> state();
}
