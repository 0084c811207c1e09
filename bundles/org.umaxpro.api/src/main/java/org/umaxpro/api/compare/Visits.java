package org.umaxpro.api.compare;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Where a sampler's points fell. A frequency is the number of visits over that of a uniform
 * sampler: 1 is fair, and 0 is never.
 *
 * @param layers those around the centre of the hypercube, from the inside
 * @param cells boxes of the whole hypercube, unless it has too many dimensions
 * @param allPairs all pairs of columns together, unless there is one column
 * @param pairs the first ten pairs of columns
 * @since 1.1
 */
public record Visits(
    List<Layer> layers, Optional<Grid> cells, Optional<Grid> allPairs, List<Grid> pairs) {
  /**
   * Copies the collections.
   *
   * @param layers those around the centre of the hypercube, from the inside
   * @param cells boxes of the whole hypercube, unless it has too many dimensions
   * @param allPairs all pairs of columns together, unless there is one column
   * @param pairs the first ten pairs of columns
   */
  public Visits {
    layers = List.copyOf(layers);
    pairs = List.copyOf(pairs);
  }

  /**
   * A layer around the centre.
   *
   * @param radius its mean distance from the centre
   * @param volume its share of the hypercube
   * @param frequency how often it was visited
   * @param frequencyError the standard error of that
   */
  public record Layer(double radius, double volume, double frequency, double frequencyError) {
    /** {@return its share of the points} */
    public double share() {
      return volume * frequency;
    }
  }

  /**
   * A grid of boxes.
   *
   * @param columns the two columns of a single pair, from 1; otherwise none
   * @param bins how many boxes lie along each axis
   * @param expectedVisits how many visits a box is due, on average
   * @param frequencies of each box; the last axis runs fastest
   */
  public record Grid(
      List<Integer> columns, int bins, double expectedVisits, List<Double> frequencies) {
    /**
     * Copies the collections.
     *
     * @param columns the two columns of a single pair, from 1; otherwise none
     * @param bins how many boxes lie along each axis
     * @param expectedVisits how many visits a box is due, on average
     * @param frequencies of each box; the last axis runs fastest
     */
    public Grid {
      columns = List.copyOf(columns);
      frequencies = List.copyOf(frequencies);
    }

    /** {@return the share of the boxes that were never visited} */
    public double unvisited() {
      return (double) Collections.frequency(frequencies, 0.0) / frequencies.size();
    }
  }
}
