package org.umaxpro.statistics.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.umaxpro.internal.vector.Vectors;

/**
 * The density of the importance sampling. Bells fitted to an earlier sample make it efficient. A
 * unit bell on each region's centre, and two on the origin, bound the weights where the fit is
 * wrong.
 */
final class Mixture {
  private static final double SHARE_OF_FITTED = 0.65;
  private static final double SHARE_OF_CENTRES = 0.27;
  private static final double SHARE_OF_WIDE = 0.05;
  private static final double SHARE_OF_INPUTS = 0.03;
  private static final double WIDE = 2.5;
  private static final int MOST_CLUSTERS = 12;
  private static final int RESAMPLED = 512;

  /** A term this far below the largest, in logarithms, changes a weight by under 1e-5. */
  private static final double NEGLIGIBLE = 14;

  private final List<Bell> bells = new ArrayList<>();
  private final List<Double> shares = new ArrayList<>();
  private final double[] logShares;
  private final double total;
  private final Space space;

  /**
   * Builds the density.
   *
   * @param centres the most likely point of each region, the nearest to the origin first
   * @param target a weighted sample of the density that would be ideal; may be empty
   */
  Mixture(Space space, List<double[]> centres, List<Draw> target) {
    this.space = space;
    double[] origin = new double[space.dimension()];
    add(new Bell(origin, 1, 1), SHARE_OF_INPUTS);
    add(new Bell(origin, WIDE, WIDE), SHARE_OF_WIDE);
    addCentres(centres);
    addFitted(target);
    total = shares.stream().reduce(0.0, Double::sum);
    logShares = shares.stream().mapToDouble(share -> StrictMath.log(share / total)).toArray();
  }

  /** Draws points, each weighted by the inputs' density over this one. */
  List<Draw> sample(int count) {
    List<Draw> draws = space.evaluate(count, i -> pick().place(space.normal()));
    draws.replaceAll(draw -> draw.weighing(weight(draw.u())));
    return draws;
  }

  /** Returns the number of equally weighted points that would be as informative as a sample. */
  static double effectiveSize(List<Draw> sample) {
    double sum = 0;
    double squares = 0;
    for (Draw draw : sample) {
      sum += draw.weight();
      squares += draw.weight() * draw.weight();
    }
    return squares > 0 ? sum * sum / squares : 0;
  }

  private void add(Bell bell, double share) {
    bells.add(bell);
    shares.add(share);
  }

  /** Shares go by the root of the density, so that a far but broad region is still sampled. */
  private void addCentres(List<double[]> centres) {
    double[] roots =
        centres.stream().mapToDouble(c -> StrictMath.exp(-Vectors.dot(c, c) / 4)).toArray();
    double sum = Arrays.stream(roots).reduce(0, Double::sum);
    for (int k = 0; k < roots.length; k++) {
      if (roots[k] > 1e-3 * sum) {
        add(new Bell(centres.get(k), 1, 1), SHARE_OF_CENTRES * roots[k] / sum);
      }
    }
  }

  /** A centre from m points in d dimensions multiplies the variance by about exp(d/m). */
  private void addFitted(List<Draw> target) {
    double size = Math.min(RESAMPLED, effectiveSize(target));
    if (size > 0) {
      int count = (int) Math.max(1, Math.min(MOST_CLUSTERS, size / (6 * space.dimension())));
      List<double[]> points = resampled(target);
      for (List<double[]> cluster : Clusters.of(points, count)) {
        double share = (double) cluster.size() / points.size();
        add(Bell.fittedTo(cluster, share * size), SHARE_OF_FITTED * share);
      }
    }
  }

  private static List<double[]> resampled(List<Draw> target) {
    double spacing = target.stream().mapToDouble(Draw::weight).reduce(0, Double::sum) / RESAMPLED;
    List<double[]> points = new ArrayList<>();
    double passed = 0;
    for (Draw draw : target) {
      passed += draw.weight();
      while ((points.size() + 0.5) * spacing < passed) {
        points.add(draw.u());
      }
    }
    return points;
  }

  private Bell pick() {
    double left = total * space.uniform();
    int k = 0;
    for (; k < bells.size() - 1 && left >= shares.get(k); k++) {
      left -= shares.get(k);
    }
    return bells.get(k);
  }

  private double weight(double[] point) {
    double squaredLength = Vectors.dot(point, point);
    double[] terms = new double[logShares.length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < terms.length; k++) {
      terms[k] = logShares[k] + bells.get(k).logDensity(point, squaredLength);
      largest = Math.max(largest, terms[k]);
    }
    double sum = 0;
    for (double term : terms) {
      sum += term > largest - NEGLIGIBLE ? StrictMath.exp(term - largest) : 0;
    }
    return StrictMath.exp(-squaredLength / 2 - largest) / sum;
  }
}
