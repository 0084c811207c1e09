package org.umaxpro.compare.internal.uniformity;

import java.util.List;

/** Boxes in some projections of equal dimension. The last column of each varies fastest. */
final class Grid implements Partition {
  private final int size;
  private final int bins;
  private final List<int[]> projections;
  private final int boxes;
  private final boolean pooled;

  private Grid(int size, int bins, List<int[]> projections, boolean pooled) {
    this.size = size;
    this.bins = bins;
    this.projections = projections;
    this.pooled = pooled;
    boxes = (int) StrictMath.pow(bins, projections.get(0).length);
  }

  /** Gives each projection boxes of its own, one projection after the other. */
  static Grid of(int size, int mostBins, List<int[]> projections) {
    return new Grid(size, Math.min(size, mostBins), projections, false);
  }

  /** Lays all projections on top of each other. */
  static Grid pooled(int size, int mostBins, List<int[]> projections) {
    return new Grid(size, Math.min(size, mostBins), projections, true);
  }

  int bins() {
    return bins;
  }

  int boxesInProjection() {
    return boxes;
  }

  @Override
  public double[] volumes() {
    int[] strataInBin = new int[bins];
    for (int stratum = 0; stratum < size; stratum++) {
      strataInBin[bin(stratum)]++;
    }
    double[] volumes = new double[pooled ? boxes : boxes * projections.size()];
    for (int region = 0; region < volumes.length; region++) {
      double volume = pooled ? projections.size() : 1;
      for (int k = 0, rest = region; k < projections.get(0).length; k++, rest /= bins) {
        volume *= strataInBin[rest % bins] / (double) size;
      }
      volumes[region] = volume;
    }
    return volumes;
  }

  @Override
  public void count(int[] strata, long[] counts) {
    for (int p = 0; p < projections.size(); p++) {
      int box = 0;
      for (int column : projections.get(p)) {
        box = box * bins + bin(strata[column]);
      }
      counts[pooled ? box : p * boxes + box]++;
    }
  }

  /** A stratum goes to the bin that holds its midpoint. */
  private int bin(int stratum) {
    return (2 * stratum + 1) * bins / (2 * size);
  }
}
