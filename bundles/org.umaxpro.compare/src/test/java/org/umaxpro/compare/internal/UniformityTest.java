package org.umaxpro.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Comparisons;
import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.internal.tree.Tree;

class UniformityTest {
  private final Comparisons comparisons = new ComparisonService();

  /**
   * Of 100 uniform p-values, more than 22 lie below 0.1 once in 9000 times, and their mean leaves
   * 0.5 by 0.11 once in 7000. The second bound also fails a test that is too timid.
   */
  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"umaxpro", "lhs", "srs", "sobol", "lattice"})
  void aUniformSamplerIsRejectedAtTheStatedRate(String id) {
    Sampler sampler = id.equals("lattice") ? Samplers.shiftedLattice() : Samplers.named(id);
    double[] pValues =
        IntStream.range(0, 100)
            .mapToDouble(seed -> survey(sampler, 7, 2, 50, seed).pValue())
            .toArray();
    assertThat(Arrays.stream(pValues).filter(p -> p <= 0.1).count()).isLessThanOrEqualTo(22);
    assertThat(Arrays.stream(pValues).average().orElseThrow()).isCloseTo(0.5, within(0.11));
  }

  @Test
  @Tag("slow")
  void maxproIsRejectedForItsCornersAndUmaxproIsNot() {
    Uniformity plain = survey(Samplers.named("maxpro"), 32, 3, 300, 1);
    Uniformity periodic = survey(Samplers.named("umaxpro"), 32, 3, 300, 1);
    assertThat(plain.pValue()).isEqualTo(1e-5);
    assertThat(periodic.pValue()).isGreaterThan(1e-3);
    assertThat(plain.undersampledVolume()).isGreaterThan(0.1);
    assertThat(periodic.undersampledVolume())
        .isLessThan(2 * Tree.number(periodic.toMap(), "undersampled_volume_noise"));
    assertThat(Tree.number(Tree.list(plain.toMap(), "maps", "all_pairs", "frequencies").get(0)))
        .isLessThan(0.1);
  }

  @Test
  @Tag("slow")
  void aFlawThatNoPairOfColumnsAndNoRadiusShowsIsFound() {
    Sampler parity =
        Samplers.bending(
            "parity", x -> x[2] = (x[0] < 0.5 ^ x[1] < 0.5 ^ x[2] < 0.5) ? x[2] : 1 - x[2]);
    Map<String, Object> found = survey(parity, 16, 3, 200, 1).toMap();
    assertThat(found).containsEntry("rejected", true);
    assertThat(Tree.number(found, "scores", "cells")).isGreaterThan(10);
    assertThat(Tree.number(found, "scores", "pairs")).isLessThan(4);
  }

  @Test
  void aSamplerThatIgnoresItsSeedIsRejected() {
    Sampler lattice = Samplers.shiftedLattice();
    Sampler fixed =
        Samplers.of(lattice.info(), request -> lattice.sample(request.withSeed(1)).toArray());
    assertThat(survey(fixed, 13, 2, 50, 1).pValue()).isLessThan(1e-4);
  }

  /** With every cell visited once in each design, any error in a reference volume would show. */
  @ParameterizedTest
  @CsvSource({"7, 2", "5, 3", "45, 2", "9, 1"})
  void theReferenceVolumesAreExact(int n, int d) {
    int cells = (int) Math.round(Math.pow(n, d));
    var drawn = new AtomicInteger();
    Sampler sweeping =
        Samplers.of(
            SamplerInfo.of("sweep", "Sweep"),
            request -> {
              double[][] points = new double[n][d];
              int first = drawn.getAndIncrement() * n;
              for (int i = 0; i < n; i++) {
                for (int v = 0, cell = (first + i) % cells; v < d; v++, cell /= n) {
                  points[i][v] = (cell % n + 0.5) / n;
                }
              }
              return points;
            });
    Uniformity found = survey(sweeping, n, d, 50 * (cells / n), 1);
    assertThat(found.undersampledVolume()).isCloseTo(0, within(1e-12));
    assertThat(Tree.list(found.toMap(), "maps", "cells", "frequencies"))
        .isNotEmpty()
        .allSatisfy(frequency -> assertThat(Tree.number(frequency)).isCloseTo(1, within(1e-12)));
  }

  @Test
  @Tag("slow")
  void pointsKeptInsideTheInscribedDiscLeaveTheCornersUndersampled() {
    var random = new SplittableRandom(1);
    Sampler disc =
        Samplers.bending(
            "disc",
            x -> {
              while (Math.hypot(x[0] - 0.5, x[1] - 0.5) > 0.5) {
                Arrays.setAll(x, v -> random.nextDouble(1e-9, 1));
              }
            });
    // The layer that the circle crosses hides a little of the deficit.
    assertThat(survey(disc, 500, 2, 200, 1).undersampledVolume())
        .isCloseTo(1 - Math.PI / 4, within(0.012));
  }

  @Test
  void aMapRunsAlongItsFirstColumnSlowest() {
    Sampler left = Samplers.bending("left", x -> x[0] /= 2);
    List<?> map =
        Tree.list(
            Tree.list(survey(left, 2, 2, 50, 1).toMap(), "maps", "pairs").get(0), "frequencies");
    assertThat(Tree.number(map.get(0)) + Tree.number(map.get(1))).isCloseTo(4, within(1e-12));
    assertThat(map.subList(2, 4)).allMatch(frequency -> frequency.equals(0.0));
  }

  @Test
  void threadsChangeNothing() {
    SampleRequest request = SampleRequest.of(10, 14).withSeed(3);
    Sampler lhs = Samplers.named("lhs");
    assertThat(comparisons.uniformity(lhs, request.withThreads(5), 100, Monitor.NONE).toMap())
        .isEqualTo(comparisons.uniformity(lhs, request.withThreads(1), 100, Monitor.NONE).toMap());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 100, 'n is 1, but must be from 2 to 10000'",
    "10001, 2, 100, n is 10001",
    "8, 51, 100, 'd is 51, but must be from 1 to 50'",
    "8, 2, 49, 'the number of designs is 49, but must be from 50'",
    "10000, 50, 10000, draw fewer designs"
  })
  void limitsAreRefusedBeforeAnyDesignIsDrawn(int n, int d, int designs, String message) {
    Sampler untouchable =
        Samplers.bending(
            "untouchable",
            x -> {
              throw new AssertionError("a design was drawn");
            });
    assertThatThrownBy(() -> survey(untouchable, n, d, designs, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private Uniformity survey(Sampler sampler, int n, int d, int designs, long seed) {
    SampleRequest request = SampleRequest.of(n, d).withSeed(seed).withThreads(1);
    boolean optimises = sampler.info().supports(SampleOption.EFFORT);
    return comparisons.uniformity(
        sampler, optimises ? request.withEffort(Effort.QUICK) : request, designs, Monitor.NONE);
  }
}
