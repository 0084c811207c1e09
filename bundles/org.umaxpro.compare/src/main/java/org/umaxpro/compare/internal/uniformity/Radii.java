package org.umaxpro.compare.internal.uniformity;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The distance of a cell from the centre, and its exact distribution over all cells. Each column's
 * share of the squared distance is rounded to a whole number, so that the shares can be convolved.
 */
final class Radii {
  /** The whole number that stands for a squared distance of 1/4, from the centre to a face. */
  private static final int RESOLUTION = 512;

  /** Layers are spread over all but this much of the volume at either end. */
  private static final double RARE = 1e-4;

  private final int[] squares;
  private final double[] volumeAt;

  Radii(int size, int dimension) {
    squares = new int[size];
    double[] oneColumn = new double[RESOLUTION + 1];
    for (int stratum = 0; stratum < size; stratum++) {
      double offset = (2.0 * stratum + 1 - size) / size;
      squares[stratum] = (int) Math.round(RESOLUTION * offset * offset);
      oneColumn[squares[stratum]] += 1.0 / size;
    }
    double[] sum = {1};
    for (int v = 0; v < dimension; v++) {
      double[] next = new double[sum.length + RESOLUTION];
      for (int step = 0; step <= RESOLUTION; step++) {
        for (int k = 0; oneColumn[step] > 0 && k < sum.length; k++) {
          next[k + step] += oneColumn[step] * sum[k];
        }
      }
      sum = next;
    }
    volumeAt = sum;
  }

  /** Returns layers of equal thickness; the outermost two also take the rare radii beyond. */
  Layers ofEqualThickness(int count) {
    double inner = radius(quantile(RARE));
    double thickness = (radius(quantile(1 - RARE)) - inner) / count;
    return new Layers(
        k -> Math.max(0, Math.min(count - 1, (int) ((radius(k) - inner) / thickness))));
  }

  /** Returns layers of about equal volume, so that none is seldom visited. */
  Layers ofEqualVolume(int count) {
    int[] edges =
        IntStream.range(1, count).map(layer -> quantile((double) layer / count)).toArray();
    return new Layers(k -> (int) Arrays.stream(edges).filter(edge -> edge < k).count());
  }

  private int quantile(double share) {
    int k = 0;
    for (double below = volumeAt[0]; below < share; below += volumeAt[k]) {
      k++;
    }
    return k;
  }

  private static double radius(int square) {
    return Math.sqrt((double) square / RESOLUTION) / 2;
  }

  /**
   * Spherical layers around the centre, from the inside out. One that holds no cell is left out.
   */
  final class Layers implements Partition {
    private final int[] layerAt = new int[volumeAt.length];
    private final double[] volumes;
    private final double[] meanRadii;

    private Layers(IntUnaryOperator label) {
      int layer = -1;
      for (int k = 0, last = -1; k < layerAt.length; k++) {
        if (volumeAt[k] > 0 && label.applyAsInt(k) != last) {
          last = label.applyAsInt(k);
          layer++;
        }
        layerAt[k] = Math.max(0, layer);
      }
      volumes = new double[layer + 1];
      meanRadii = new double[layer + 1];
      for (int k = 0; k < layerAt.length; k++) {
        volumes[layerAt[k]] += volumeAt[k];
        meanRadii[layerAt[k]] += volumeAt[k] * radius(k);
      }
      Arrays.setAll(meanRadii, l -> meanRadii[l] / volumes[l]);
    }

    double meanRadius(int layer) {
      return meanRadii[layer];
    }

    @Override
    public double[] volumes() {
      return volumes.clone();
    }

    @Override
    public void count(int[] strata, long[] counts) {
      int square = 0;
      for (int stratum : strata) {
        square += squares[stratum];
      }
      counts[layerAt[square]]++;
    }
  }
}
