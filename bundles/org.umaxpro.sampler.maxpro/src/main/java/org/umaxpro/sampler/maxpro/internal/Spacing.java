package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The positions of one continuous column, as a function of the spaces between neighbours.
 *
 * <p>Some points are pinned: the existing ones, a new one that is outermost on a line, where it
 * belongs at the very end, and any one point on a circle that has no other. The spaces between two
 * pins share their distance in proportion to a positive weight each. So points never meet or leave
 * the column, whatever the variables. And since every term is a power of gaps, the criterion curves
 * about equally in all such variables: a descent needs tens of steps, where on the positions
 * themselves it needs hundreds.
 */
final class Spacing {
  /** How close to 0 and 1 a point may come. Closer would not show in psi's first five digits. */
  private static final double MARGIN = 1e-6;

  private final int length;
  private final int movable;

  /** The points in order of position, from a pin to a pin. A circle ends where it began. */
  private final int[] points;

  private final double[] positions;
  private final int[] pins;
  private final double[] weights;
  private final double[] start;

  Spacing(Arrangement arrangement, int column) {
    length = arrangement.problem().size();
    movable = arrangement.problem().movable();
    boolean circle = arrangement.problem().criterion().isPeriodic();
    int[] sorted =
        IntStream.range(0, length)
            .boxed()
            .sorted(Comparator.comparingDouble(point -> arrangement.position(column, point)))
            .mapToInt(Integer::intValue)
            .toArray();
    int first = circle ? firstExisting(sorted) : 0;
    int last = circle ? length : length - 1;
    points = new int[last + 1];
    positions = new double[last + 1];
    for (int k = 0; k <= last; k++) {
      points[k] = sorted[(first + k) % length];
      positions[k] = arrangement.position(column, points[k]) + (first + k < length ? 0 : length);
    }
    start = new double[last];
    Arrays.setAll(start, k -> positions[k + 1] - positions[k]);
    weights = new double[last];
    pins =
        IntStream.rangeClosed(0, last)
            .filter(k -> k == 0 || k == last || points[k] >= movable)
            .toArray();
    if (!circle) {
      positions[0] = points[0] < movable ? MARGIN * length : positions[0];
      positions[last] = points[last] < movable ? (1 - MARGIN) * length : positions[last];
    }
  }

  private int firstExisting(int[] sorted) {
    return IntStream.range(0, length).filter(k -> sorted[k] >= movable).findFirst().orElse(0);
  }

  /** Returns the number of variables. At 0 they leave the spaces as they were. */
  int variables() {
    return weights.length;
  }

  /** Writes each new point's position, for the variables that start at an offset. */
  void place(double[] variables, int offset, double[] column) {
    for (int p = 1; p < pins.length; p++) {
      double total = 0;
      for (int k = pins[p - 1]; k < pins[p]; k++) {
        weights[k] = start[k] * growth(variables[offset + k]);
        total += weights[k];
      }
      double scale = (positions[pins[p]] - positions[pins[p - 1]]) / total;
      for (int k = pins[p - 1] + 1; k < pins[p]; k++) {
        positions[k] = positions[k - 1] + scale * weights[k - 1];
      }
    }
    for (int k = 0; k < length; k++) {
      if (points[k] < movable) {
        column[points[k]] = positions[k] < length ? positions[k] : positions[k] - length;
      }
    }
  }

  /** Turns the slopes by position, as last {@linkplain #place placed}, into slopes by variable. */
  void chain(double[] slopes, double[] variables, int offset, double[] gradient) {
    for (int p = 1; p < pins.length; p++) {
      int from = pins[p - 1];
      int to = pins[p];
      if (to == from + 1) {
        continue;
      }
      // Widening a space pushes the points after it on, and shrinks all spaces to make room.
      double shrinking = 0;
      for (int k = from + 1; k < to; k++) {
        shrinking += slopes[points[k]] * (positions[k] - positions[from]);
      }
      shrinking /= positions[to] - positions[from];
      double pushing = 0;
      for (int k = to - 1; k >= from; k--) {
        double z = variables[offset + k];
        double widening = (positions[k + 1] - positions[k]) / Math.sqrt(1 + z * z);
        gradient[offset + k] = widening * (pushing - shrinking);
        pushing += k > from ? slopes[points[k]] : 0;
      }
    }
  }

  /** Is positive and close to exp(z) near 0, but takes a square root, not StrictMath's time. */
  private static double growth(double z) {
    return z + Math.sqrt(1 + z * z);
  }
}
