package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;

/**
 * The paper's central result, and that it survives ordering and growth.
 *
 * <p>Points of one design are dependent, so each test works on one figure per design, and its
 * standard error comes from the spread between designs. Each verdict has a false-alarm rate of
 * 0.001, with Bonferroni's correction over cells. Seeds are fixed, so a verdict never flickers.
 */
@Tag("slow")
class UniformityTest {
  private static final double FALSE_ALARM_RATE = 0.001;
  private static final int DESIGNS = 600;
  private static final Map<String, List<Design>> DRAWN = new HashMap<>();

  @Test
  void theProductFunctionsMeanIsUnbiasedWithUMaxPro() {
    SummaryStatistics ratio = productRatio(designs("umaxpro"));
    assertThat(Math.abs(score(ratio, 1))).isLessThan(criticalScore(1));
    assertThat(ratio.getMean()).isCloseTo(1, within(0.01));
  }

  @Test
  void theProductFunctionsMeanIsAboutElevenPercentLowWithMaxPro() {
    assertThat(productRatio(designs("maxpro")).getMean()).isCloseTo(0.89, within(0.02));
  }

  @ParameterizedTest
  @MethodSource("org.umaxpro.sampler.maxpro.internal.Samplers#uniform")
  void cellFrequenciesAreUniformForEverySamplerThatSaysSo(String id) {
    assertThat(looksUniform(designs(id), 0, 32, 4, 4, 4)).isTrue();
  }

  @Test
  void butNotForMaxPro() {
    assertThat(looksUniform(designs("maxpro"), 0, 32, 4, 4, 4)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"umaxpro", "umaxpro-folded", "periodic-maximin", "maxpro"})
  void soAreThoseOfPrefixes(String id) {
    for (int prefix : new int[] {5, 16}) {
      assertThat(looksUniform(designs(id), 0, prefix, 4, 4, 1))
          .isEqualTo(named(id).info().isUniform());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "umaxpro, 16",
    "umaxpro, 24",
    "umaxpro, 9",
    "umaxpro, 13",
    "umaxpro-folded, 16",
    "umaxpro-folded, 11",
    "periodic-maximin, 16",
    "lhs, 24",
    "lhs, 9",
    "sobol, 11",
    "maxpro, 16"
  })
  void soAreThoseOfPointsAddedToEight(String id, int total) {
    SampleRequest request = quick(id, 8, 2).withPlacement(Placement.RANDOM);
    List<Design> old = named(id).sampleReplicates(request, DESIGNS, Monitor.NONE);
    List<Design> grown = named(id).extendReplicates(request.withSize(total), old, Monitor.NONE);
    boolean uniform =
        looksUniform(grown, 8, total, 5, 5) && looksUniform(grown, 8, total, total, 1);
    assertThat(uniform).isEqualTo(named(id).info().isUniform());
  }

  @Test
  void unevenlyBalancedLevelsAreEquallyLikelyInEveryCombination() {
    List<Factor> factors =
        List.of(
            Factor.nominal(3), Factor.ordered(List.of(1.0, 2.0, 10.0, 11.0)), Factor.continuous());
    SampleRequest request =
        quick("umaxpro", 10, 3).withFactors(factors).withPlacement(Placement.RANDOM);
    assertThat(
            looksUniform(
                named("umaxpro").sampleReplicates(request, DESIGNS, Monitor.NONE), 0, 10, 3, 4, 3))
        .isTrue();
  }

  /** The cells are finer than the strata, so that points at midpoints fail too. */
  @ParameterizedTest
  @CsvSource({"umaxpro, OPTIMISED, true", "umaxpro, MIDPOINT, false", "maxpro, OPTIMISED, false"})
  void refinedUMaxProIsUniformWithinStrataTooAndAfterGrowth(
      String id, Placement placement, boolean uniform) {
    SampleRequest request = quick(id, 6, 2).withPlacement(placement);
    List<Design> old = named(id).sampleReplicates(request, DESIGNS, Monitor.NONE);
    List<Design> grown = named(id).extendReplicates(request.withSize(9), old, Monitor.NONE);
    assertThat(looksUniform(old, 0, 6, 5, 5) && looksUniform(old, 0, 6, 24, 1)).isEqualTo(uniform);
    assertThat(looksUniform(grown, 6, 9, 5, 5) && looksUniform(grown, 6, 9, 1, 27))
        .isEqualTo(uniform);
  }

  @Test
  void aLargeDesignsLatticeIsUniformAndSoAreItsPrefixes() {
    SampleRequest request = quick("umaxpro", 50, 2).withPlacement(Placement.RANDOM);
    Pace pace = Pace.of(Monitor.NONE, Optional.empty());
    List<Design> designs =
        IntStream.range(0, DESIGNS)
            .mapToObj(
                r ->
                    new LatticeJob(
                        new Problem(Criterion.UMAXPRO, request.replicate(r)), Effort.QUICK))
            .map(job -> Design.of(job.run(Monitor.NONE, pace).orElseThrow().rows()))
            .toList();
    assertThat(looksUniform(designs, 0, 50, 7, 7)).isTrue();
    assertThat(looksUniform(designs, 0, 3, 4, 4)).isTrue();
  }

  private static List<Design> designs(String id) {
    return DRAWN.computeIfAbsent(
        id,
        key ->
            named(id)
                .sampleReplicates(
                    quick(id, 32, 3).withPlacement(Placement.RANDOM), DESIGNS, Monitor.NONE));
  }

  /** The estimated mean of the product of exp(-z^2), for standard normal z, over the true one. */
  private static SummaryStatistics productRatio(List<Design> designs) {
    var normal = new NormalDistribution();
    var ratio = new SummaryStatistics();
    for (Design design : designs) {
      double mean =
          Arrays.stream(design.toArray())
              .mapToDouble(
                  x ->
                      Math.exp(
                          -Arrays.stream(x)
                              .map(normal::inverseCumulativeProbability)
                              .map(z -> z * z)
                              .sum()))
              .average()
              .orElseThrow();
      ratio.addValue(mean / Math.pow(3, -design.dimension() / 2.0));
    }
    return ratio;
  }

  /** Tests whether rows {@code from} to {@code to - 1} visit each cell of a grid equally often. */
  private static boolean looksUniform(List<Design> designs, int from, int to, int... bins) {
    int cells = Arrays.stream(bins).reduce(1, Math::multiplyExact);
    List<SummaryStatistics> visits = Stream.generate(SummaryStatistics::new).limit(cells).toList();
    for (Design design : designs) {
      int[] counts = new int[cells];
      for (int i = from; i < to; i++) {
        int cell = 0;
        for (int v = 0; v < bins.length; v++) {
          cell = cell * bins[v] + (int) (design.get(i, v) * bins[v]);
        }
        counts[cell]++;
      }
      IntStream.range(0, cells).forEach(cell -> visits.get(cell).addValue(counts[cell]));
    }
    double expected = (double) (to - from) / cells;
    return visits.stream().allMatch(cell -> Math.abs(score(cell, expected)) < criticalScore(cells));
  }

  private static double score(SummaryStatistics sample, double expected) {
    double error = sample.getMean() - expected;
    return error == 0 ? 0 : error / Math.sqrt(sample.getVariance() / sample.getN());
  }

  private static double criticalScore(int comparisons) {
    return new NormalDistribution()
        .inverseCumulativeProbability(1 - FALSE_ALARM_RATE / 2 / comparisons);
  }
}
