package org.umaxpro.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.umaxpro.internal.vector.Vectors;

/**
 * The density that importance sampling draws from: a {@link Bump} for each region, each with a
 * wider twin, and a scout in every direction for regions that were missed. It is fitted to the
 * failing points by expectation maximisation, which lowers its cross-entropy with the ideal
 * density. Immutable.
 */
final class Mixture {
  /** The share of the twins. It costs at most that share of the runs. */
  private static final double DEFENSIVE = 0.2;

  /** The scout's share. */
  private static final double SCOUT = 0.1;

  /** The share that is spread evenly, so that a region that was underrated can recover. */
  private static final double EVEN = 0.1;

  /** A point with this many times the mean weight lies where a bump is lacking. */
  private static final double HEAVY = 15;

  private static final int MOST_GROWN = 24;

  /** With more variables one point is mostly noise, and a bump there only costs time. */
  private static final int MOST_VARIABLES_TO_GROW = 12;

  private final List<Bump> bumps;
  private final Bump[] parts;
  private final double[] shares;

  /** Mixes bumps in proportion to some weights. */
  Mixture(List<Bump> bumps, double[] weights) {
    int count = bumps.size();
    double total = Arrays.stream(weights).sum();
    this.bumps = List.copyOf(bumps);
    this.parts = new Bump[count == 0 ? 0 : 2 * count + 1];
    this.shares = new double[parts.length];
    for (int k = 0; k < count; k++) {
      double share = (1 - EVEN) * weights[k] / total + EVEN / count;
      parts[k] = bumps.get(k);
      parts[count + k] = bumps.get(k).widened();
      shares[k] = (1 - DEFENSIVE - SCOUT) * share;
      shares[count + k] = DEFENSIVE * share;
    }
    if (count > 0) {
      int chief =
          IntStream.range(0, count).reduce((a, b) -> weights[b] > weights[a] ? b : a).orElseThrow();
      parts[2 * count] = bumps.get(chief).allRound();
      shares[2 * count] = SCOUT;
    }
  }

  /** Returns the standard normal distribution itself, which is best for a frequent event. */
  static Mixture plain() {
    return new Mixture(List.of(), new double[0]);
  }

  boolean isPlain() {
    return bumps.isEmpty();
  }

  double[][] draw(int count, int dimension, UniformRandomProvider random) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[][] points = new double[count][];
    for (int i = 0; i < count; i++) {
      points[i] =
          isPlain()
              ? Vectors.gaussian(dimension, normal::sample)
              : pick(random.nextDouble()).draw(normal);
    }
    return points;
  }

  /** Returns the standard normal density over this one. */
  double weight(double[] u) {
    return isPlain() ? 1 : 1 / ratios(u, new double[parts.length]);
  }

  /**
   * Fills in each part's share of the density over the standard normal one, and returns the sum.
   */
  private double ratios(double[] u, double[] ratios) {
    double square = Vectors.dot(u, u);
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < parts.length; k++) {
      ratios[k] = parts[k].logRatio(u, square);
      largest = Math.max(largest, ratios[k]);
    }
    double sum = Double.MIN_NORMAL;
    for (int k = 0; k < parts.length; k++) {
      // Most bumps are too far away to be worth an exponential, and none may overflow.
      ratios[k] =
          ratios[k] < largest - 20 ? 0 : shares[k] * StrictMath.exp(Math.min(600, ratios[k]));
      sum += ratios[k];
    }
    return sum;
  }

  /** Takes one step of expectation maximisation, and adds a bump where one is lacking. */
  Mixture fittedTo(Cloud cloud) {
    if (isPlain() || cloud.size() == 0) {
      return this;
    }
    double[][] claims = claims(cloud.times(1 / cloud.total()));
    List<Bump> fitted = new ArrayList<>();
    double[] weights = new double[claims.length + 1];
    for (int k = 0; k < claims.length; k++) {
      double[] claim = claims[k];
      fitted.add(
          bumps.get(k).fittedTo(new Cloud(cloud.points(), claim).where(i -> claim[i] > 1e-9)));
      // The old share counts as a few points, so that a small sample cannot erase a region.
      weights[k] = Arrays.stream(claims[k]).sum() + shares[k] * 10 / cloud.size();
    }
    int heaviest = 0;
    for (int i = 0; i < cloud.size(); i++) {
      heaviest = cloud.weights()[i] > cloud.weights()[heaviest] ? i : heaviest;
    }
    double part = cloud.weights()[heaviest] / cloud.total();
    if (part * cloud.size() > HEAVY
        && bumps.size() < MOST_GROWN
        && cloud.points()[0].length <= MOST_VARIABLES_TO_GROW) {
      weights[fitted.size()] = part;
      fitted.add(Bump.at(cloud.points()[heaviest]));
    }
    return new Mixture(fitted, Arrays.copyOf(weights, fitted.size()));
  }

  /** Divides each point's weight between the bumps, as each would have drawn it. */
  private double[][] claims(Cloud cloud) {
    int count = bumps.size();
    double[][] claims = new double[count][cloud.size()];
    double[] ratios = new double[parts.length];
    for (int i = 0; i < cloud.size(); i++) {
      double sum = ratios(cloud.points()[i], ratios);
      for (int k = 0; k < count; k++) {
        claims[k][i] = (ratios[k] + ratios[count + k]) / sum * cloud.weights()[i];
      }
    }
    return claims;
  }

  private Bump pick(double uniform) {
    double left = uniform;
    int k = 0;
    while (k < parts.length - 1 && left >= shares[k]) {
      left -= shares[k++];
    }
    return parts[k];
  }
}
