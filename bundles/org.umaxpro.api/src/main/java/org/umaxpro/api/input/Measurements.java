package org.umaxpro.api.input;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The measured values behind a fitted or an empirical distribution. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface Measurements {
  /** {@return how many values were measured} */
  int size();

  /** {@return the least value} */
  double min();

  /** {@return the greatest value} */
  double max();

  /** {@return whether the distribution is the data itself, with nothing beyond their range} */
  boolean isEmpirical();

  /**
   * {@return one line for the end user on how the distribution was made} For example, "fitted to 24
   * values by maximum likelihood; Anderson-Darling 0.31, p = 0.55".
   */
  String summary();

  /** {@return what the end user should know before relying on it, such as a better family} */
  List<String> caveats();
}
