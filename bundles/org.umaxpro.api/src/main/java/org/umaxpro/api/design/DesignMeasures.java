package org.umaxpro.api.design;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;

/**
 * Measures the quality of any unit design. A value that is undefined, as a distance is for one
 * point, is NaN. Results are the same on every machine. Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface DesignMeasures {
  /**
   * Returns every criterion, in O(n²·d) time and O(n·d) memory.
   *
   * @param design any unit design
   * @param monitor receives progress, and may cancel
   * @return the value of each criterion
   * @throws InvalidInputException at once, if there are too many pairs of points
   * @throws CancellationException if cancelled
   */
  Map<Criterion, Double> criteria(Design design, Monitor monitor);

  /**
   * Returns the largest absolute Pearson correlation between two columns that are not constant.
   *
   * @param design any unit design
   * @param monitor receives progress, and may cancel
   * @return a value from 0 to 1
   * @throws InvalidInputException at once, if there are too many pairs of columns
   * @throws CancellationException if cancelled
   */
  double largestCorrelation(Design design, Monitor monitor);

  /**
   * Returns the quality of the projections onto 1, 2, …, d columns, in that order. Where a size has
   * too many, a fixed random sample of them is measured.
   *
   * @param design any unit design
   * @param monitor receives progress, and may cancel
   * @return one entry for each number of columns
   * @throws InvalidInputException at once, if there are too many pairs of points
   * @throws CancellationException if cancelled
   */
  List<ProjectionQuality> projections(Design design, Monitor monitor);
}
