package org.umaxpro.compare.internal.uniformity;

import java.util.Arrays;
import org.umaxpro.compare.internal.common.Scatter;

/**
 * The points in each region of a partition, kept apart for each group of designs. Groups are
 * independent even though the points of a design are not, so all errors come from their scatter.
 * Each group may be filled by a thread of its own.
 */
final class Tally {
  /** Counts are whole, so a smaller excess is the rounding of an expected count. */
  private static final double ROUNDING = 1e-6;

  private final Partition partition;
  private final double[] volumes;
  private final long[][] counts;
  private final long[] points;

  Tally(Partition partition, int groups) {
    this.partition = partition;
    volumes = partition.volumes();
    counts = new long[groups][volumes.length];
    points = new long[groups];
  }

  void add(int group, int[] strata) {
    partition.count(strata, counts[group]);
    points[group]++;
  }

  int groups() {
    return points.length;
  }

  int regions() {
    return volumes.length;
  }

  double volume(int region) {
    return volumes[region];
  }

  /** Returns the points that a group has in a region beyond its fair share. */
  double excess(int group, int region) {
    double excess = counts[group][region] - points[group] * volumes[region];
    return Math.abs(excess) < ROUNDING ? 0 : excess;
  }

  /** Returns the visits over those of a uniform sampler: 1 is fair, and 0 is never. */
  double frequency(int region) {
    long visits = Arrays.stream(counts).mapToLong(group -> group[region]).sum();
    return visits / expected(region);
  }

  /** Returns the standard error of a frequency. */
  double frequencyError(int region) {
    double share = frequency(region) * volumes[region];
    if (share == 0) {
      // No visit means no scatter, but not certainty: take that of independent points.
      return 1 / Math.sqrt(expected(region));
    }
    double[] residuals = new double[groups()];
    Arrays.setAll(residuals, group -> counts[group][region] - points[group] * share);
    return Scatter.of(residuals).standardError() * groups() / expected(region);
  }

  /** Returns the visits of a uniform sampler. */
  double expected(int region) {
    return Arrays.stream(points).sum() * volumes[region];
  }
}
