package org.umaxpro.api.analysis;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;

/**
 * The mean and the percentiles of a curve at each point of an axis that all runs share. They hold
 * point by point: no single run need follow a band. Arrays are copies, and all have one length.
 * Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface CurveBands {
  /** {@return what x is, such as {@code time}} */
  String axis();

  /** {@return how many curves there were} */
  int runs();

  /** {@return the common axis; empty if the curves share none, and {@link #notes()} says why} */
  double[] x();

  /** {@return the mean} */
  double[] mean();

  /** {@return the standard deviation; NaN for a single curve} */
  double[] std();

  /** {@return the percentiles that there are, in percent} */
  List<Double> percents();

  /**
   * {@return one percentile}
   *
   * @param percent one of {@link #percents()}
   * @throws InvalidInputException for any other
   */
  double[] percentile(double percent);

  /** {@return what a reader must know before relying on them, as sentences} */
  List<String> notes();
}
