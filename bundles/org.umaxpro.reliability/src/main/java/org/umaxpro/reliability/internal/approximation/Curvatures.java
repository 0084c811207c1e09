package org.umaxpro.reliability.internal.approximation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.reliability.internal.search.Margins;
import org.umaxpro.reliability.internal.search.Plane;
import org.umaxpro.reliability.internal.search.Region;

/**
 * The principal curvatures of one mode's boundary at its design point, positive where they make the
 * region of failure smaller. They take (d - 1)(d + 2)/2 + 1 runs, in one batch.
 */
final class Curvatures {
  /** In standard deviations. Second differences of seven digits then keep about three. */
  private static final double STEP = 0.1;

  /** As a term nears 0 the formula grows without bound, whereas the probability does not. */
  private static final double LEAST_TERM = 0.1;

  private final double beta;
  private final double[] principal;

  private Curvatures(double beta, double[] principal) {
    this.beta = beta;
    this.principal = principal;
  }

  /** Returns nothing if a run fails. */
  static Optional<Curvatures> at(Region region, Plane plane, List<double[]> axes, Margins margins) {
    List<double[]> tangents = tangents(axes, plane.normal());
    int n = tangents.size();
    if (n == 0) {
      return Optional.of(new Curvatures(region.beta(), new double[0]));
    }
    double[] g =
        Arrays.stream(margins.at(stencil(region.point(), tangents)))
            .mapToDouble(row -> row[plane.mode()] / (plane.slope() * STEP * STEP))
            .toArray();
    if (!Arrays.stream(g).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    double[][] hessian = new double[n][n];
    int next = 2 * n + 1;
    for (int i = 0; i < n; i++) {
      hessian[i][i] = g[1 + i] + g[1 + n + i] - 2 * g[0];
      for (int j = 0; j < i; j++) {
        hessian[i][j] = g[next++] - g[1 + i] - g[1 + j] + g[0];
        hessian[j][i] = hessian[i][j];
      }
    }
    double[] values =
        new EigenDecomposition(new Array2DRowRealMatrix(hessian)).getRealEigenvalues();
    return Optional.of(new Curvatures(region.beta(), values));
  }

  /**
   * Returns the second-order probability over the first-order one, by Hohenbichler's form of
   * Breitung's formula; nothing where the boundary curves too far round the origin for it.
   */
  OptionalDouble correction() {
    // The formula is for the side that does not hold the origin.
    double side = beta < 0 ? -1 : 1;
    double tail = StandardNormal.cdf(-Math.abs(beta));
    double hazard = StrictMath.exp(-beta * beta / 2) / Math.sqrt(2 * Math.PI) / tail;
    double far = tail;
    for (double curvature : principal) {
      double term = 1 + side * hazard * curvature;
      far /= term < LEAST_TERM ? Double.NaN : Math.sqrt(term);
    }
    return far < 1
        ? OptionalDouble.of(beta < 0 ? (1 - far) / (1 - tail) : far / tail)
        : OptionalDouble.empty();
  }

  private static double[][] stencil(double[] centre, List<double[]> tangents) {
    List<double[]> points = new ArrayList<>();
    points.add(centre);
    tangents.forEach(t -> points.add(Vectors.plus(centre, STEP, t)));
    tangents.forEach(t -> points.add(Vectors.plus(centre, -STEP, t)));
    for (int i = 0; i < tangents.size(); i++) {
      for (int j = 0; j < i; j++) {
        points.add(Vectors.plus(points.get(1 + i), STEP, tangents.get(j)));
      }
    }
    return points.toArray(double[][]::new);
  }

  /** Reflects the axes so that the one nearest to the normal becomes it, and returns the others. */
  private static List<double[]> tangents(List<double[]> axes, double[] normal) {
    List<double[]> sorted = new ArrayList<>(axes);
    sorted.sort(Comparator.comparingDouble(axis -> -Math.abs(Vectors.dot(axis, normal))));
    double[] chief = sorted.remove(0);
    double[] mirror =
        Vectors.withLength(1, Vectors.plus(normal, Math.signum(Vectors.dot(chief, normal)), chief));
    return sorted.stream().map(a -> Vectors.plus(a, -2 * Vectors.dot(a, mirror), mirror)).toList();
  }
}
