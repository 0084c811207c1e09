package org.umaxpro.api.design;

import org.osgi.annotation.versioning.ProviderType;

/**
 * How well a design is spread when only some of its columns matter. Immutable.
 *
 * @since 1.0
 */
@ProviderType
public interface ProjectionQuality {
  /** {@return the number of columns in each of these projections} */
  int size();

  /** {@return how many different projections were measured} */
  int measured();

  /** {@return whether those are only a sample, so that a worse one may exist} */
  boolean isSampled();

  /**
   * Returns a criterion's mean over the projections.
   *
   * @param criterion the measure
   * @return the mean
   */
  double mean(Criterion criterion);

  /**
   * Returns a criterion's worst value among the projections.
   *
   * @param criterion the measure
   * @return the worst value
   */
  double worst(Criterion criterion);
}
