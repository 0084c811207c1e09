package org.umaxpro.sampler.maxpro.internal;

/**
 * Keeps a lattice from buying a good criterion with a striped two-column projection: each pair of
 * columns must have a lower wrap-around discrepancy than two random Latin columns have on average.
 */
final class ProjectionGuard {
  private final int size;
  private final double[] kernel;
  private final double randomMean;

  /** By ratio of generators: 0 until it is known, then 1 if allowed and -1 if not. */
  private final byte[] verdicts;

  ProjectionGuard(int size) {
    this.size = size;
    kernel = new double[size];
    double sum = 0;
    for (int k = 1; k < size; k++) {
      double gap = (double) k / size;
      kernel[k] = 1.5 - gap * (1 - gap);
      sum += kernel[k];
    }
    // The squared discrepancy is a constant plus the sum in isAllowed, over n.
    randomMean = sum * sum / (size - 1);
    verdicts = new byte[size];
  }

  /** Returns whether the projection whose points are (i, i * ratio mod n) is good enough. */
  boolean isAllowed(int ratio) {
    if (verdicts[ratio] == 0) {
      double sum = 0;
      for (int i = 1, rank = 0; i < size; i++) {
        rank = Lattice.next(rank, ratio, size);
        sum += kernel[i] * kernel[rank];
      }
      verdicts[ratio] = (byte) (sum <= randomMean ? 1 : -1);
    }
    return verdicts[ratio] > 0;
  }
}
