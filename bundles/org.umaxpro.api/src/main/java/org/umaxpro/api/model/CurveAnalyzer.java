package org.umaxpro.api.model;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.CurveBands;

/**
 * Turns the curves of many runs into bands. Thread-safe.
 *
 * @since 1.1
 */
@ProviderType
public interface CurveAnalyzer {
  /**
   * Describes one curve response. Curves whose steps differ are interpolated linearly, over the
   * range that all of them cover. It holds one curve at a time, and about 100 MB of values.
   *
   * @param curves those of the successful design runs; each iteration must give the same ones, and
   *     there are two, with one more for every further 12 million values
   * @param percents the percentiles, in percent
   * @param monitor can cancel
   * @return the bands
   */
  CurveBands describe(Iterable<Curve> curves, List<Double> percents, Monitor monitor);
}
