package org.umaxpro.api.design;

import org.osgi.annotation.versioning.ProviderType;

/** How well a design is spread when only some of its columns matter. Immutable. */
@ProviderType
public interface ProjectionQuality {
  /** Returns the number of columns in each of these projections. */
  int size();

  /** Returns how many different projections were measured. */
  int measured();

  /** Returns whether those are only a sample, so that a worse one may exist. */
  boolean isSampled();

  /** Returns a criterion's mean over the projections. */
  double mean(Criterion criterion);

  /** Returns a criterion's worst value among the projections. */
  double worst(Criterion criterion);
}
