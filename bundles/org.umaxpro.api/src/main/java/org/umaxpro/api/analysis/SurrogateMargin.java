package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;

/**
 * A stand-in for a signed margin, for methods that choose their runs one batch after another. It is
 * built to be right about the sign, and is never stored. Immutable and thread-safe.
 *
 * @since 1.1
 */
@ProviderType
public interface SurrogateMargin {
  /**
   * Predicts the margin at many points together, which is several times faster than one by one.
   *
   * @param physical the points, which may lie far outside the runs
   * @param noise for each point, how many standard deviations of the model's noise to add
   * @return for each, the margin with the surrogate's own doubt
   */
  Band[] predict(double[][] physical, double[] noise);

  /**
   * Says how the errors at some points go together, and so what a run at one would teach about the
   * others. It needs no result of that run.
   *
   * @param physical the points
   * @return the covariance matrix of the errors without noise, in the unit of {@link #noise()}
   *     squared
   */
  double[][] covariance(double[][] physical);

  /**
   * Returns the scatter that no smooth function explains.
   *
   * @return its standard deviation, relative to that of the runs' margins as the surrogate scales
   *     them
   */
  double noise();

  /**
   * Fits to more runs, starting from this fit. It is many times faster than a fit from nothing, but
   * keeps this one's view of the inputs.
   *
   * @param points the physical inputs of all the runs
   * @param margins their margins
   * @param monitor can cancel
   * @return the new surrogate
   * @throws InvalidInputException if there are too few or too many points
   */
  SurrogateMargin refit(double[][] points, double[] margins, Monitor monitor);
}
