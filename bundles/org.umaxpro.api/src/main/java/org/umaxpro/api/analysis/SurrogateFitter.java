package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.InputModel;

/** Fits Gaussian processes. Thread-safe. */
@ProviderType
public interface SurrogateFitter {
  /**
   * Fits a surrogate to responses at physical points.
   *
   * @throws InvalidInputException if there are too few or too many points
   */
  Surrogate fit(
      InputModel inputs, double[][] points, double[] responses, long seed, Monitor monitor);

  /** Rebuilds a surrogate from the {@link Surrogate#state()} of this or an earlier release. */
  Surrogate restore(InputModel inputs, Setting state);
}
