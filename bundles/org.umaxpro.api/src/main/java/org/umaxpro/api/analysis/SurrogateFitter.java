package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.InputModel;

/**
 * Fits Gaussian processes. Equal arguments give equal surrogates. Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface SurrogateFitter {
  /**
   * Fits a surrogate to responses at physical points.
   *
   * @param inputs the distribution of the inputs
   * @param points the physical inputs of each run
   * @param responses the response of each run
   * @param seed chooses where the search for the parameters starts
   * @param monitor can cancel
   * @return the surrogate
   * @throws InvalidInputException if there are too few or too many points
   */
  Surrogate fit(
      InputModel inputs, double[][] points, double[] responses, long seed, Monitor monitor);

  /**
   * Fits a surrogate to a signed margin, whose runs may be few and far out in the tails.
   *
   * @param inputs the distribution of the inputs
   * @param points the physical inputs of each run
   * @param margins the margin of each run, which matters most near 0
   * @param monitor can cancel
   * @return the surrogate
   * @throws InvalidInputException if there are too few or too many points
   * @since 1.1
   */
  SurrogateMargin fitMargin(
      InputModel inputs, double[][] points, double[] margins, Monitor monitor);

  /**
   * Rebuilds a stored surrogate.
   *
   * @param inputs the distribution of the inputs that it was fitted to
   * @param state the {@link Surrogate#state()} of this or an earlier release
   * @return a surrogate that predicts as the stored one did
   * @throws InvalidInputException if the state is damaged, or is for other inputs
   */
  Surrogate restore(InputModel inputs, Setting state);
}
