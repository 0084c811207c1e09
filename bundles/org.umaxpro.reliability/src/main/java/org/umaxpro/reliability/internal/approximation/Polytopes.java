package org.umaxpro.reliability.internal.approximation;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.reliability.internal.search.Plane;
import org.umaxpro.reliability.internal.search.Region;

/**
 * The probability of a union of linearised regions, split into a part for each. A region lies
 * beyond its tangent plane, so it is sampled there, and a point that several regions hold is shared
 * between them (the estimator of Karp and Luby). That is exact for one plane and for regions that
 * do not overlap, and otherwise has a standard error of at most 0.5%.
 */
final class Polytopes {
  private static final int WANTED_HITS = 40_000;
  private static final int MOST_NUMBERS = 20_000_000;

  private Polytopes() {}

  static double[] parts(List<Region> regions) {
    return IntStream.range(0, regions.size()).mapToDouble(k -> part(regions, k)).toArray();
  }

  private static double part(List<Region> regions, int index) {
    Region region = regions.get(index);
    double beyond = StandardNormal.cdf(-region.beta());
    if (regions.size() == 1 && region.planes().size() <= 1) {
      return beyond;
    }
    UniformRandomProvider random = RandomStreams.of(0, index);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] direction = region.direction();
    int mostDraws = MOST_NUMBERS / (direction.length * regions.size());
    int draws = 0;
    double sum = 0;
    for (int hits = 0; hits < WANTED_HITS / regions.size() && draws <= mostDraws; draws++) {
      double along = -StandardNormal.quantile(beyond * RandomStreams.openUnit(random.nextLong()));
      double[] u = Vectors.gaussian(direction.length, normal::sample);
      double[] point = Vectors.plus(u, along - Vectors.dot(u, direction), direction);
      if (holds(region, point)) {
        hits++;
        sum += 1.0 / regions.stream().filter(other -> holds(other, point)).count();
      }
    }
    return beyond * sum / draws;
  }

  private static boolean holds(Region region, double[] point) {
    for (Plane plane : region.planes()) {
      if (plane.depth(point) < 0) {
        return false;
      }
    }
    return region.depth(point) >= 0;
  }
}
