package org.umaxpro.api.compare;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The errors that samplers make on one problem. Immutable.
 *
 * @since 1.0
 */
@ProviderType
public interface Comparison {
  /** {@return how many model runs gave no answer} If any did, all is conditional on success. */
  long failedRuns();

  /**
   * {@return the study's name}
   *
   * @since 1.1
   */
  String name();

  /**
   * {@return the release that made the comparison}
   *
   * @since 1.1
   */
  String version();

  /**
   * {@return the ids of the samplers}
   *
   * @since 1.1
   */
  List<String> samplers();

  /**
   * {@return what was estimated, each with the samplers' errors}
   *
   * @since 1.1
   */
  List<ComparedQuantity> quantities();

  /**
   * {@return the answer: for each quantity, the best samplers at the size nearest the study's}
   *
   * @since 1.1
   */
  Listing ranking();

  /**
   * {@return one line that says what was done}
   *
   * @since 1.1
   */
  String description();

  /**
   * {@return sentences that explain the columns of the quantities' tables}
   *
   * @since 1.1
   */
  String legend();

  /**
   * {@return what may make the figures mislead, as sentences}
   *
   * @since 1.1
   */
  List<String> warnings();

  /**
   * {@return what else a reader should know, as sentences}
   *
   * @since 1.1
   */
  List<String> notes();

  /** {@return a view as maps, lists and values, keyed as {@code compare --json} prints it} */
  Map<String, Object> toMap();
}
