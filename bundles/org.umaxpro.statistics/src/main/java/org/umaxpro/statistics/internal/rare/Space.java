package org.umaxpro.statistics.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.RareEventIntegrator;

/** The integrand over standard normal space, with the random numbers that explore it. */
final class Space {
  private static final int BLOCK = 512;

  /** An undefined margin may be a failure, and is not known to be one. */
  private static final Band UNDEFINED =
      new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final RareEventIntegrator.Integrand integrand;
  private final int dimension;
  private final UniformRandomProvider random;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final Monitor monitor;

  Space(RareEventIntegrator.Integrand integrand, int dimension, long seed, Monitor monitor) {
    this.integrand = integrand;
    this.dimension = dimension;
    this.monitor = monitor;
    random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  int dimension() {
    return dimension;
  }

  double uniform() {
    return random.nextDouble();
  }

  double[] normal() {
    double[] point = new double[dimension];
    for (int v = 0; v < dimension; v++) {
      point[v] = normal.sample();
    }
    return point;
  }

  /** Makes some points and evaluates them together. Each has the weight 1. */
  List<Draw> evaluate(int count, IntFunction<double[]> point) {
    List<Draw> draws = new ArrayList<>(count);
    while (draws.size() < count) {
      monitor.checkCancelled();
      double[][] block = new double[Math.min(BLOCK, count - draws.size())][];
      Arrays.setAll(block, i -> point.apply(draws.size() + i));
      Band[] bands = integrand.at(block);
      for (int i = 0; i < block.length; i++) {
        draws.add(new Draw(block[i], isDefined(bands[i]) ? bands[i] : UNDEFINED, 1));
      }
    }
    return draws;
  }

  private static boolean isDefined(Band band) {
    return !Double.isNaN(band.low()) && !Double.isNaN(band.value()) && !Double.isNaN(band.high());
  }
}
