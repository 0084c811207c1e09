package org.umaxpro.statistics.internal.rare;

import java.util.Arrays;
import java.util.List;
import org.umaxpro.internal.vector.Vectors;

/**
 * A normal density with one spread along the ray through its centre and another across it. A
 * failure region is thin along that ray, and two spreads can be fitted in any dimension.
 */
final class Bell {
  /** The tail beyond a plane falls off more slowly than a bell of its own spread does. */
  private static final double LEAST_SPREAD_ALONG = 0.45;

  private static final double LEAST_SPREAD_ACROSS = 0.15;

  private static final int FEW_VARIABLES = 10;

  private final double[] centre;
  private final double[] ray;
  private final double radius;
  private final double along;
  private final double across;
  private final double logHeight;

  Bell(double[] centre, double along, double across) {
    this.centre = centre;
    this.along = along;
    this.across = across;
    radius = Vectors.norm(centre);
    ray = rayThrough(centre);
    logHeight = -StrictMath.log(along) - (centre.length - 1) * StrictMath.log(across);
  }

  /**
   * Matches the moments of equally weighted points, a little wider since too narrow costs more.
   *
   * @param effective how many independent points they are worth
   */
  static Bell fittedTo(List<double[]> points, double effective) {
    double[] centre = mean(points);
    // With many variables, the noise in those that do not matter adds up, so it is shrunk away.
    double noise = centre.length > FEW_VARIABLES ? 2 / effective : 0;
    Arrays.setAll(centre, v -> centre[v] * centre[v] > noise ? centre[v] - noise / centre[v] : 0);
    double[] ray = rayThrough(centre);
    double radius = Vectors.norm(centre);
    int d = centre.length;
    // One imagined point with unit spread keeps a small cluster from collapsing.
    double alongSquares = 1;
    double allSquares = d;
    for (double[] point : points) {
      double offset = Vectors.dot(point, ray) - radius;
      alongSquares += offset * offset;
      allSquares += Vectors.squaredDistance(point, centre);
    }
    int others = Math.max(1, d - 1);
    double acrossSquares = Math.max(0, allSquares - alongSquares) / others * (1 + 0.5 / others);
    return new Bell(
        centre,
        Math.max(LEAST_SPREAD_ALONG, 1.2 * Math.sqrt(alongSquares / points.size())),
        Math.max(LEAST_SPREAD_ACROSS, Math.sqrt(acrossSquares / points.size())));
  }

  static double[] mean(List<double[]> points) {
    double[] mean = new double[points.get(0).length];
    for (double[] point : points) {
      for (int v = 0; v < mean.length; v++) {
        mean[v] += point[v] / points.size();
      }
    }
    return mean;
  }

  /** Maps a standard normal point to one of this density. */
  double[] place(double[] normal) {
    double[] offset =
        Vectors.combine(across, normal, (along - across) * Vectors.dot(normal, ray), ray);
    return Vectors.plus(centre, 1, offset);
  }

  /** Returns the logarithm of the density, less the constant that all normal densities share. */
  double logDensity(double[] point, double squaredLength) {
    double onRay = Vectors.dot(point, ray);
    double offset = (onRay - radius) / along;
    return logHeight - (offset * offset + (squaredLength - onRay * onRay) / (across * across)) / 2;
  }

  private static double[] rayThrough(double[] centre) {
    double length = Vectors.norm(centre);
    double[] ray = new double[centre.length];
    Arrays.setAll(ray, v -> length > 0 ? centre[v] / length : v == 0 ? 1 : 0);
    return ray;
  }
}
