package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.Monitor;

/**
 * Integrates the lower tail of a cheap function, such as a surrogate's margin, over independent
 * standard normal variables. It finds separate failure regions, and probabilities far below 1e-8.
 * Equal arguments give equal results. Thread-safe.
 *
 * <pre>{@code
 * Integrand margin = points -> Arrays.stream(points).map(u -> Band.exactly(5 - u[0])).toArray(Band[]::new);
 * double p = integrator.probability(margin, 2, 0.01, seed, Monitor.NONE).estimate().value();
 * }</pre>
 *
 * @since 1.1
 */
@ProviderType
public interface RareEventIntegrator {
  /** A function that is known up to a band. */
  @ConsumerType
  @FunctionalInterface
  interface Integrand {
    /**
     * Evaluates some points, on the thread that called the integrator. Divide each mode of a system
     * by its spread before combining them, so that none hides the others.
     *
     * @param standardNormal at most a few thousand points, which must not be changed
     * @return a band for each; one with a NaN counts as failure in the interval's upper end only
     */
    Band[] at(double[][] standardNormal);
  }

  /**
   * Finds the probability that a margin is below 0. The interval runs from the probability that the
   * whole band is below 0 to that of any of it, and is widened by the sampling error. If no point
   * fails, the value is 0 and the upper end is what the search could have missed.
   *
   * @param margin the signed margin
   * @param dimension the number of variables
   * @param precision the wanted standard error of the sampling, relative to the probability. 0.05
   *     takes about 10,000 evaluations and 0.01 about 60,000; it gives up after 500,000
   * @param seed the seed of the sampling
   * @param monitor asked whether to cancel
   * @return the probability, with the points that gave it
   */
  TailIntegral probability(
      Integrand margin, int dimension, double precision, long seed, Monitor monitor);

  /**
   * Finds the value below which a response falls with a given probability. For an upper tail,
   * negate the response.
   *
   * @param response the response
   * @param probability above 0, and best at most 0.5
   * @param dimension the number of variables
   * @param precision as for {@link #probability}
   * @param seed the seed of the sampling
   * @param monitor asked whether to cancel
   * @return the quantile, with points whose margins are the response less the quantile
   */
  TailIntegral quantile(
      Integrand response,
      double probability,
      int dimension,
      double precision,
      long seed,
      Monitor monitor);
}
