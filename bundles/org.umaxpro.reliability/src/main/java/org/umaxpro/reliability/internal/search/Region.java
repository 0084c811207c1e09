package org.umaxpro.reliability.internal.search;

import java.util.List;
import org.umaxpro.internal.vector.Vectors;

/**
 * One region of failure, known by the nearest point of its boundary.
 *
 * @param cut the modes that fail together in it
 * @param beta the point's distance from the origin; negative if the origin is inside
 * @param direction the unit vector towards failure, so that the point is beta times it
 * @param planes the boundaries of the modes at the point. There are none if the search did not
 *     converge: the point is then merely the nearest that was seen
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Region(List<Integer> cut, double beta, double[] direction, List<Plane> planes) {
  /** Searches that end nearer to each other than this have found the same point. */
  private static final double SAME = 0.5;

  /** A boundary that curves towards the origin fails a little short of its tangent plane. */
  private static final double SHORTFALL = 0.9;

  static Region at(List<Integer> cut, double[] point, List<Plane> planes) {
    double beta = Vectors.norm(point);
    return new Region(
        cut,
        beta,
        beta == 0 && !planes.isEmpty() ? planes.get(0).normal() : Vectors.withLength(1, point),
        planes);
  }

  /** Returns the design point. */
  public double[] point() {
    return Vectors.times(beta, direction);
  }

  /** Returns whether the search converged. */
  public boolean converged() {
    return !planes.isEmpty();
  }

  /** Returns how far a point lies beyond the tangent plane; negative if short of it. */
  public double depth(double[] u) {
    return Vectors.dot(direction, u) - beta;
  }

  /** Returns whether failure at a point is no news. */
  boolean explains(double[] u) {
    return beta <= 0 || Vectors.dot(direction, u) >= SHORTFALL * beta;
  }

  /** Returns whether a search that has come to a point can only find this design point again. */
  boolean isNear(double[] u) {
    return Vectors.norm(Vectors.minus(u, point())) < SAME;
  }

  /** Turns the nearest region of safety, as seen from a failing origin, into that of failure. */
  Region complement() {
    return new Region(
        cut,
        -beta,
        Vectors.times(-1, direction),
        planes.stream()
            .map(p -> new Plane(p.mode(), Vectors.times(-1, p.normal()), -p.offset(), p.slope()))
            .toList());
  }
}
