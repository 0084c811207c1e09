package org.umaxpro.api.compare;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** How evenly a sampler visits the unit hypercube over many designs. Immutable. */
@ProviderType
public interface Uniformity {
  /**
   * Returns the p-value of the hypothesis that every region is visited in proportion to its volume.
   * It allows for any dependence between the points of one design.
   */
  double pValue();

  /**
   * Returns the share of points that the layers around the centre lack, summed over those that do.
   */
  double undersampledVolume();

  /** Returns everything as maps, lists and values, keyed as {@code uniformity --json} prints it. */
  Map<String, Object> toMap();
}
