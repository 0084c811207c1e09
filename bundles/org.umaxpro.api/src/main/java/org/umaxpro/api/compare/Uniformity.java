package org.umaxpro.api.compare;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How evenly a sampler visits the unit hypercube over many designs. Immutable.
 *
 * @since 1.0
 */
@ProviderType
public interface Uniformity {
  /**
   * {@return the p-value of the hypothesis that every region is visited in proportion to its
   * volume} It allows for any dependence between the points of one design.
   */
  double pValue();

  /** {@return the share of points that the layers around the centre lack, summed over those} */
  double undersampledVolume();

  /**
   * {@return the sampler's id}
   *
   * @since 1.1
   */
  String sampler();

  /**
   * {@return the number of columns}
   *
   * @since 1.1
   */
  int dimension();

  /**
   * {@return the release that made the test}
   *
   * @since 1.1
   */
  String version();

  /**
   * {@return whether the test rejects uniformity, at a level of 1%}
   *
   * @since 1.1
   */
  boolean rejected();

  /**
   * {@return how often each region was visited}
   *
   * @since 1.1
   */
  Visits visits();

  /**
   * {@return one line that says what was drawn}
   *
   * @since 1.1
   */
  String description();

  /**
   * {@return a sentence that explains a frequency}
   *
   * @since 1.1
   */
  String legend();

  /**
   * {@return the test's answer, as sentences}
   *
   * @since 1.1
   */
  String verdict();

  /**
   * {@return a sentence on the undersampled volume, and one on boxes that were never visited}
   *
   * @since 1.1
   */
  List<String> gaps();

  /**
   * {@return the layers around the centre}
   *
   * @since 1.1
   */
  Listing table();

  /** {@return a view as maps, lists and values, keyed as {@code uniformity --json} prints it} */
  Map<String, Object> toMap();
}
