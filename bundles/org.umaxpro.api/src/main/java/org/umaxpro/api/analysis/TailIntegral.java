package org.umaxpro.api.analysis;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a {@link RareEventIntegrator} found. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface TailIntegral {
  /** A point that fails or may fail, and the probability that it stands for. */
  @ProviderType
  interface Particle {
    /**
     * Returns where it is.
     *
     * @return a copy of its independent standard normal coordinates
     */
    double[] point();

    /**
     * Returns its share of the integral.
     *
     * @return a weight; the sum over any set of particles estimates that set's probability
     */
    double weight();

    /**
     * Returns the margin there.
     *
     * @return a band whose lower end is below 0
     */
    Band margin();
  }

  /**
   * Returns the probability or the quantile.
   *
   * @return the value, with a 95% interval that holds the integrand's doubt and the sampling error
   */
  Band estimate();

  /**
   * Returns the part of the interval that more sampling would not narrow.
   *
   * @return the value, with the interval that the integrand's doubt alone gives
   */
  Band doubt();

  /**
   * Returns the precision that the sampling reached.
   *
   * @return the standard error relative to the probability; infinite if no point failed
   */
  double precision();

  /**
   * Returns a weighted sample of the region that fails or may fail.
   *
   * @return at most 16,384 particles, in random order
   */
  List<Particle> particles();
}
