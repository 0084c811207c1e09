package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.normal.StandardNormal;

/**
 * Geometry in standard normal space. A point may have further coordinates, which stand for noise.
 */
final class Points {
  /** The bound of a distribution lies at infinity, and is taken to lie here. */
  private static final double FARTHEST = 8.5;

  private Points() {}

  static double[] standard(InputModel inputs, double[] physical) {
    return Arrays.stream(inputs.toStandardNormal(physical))
        .map(u -> Double.isNaN(u) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, u)))
        .toArray();
  }

  static double[] physical(InputModel inputs, double[] point) {
    int d = inputs.variables().size();
    double[] physical =
        inputs.fromStandardNormal(point.length == d ? point : Arrays.copyOf(point, d));
    for (int v = 0; v < d; v++) {
      // A marginal that does not resolve its upper tail is infinite beyond about 8.
      physical[v] = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, physical[v]));
    }
    return physical;
  }

  static List<TailIntegral.Particle> failing(TailIntegral integral) {
    return integral.particles().stream().filter(particle -> particle.margin().value() < 0).toList();
  }

  /** Returns how far from the origin a plane lies that has a probability beyond it. */
  static double beta(double probability) {
    return -StandardNormal.quantile(probability);
  }

  static double[][] normal(int count, int dimension, long seed) {
    var normal = ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(seed));
    double[][] points = new double[count][];
    Arrays.setAll(points, i -> normal.samples(dimension).toArray());
    return points;
  }

  static double mass(List<TailIntegral.Particle> particles) {
    return particles.stream().mapToDouble(TailIntegral.Particle::weight).reduce(0, Double::sum);
  }

  /** Picks particles in proportion to their weights, so that each stands for the same mass. */
  static List<TailIntegral.Particle> resampled(List<TailIntegral.Particle> particles, int count) {
    double spacing = mass(particles) / count;
    List<TailIntegral.Particle> picked = new ArrayList<>();
    double passed = 0;
    for (TailIntegral.Particle particle : particles) {
      passed += particle.weight();
      while (picked.size() < count && (picked.size() + 0.5) * spacing < passed) {
        picked.add(particle);
      }
    }
    return picked;
  }
}
