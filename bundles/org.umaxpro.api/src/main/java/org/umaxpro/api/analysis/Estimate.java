package org.umaxpro.api.analysis;

import java.util.List;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An estimated number with its 95% interval. Immutable.
 *
 * @since 1.0
 */
@ProviderType
public interface Estimate {
  /** {@return the estimate; NaN if the runs give none} */
  double value();

  /** {@return the interval's lower end; negative infinity if the runs cannot bound it} */
  double low();

  /** {@return the interval's upper end; infinity if the runs cannot bound it} */
  double high();

  /** {@return how the interval was found, such as "replicates"} */
  String method();

  /** {@return what a reader must know before relying on it, as sentences} */
  List<String> notes();

  /**
   * {@return how many runs it takes to bound this percentile, if there were fewer}
   *
   * @since 1.1
   */
  default OptionalLong runsNeeded() {
    return OptionalLong.empty();
  }

  /**
   * {@return whether it rests on a surrogate's predictions where there are no runs}
   *
   * @since 1.1
   */
  default boolean extrapolated() {
    return false;
  }

  /**
   * {@return false if something speaks against it, such as a poor surrogate} Its notes say what.
   *
   * @since 1.1
   */
  default boolean reliable() {
    return true;
  }
}
