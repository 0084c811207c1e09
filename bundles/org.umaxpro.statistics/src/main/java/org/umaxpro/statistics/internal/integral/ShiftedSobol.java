package org.umaxpro.statistics.internal.integral;

import java.util.Arrays;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.internal.normal.StandardNormal;

/**
 * Standard normal points from copies of one Sobol net. Each copy has its own random digital shift,
 * so the copies' scatter measures the error of an integral.
 */
public final class ShiftedSobol {
  private static final double CELLS = 0x1p31;

  private final int[][] net;
  private final int[][] shifts;

  /** Lays out the net and draws the shifts. */
  public ShiftedSobol(int copies, int sizeOfEach, int dimension, UniformRandomProvider random) {
    var sobol = new SobolSequenceGenerator(dimension);
    net = new int[sizeOfEach][dimension];
    for (int[] digits : net) {
      double[] point = sobol.nextVector();
      Arrays.setAll(digits, v -> (int) (point[v] * CELLS));
    }
    shifts = new int[copies][dimension];
    for (int[] shift : shifts) {
      Arrays.setAll(shift, v -> random.nextInt() >>> 1);
    }
  }

  /** Returns a point. The copies follow one another. */
  public double[] point(int index) {
    double[] point = new double[shifts[0].length];
    for (int v = 0; v < point.length; v++) {
      point[v] = coordinate(index, v);
    }
    return point;
  }

  double coordinate(int index, int axis) {
    int digits = net[index % net.length][axis] ^ shifts[index / net.length][axis];
    return StandardNormal.quantile((digits + 0.5) / CELLS);
  }
}
