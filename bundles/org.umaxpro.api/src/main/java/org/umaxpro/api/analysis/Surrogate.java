package org.umaxpro.api.analysis;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.Monitor;

/** A cheap stand-in for one response that knows its own uncertainty. Immutable and thread-safe. */
@ProviderType
public interface Surrogate {
  /** Returns the predicted response at physical inputs. */
  double mean(double[] physical);

  /** Returns the standard deviation of that prediction. */
  double std(double[] physical);

  /** Returns the share of variance explained in leave-one-out prediction; 1 is perfect. */
  double q2();

  /** Returns the responses that it was fitted to. */
  double[] observed();

  /** Returns, for each of those, the prediction from all the other runs. */
  double[] leaveOneOut();

  /** Returns the standard deviation of each of those predictions. */
  double[] leaveOneOutStd();

  /**
   * Draws ways in which the true response may depart from {@link #mean}, jointly over physical
   * points. An error that neighbouring points share does not average out of a percentile, so its
   * interval needs these and not {@link #std}.
   *
   * @param physical the points; the first hundred should be spread over all the others
   * @return {@code count} rows, each with an error for every point
   */
  double[][] drawErrors(double[][] physical, int count, long seed, Monitor monitor);

  /** Returns what {@link SurrogateFitter#restore} needs, as JSON-like maps, lists and numbers. */
  Map<String, Object> state();
}
