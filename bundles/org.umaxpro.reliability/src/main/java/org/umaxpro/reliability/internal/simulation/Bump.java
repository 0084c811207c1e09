package org.umaxpro.reliability.internal.simulation;

import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.reliability.internal.search.Region;

/**
 * A normal distribution with one standard deviation along its mean's direction and another across
 * it. That is the shape of a region of failure, and has few enough parameters for any dimension.
 */
final class Bump {
  /** Narrower than this, the weights in a bump's tails outgrow what it saves. */
  private static final double NARROWEST_ALONG = 0.45;

  private static final double NARROWEST_ACROSS = 0.2;

  private final double[] axis;
  private final double distance;
  private final double along;
  private final double across;
  private final double logScale;

  private Bump(double[] mean, double along, double across) {
    this.distance = Vectors.norm(mean);
    this.axis = distance > 0 ? Vectors.withLength(1, mean) : Vectors.axis(mean.length, 0);
    this.along = along;
    this.across = across;
    this.logScale = StrictMath.log(along) + (mean.length - 1) * StrictMath.log(across);
  }

  /** Returns the standard normal distribution moved to a point. */
  static Bump at(double[] mean) {
    return new Bump(mean, 1, 1);
  }

  /** Returns about the distribution beyond a region's tangent plane, whose depth is 1/beta. */
  static Bump beyond(Region region) {
    double depth = 1 / (region.beta() + 1);
    return new Bump(
        Vectors.times(region.beta() + depth, region.direction()), Math.max(0.6, depth), 1);
  }

  /**
   * Returns a copy that is nowhere narrower than the normal distribution, so bounds the weights.
   */
  Bump widened() {
    double wider = 1 + 0.5 / Math.sqrt(axis.length);
    return new Bump(mean(), Math.max(1, along), Math.max(1, across * wider));
  }

  /** Returns a bump at the origin that reaches as far as this one, in every direction. */
  Bump allRound() {
    double std = Math.sqrt(1 + distance * distance / axis.length);
    return new Bump(new double[axis.length], std, std);
  }

  double[] draw(ContinuousSampler normal) {
    double[] u = Vectors.gaussian(axis.length, normal::sample);
    double shift = distance + (along - across) * Vectors.dot(u, axis);
    for (int i = 0; i < u.length; i++) {
      u[i] = across * u[i] + shift * axis[i];
    }
    return u;
  }

  /**
   * Returns the log of the density over the standard normal one, at a point of a squared length.
   */
  double logRatio(double[] u, double square) {
    double t = Vectors.dot(u, axis);
    double offset = (t - distance) / along;
    return (square - offset * offset - (square - t * t) / (across * across)) / 2 - logScale;
  }

  /** Moves towards the moments of a cloud, the further the more points that has in effect. */
  Bump fittedTo(Cloud cloud) {
    double total = cloud.total();
    double squares = Vectors.dot(cloud.weights(), cloud.weights());
    if (!(squares > 0)) {
      return this;
    }
    double effective = total * total / squares;
    double[] move = Vectors.minus(cloud.mean(), mean());
    // Only what exceeds the noise is believed, as in the estimator of James and Stein.
    double noise = (axis.length + 2) * across * across / effective;
    double trust = Math.max(0, 1 - noise / Vectors.dot(move, move)) * effective / (effective + 5);
    double[] mean = Vectors.plus(mean(), trust, move);
    Bump moved = at(mean);
    double alongSum = 0;
    double acrossSum = 0;
    for (int i = 0; i < cloud.size(); i++) {
      double[] u = cloud.points()[i];
      double t = Vectors.dot(u, moved.axis);
      alongSum += cloud.weights()[i] * (t - moved.distance) * (t - moved.distance);
      acrossSum += cloud.weights()[i] * (Vectors.dot(u, u) - t * t);
    }
    double belief = effective / (effective + 20);
    return new Bump(
        mean,
        blend(along, alongSum / total, belief, NARROWEST_ALONG),
        blend(across, acrossSum / total / Math.max(1, axis.length - 1), belief, NARROWEST_ACROSS));
  }

  private static double blend(double std, double variance, double belief, double least) {
    return Math.max(least, Math.sqrt((1 - belief) * std * std + belief * Math.max(0, variance)));
  }

  private double[] mean() {
    return Vectors.times(distance, axis);
  }
}
