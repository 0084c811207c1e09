package org.umaxpro.input.internal.marginal;

import java.util.Arrays;

/**
 * A variable's values on an even grid in normal space, for the trapezoid rule. Under the normal
 * weight that rule converges geometrically for a smooth curve. Unlike Gauss-Hermite it also copes
 * with a kink or a heavy tail, since the grid is fine and ends only where the variance does.
 */
public final class NormalGrid {
  /** The distance between nodes. */
  public static final double STEP = 1.0 / 64;

  private static final int FEWEST_STEPS = (int) (9 / STEP);

  /** Past 37, the normal tail probability leaves the range of doubles. */
  private static final int MOST_STEPS = (int) (37 / STEP);

  private static final double NEGLIGIBLE = 1e-11;
  private static final double[] ROOT_WEIGHTS = rootWeights();

  private final double[] deviations;
  private final int first;
  private final double mean;
  private final double std;

  private NormalGrid(double median, double[] lower, double[] upper) {
    first = 1 - lower.length;
    deviations = new double[lower.length + upper.length - 1];
    double shift = 0;
    for (int i = 0; i < deviations.length; i++) {
      int node = first + i;
      deviations[i] = node < 0 ? lower[-node] : upper[node];
      shift += deviations[i] * rootWeight(node) * rootWeight(node);
    }
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < deviations.length; i++) {
      deviations[i] = (deviations[i] - shift) * rootWeight(first + i);
      largest = Math.max(largest, Math.abs(deviations[i]));
    }
    double squares = 0;
    for (double deviation : deviations) {
      squares += (deviation / largest) * (deviation / largest);
    }
    mean = median + shift;
    std = largest * Math.sqrt(squares);
  }

  /** Evaluates a curve on the grid. */
  public static NormalGrid of(Curve curve) {
    double median = curve.fromNormal(0);
    return new NormalGrid(median, walk(curve, median, -1), walk(curve, median, 1));
  }

  /** Returns the square root of a node's quadrature weight. */
  public static double rootWeight(int node) {
    return ROOT_WEIGHTS[Math.abs(node)];
  }

  /** Returns the number of the first node. Node i lies at z = i {@link #STEP}. */
  public int first() {
    return first;
  }

  /** Returns the number of the last node. */
  public int last() {
    return first + deviations.length - 1;
  }

  /** Returns the standardised value at a node times {@link #rootWeight}: a vector of length 1. */
  public double standardised(int node) {
    return deviations[node - first] / std;
  }

  /** Returns the mean by quadrature. */
  public double mean() {
    return mean;
  }

  /** Returns the standard deviation by quadrature. */
  public double std() {
    return std;
  }

  /** Returns the distances from the median, outwards until they no longer add to the variance. */
  private static double[] walk(Curve curve, double median, int direction) {
    double[] distances = new double[MOST_STEPS + 1];
    double largest = 0;
    int count = 1;
    for (; count <= MOST_STEPS; count++) {
      double distance = curve.fromNormal(direction * count * STEP) - median;
      double weighted = Math.abs(distance) * rootWeight(count);
      if (!Double.isFinite(distance)
          || (count > FEWEST_STEPS && weighted <= NEGLIGIBLE * largest)) {
        break;
      }
      distances[count] = distance;
      largest = Math.max(largest, weighted);
    }
    return Arrays.copyOf(distances, count);
  }

  private static double[] rootWeights() {
    double[] roots = new double[MOST_STEPS + 1];
    double centre = Math.sqrt(STEP / Math.sqrt(2 * Math.PI));
    Arrays.setAll(roots, node -> centre * StrictMath.exp(-(node * STEP) * (node * STEP) / 4));
    return roots;
  }
}
