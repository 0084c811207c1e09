package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.sampler.maxpro.internal.Samplers.achieved;
import static org.umaxpro.sampler.maxpro.internal.Samplers.draw;
import static org.umaxpro.sampler.maxpro.internal.Samplers.head;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.sampler.maxpro.kernel.PlainKernel;

/** How good finished designs are, judged by {@link Definition} alone. */
class QualityTest {
  @ParameterizedTest
  @ValueSource(strings = {"maxpro", "umaxpro", "maximin", "periodic-maximin"})
  void noSwapImprovesAFinishedDesign(String id) {
    SampleRequest request = quick(id, 14, 3);
    List<Factor> mixed =
        List.of(
            Factor.continuous(), Factor.nominal(3), Factor.ordered(List.of(0.0, 1.0, 5.0, 6.0)));
    for (SampleRequest variant :
        List.of(
            request,
            quick(id, 23, 2),
            quick(id, 6, 40),
            request.withFactors(mixed),
            request.withExisting(draw("srs", 5, 3)))) {
      Design design = named(id).sample(variant);
      Definition definition = Definition.of(id, variant.factors());
      assertThat(achieved(design).isLocallyOptimal()).isTrue();
      assertThat(achieved(design).value())
          .isCloseTo(definition.value(design.toArray()), withinPercentage(1e-8));
      assertThat(improvingSwaps(definition, design, variant.existing().map(Design::size).orElse(0)))
          .isZero();
    }
  }

  @Test
  void thePolisherAloneLeavesNoImprovingSwap() {
    var problem = new Problem(Criterion.MAXPRO, quick("maxpro", 20, 4));
    Pace pace = Pace.of(Monitor.NONE, Optional.empty());
    Arrangement arrangement = Arrangement.random(problem, RandomStreams.of(3), pace);
    Supplier<Design> design =
        () ->
            Design.of(
                IntStream.range(0, 20)
                    .mapToObj(
                        i ->
                            IntStream.range(0, 4)
                                .mapToDouble(v -> arrangement.position(v, i) / 20)
                                .toArray())
                    .toArray(double[][]::new));
    assertThat(improvingSwaps(Definition.of("maxpro", 4), design.get(), 0)).isPositive();
    Energy energy = Energy.of(arrangement, new PlainKernel(20), Energy.MAX_STORED_VALUES);
    assertThat(new Polisher(energy, pace).descendFully(1_000_000)).isTrue();
    assertThat(improvingSwaps(Definition.of("maxpro", 4), design.get(), 0)).isZero();
  }

  /** The limits are the scoreboard's; src/benchmarks has all its rows. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "maxpro, 25, 2, STANDARD, 34.80", "umaxpro, 32, 3, STANDARD, 38.09",
        "maxpro, 64, 5, STANDARD, 32.50",
    "umaxpro, 128, 5, STANDARD, 54.80", "maxpro, 32, 3, QUICK, 31.7", "umaxpro, 32, 3, QUICK, 39.5"
  })
  void theMedianOverNineSeedsMeetsTheTarget(String id, int n, int d, Effort effort, double target) {
    double[] values =
        IntStream.rangeClosed(1, 9)
            .mapToObj(
                seed -> named(id).sample(SampleRequest.of(n, d).withSeed(seed).withEffort(effort)))
            .mapToDouble(design -> Definition.of(id, d).value(design.toArray()))
            .sorted()
            .toArray();
    assertThat(values[4]).isLessThanOrEqualTo(target);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"maxpro, 50, 300", "umaxpro, 20, 1000", "maximin, 12, 200"})
  void wideDesignsBeatAHundredRandomHypercubes(String id, int n, int d) {
    Definition definition = Definition.of(id, d);
    Design design = draw(id, n, d);
    double value = definition.value(design.toArray());
    assertThat(design.isLatinHypercube()).isTrue();
    assertThat(achieved(design).value()).isFinite().isCloseTo(value, withinPercentage(1e-8));
    assertThat(named("lhs").sampleReplicates(quick("lhs", n, d), 100, Monitor.NONE))
        .allMatch(random -> definition.value(random.toArray()) > value);
  }

  @Tag("slow")
  @Test
  void saysWhetherLocalOptimalityWasVerified() {
    assertThat(achieved(draw("maxpro", 256, 8)).isLocallyOptimal()).isTrue();
    assertThat(achieved(draw("maxpro", 600, 3)).isLocallyOptimal()).isFalse();
  }

  @Test
  void aFoldedDesignIsTheTentMapOfAUMaxProDesign() {
    for (int n : new int[] {12, 13}) {
      Design folded = draw("umaxpro-folded", n, 3);
      double[][] unfolded = folded.toArray();
      for (double[] point : unfolded) {
        Arrays.setAll(
            point,
            v -> {
              int level =
                  IntStream.range(0, n)
                      .filter(
                          l -> Math.abs(1 - Math.abs(2 * (l + 0.25) / n - 1) - point[v]) < 1e-12)
                      .findFirst()
                      .orElseThrow();
              return (level + 0.5) / n;
            });
      }
      Definition umaxpro = Definition.of("umaxpro", 3);
      assertThat(achieved(folded).value())
          .isCloseTo(umaxpro.value(unfolded), withinPercentage(1e-8));
      assertThat(improvingSwaps(umaxpro, Design.of(unfolded), 0)).isZero();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {9, 11, 17})
  void noHypercubeSeparatesPointsMoreThanMaximinDoes(int n) {
    double[][] points = named("maximin").sample(SampleRequest.of(n, 2).withSeed(1)).toArray();
    double closest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        closest =
            Math.min(
                closest, n * Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]));
      }
    }
    long squared = Math.round(closest * closest);
    assertThat(canSeparate(new int[n], 0, squared)).isTrue();
    assertThat(canSeparate(new int[n], 0, squared + 1)).isFalse();
  }

  /** Tries every way to complete a 2-D hypercube with a least squared distance, in levels. */
  private static boolean canSeparate(int[] levels, int placed, long squared) {
    for (int level = 0; placed < levels.length && level < levels.length; level++) {
      boolean fits = true;
      for (int i = placed - 1; fits && i >= 0; i--) {
        int rise = level - levels[i];
        fits = rise != 0 && rise * rise + (placed - i) * (placed - i) >= squared;
      }
      levels[placed] = level;
      if (fits && canSeparate(levels, placed + 1, squared)) {
        return true;
      }
    }
    return placed == levels.length;
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxpro", "umaxpro", "maximin"})
  void prefixesAreBetterSpreadThanRandomSubsets(String id) {
    Design design = draw(id, 40, 3);
    Definition definition = Definition.of(id, 3);
    var random = new Random(1);
    for (int size : new int[] {5, 10, 20}) {
      double prefix = definition.value(head(design, size));
      List<double[]> rows = Arrays.asList(design.toArray());
      int better = 0;
      for (int trial = 0; trial < 100; trial++) {
        Collections.shuffle(rows, random);
        better += definition.value(rows.subList(0, size).toArray(double[][]::new)) < prefix ? 1 : 0;
      }
      assertThat(better).as("random subsets of %d that beat the prefix", size).isLessThan(5);
    }
  }

  private static int improvingSwaps(Definition definition, Design design, int fixed) {
    double logSum = definition.logSum(design.toArray(), fixed);
    int improving = 0;
    for (int v = 0; v < design.dimension(); v++) {
      for (int a = fixed; a < design.size(); a++) {
        for (int b = fixed; b < a; b++) {
          double[][] swapped = design.toArray();
          swapped[a][v] = design.get(b, v);
          swapped[b][v] = design.get(a, v);
          improving += definition.logSum(swapped, fixed) < logSum - 1e-11 ? 1 : 0;
        }
      }
    }
    return improving;
  }
}
