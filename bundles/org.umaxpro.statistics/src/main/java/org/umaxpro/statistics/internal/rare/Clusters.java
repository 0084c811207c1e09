package org.umaxpro.statistics.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.umaxpro.internal.vector.Vectors;

/** Groups points by k-means. */
final class Clusters {
  private static final int ROUNDS = 3;

  private Clusters() {}

  /** Returns at most so many groups, none of them empty. */
  static List<List<double[]>> of(List<double[]> points, int count) {
    List<List<double[]>> groups = assign(points, farApart(points, count));
    for (int round = 1; round < ROUNDS; round++) {
      groups = assign(points, groups.stream().map(Bell::mean).toList());
    }
    return groups;
  }

  /** Starts from the points farthest from each other, so that a small region gets its own group. */
  private static List<double[]> farApart(List<double[]> points, int count) {
    List<double[]> centres = new ArrayList<>();
    double[] gaps = new double[points.size()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    for (int farthest = 0; centres.size() < count; ) {
      double[] centre = points.get(farthest);
      centres.add(centre);
      Arrays.setAll(gaps, i -> Math.min(gaps[i], Vectors.squaredDistance(points.get(i), centre)));
      for (int i = 0; i < gaps.length; i++) {
        farthest = gaps[i] > gaps[farthest] ? i : farthest;
      }
    }
    return centres;
  }

  private static List<List<double[]>> assign(List<double[]> points, List<double[]> centres) {
    List<List<double[]>> groups = new ArrayList<>();
    centres.forEach(unused -> groups.add(new ArrayList<>()));
    for (double[] point : points) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < centres.size(); k++) {
        double gap = Vectors.squaredDistance(point, centres.get(k));
        if (gap < least) {
          least = gap;
          nearest = k;
        }
      }
      groups.get(nearest).add(point);
    }
    groups.removeIf(List::isEmpty);
    return groups;
  }
}
