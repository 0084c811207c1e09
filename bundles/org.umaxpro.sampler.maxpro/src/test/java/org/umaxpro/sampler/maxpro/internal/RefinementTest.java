package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.sampler.maxpro.internal.Samplers.achieved;
import static org.umaxpro.sampler.maxpro.internal.Samplers.head;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;

class RefinementTest {
  private static SampleRequest refined(String id, int n, int d) {
    return quick(id, n, d).withPlacement(Placement.OPTIMISED);
  }

  @ParameterizedTest
  @CsvSource({
    "maxpro, 1, 3",
    "maxpro, 2, 1",
    "maxpro, 7, 1",
    "maxpro, 20, 4",
    "maxpro, 5, 300",
    "umaxpro, 1, 3",
    "umaxpro, 2, 2",
    "umaxpro, 20, 4",
    "umaxpro, 5, 300"
  })
  void staysInsideTheCubeReportsItsPsiAndBeatsTheMidpoints(String id, int n, int d) {
    Design design = named(id).sample(refined(id, n, d));
    assertThat(Arrays.stream(design.toArray()).flatMapToDouble(Arrays::stream))
        .allMatch(x -> x > 0 && x < 1);
    if (n > 1) {
      Definition definition = Definition.of(id, d);
      double psi = definition.value(design.toArray());
      assertThat(achieved(design).value()).isCloseTo(psi, withinPercentage(1e-7));
      assertThat(psi).isLessThan(definition.value(Samplers.draw(id, n, d).toArray()) * (1 + 1e-12));
    }
  }

  @Test
  void threePointsOnALineGoToItsEndsAndItsMiddle() {
    double[] column = named("maxpro").sample(refined("maxpro", 3, 1)).column(0);
    Arrays.sort(column);
    assertThat(column).containsExactly(new double[] {0, 0.5, 1}, within(2e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxpro", "umaxpro"})
  void noSmallMoveOfANewPointImprovesIt(String id) {
    Design old = named("srs").sample(quick("srs", 5, 3));
    SampleRequest request = refined(id, 12, 3).withEffort(Effort.STANDARD).withExisting(old);
    Design design = named(id).sample(request);
    assertThat(head(design, 5)).isDeepEqualTo(old.toArray());
    Definition definition = Definition.of(id, 3);
    double logSum = definition.logSum(design.toArray(), 5);
    for (int k = 5 * 3; k < 12 * 3; k++) {
      for (double step : new double[] {-0.003, 0.003}) {
        double[][] moved = design.toArray();
        moved[k / 3][k % 3] = Math.max(1e-6, Math.min(1 - 1e-6, moved[k / 3][k % 3] + step));
        assertThat(definition.logSum(moved, 5)).isGreaterThan(logSum - 1e-4);
      }
    }
  }

  @Test
  void growsADesignThatHasTiesAndPointsOnItsFaces() {
    Design old = Design.of(new double[][] {{0, 1}, {1, 1}, {0.5, 0}, {0.5, 0}});
    for (String id : List.of("maxpro", "umaxpro")) {
      Design design = named(id).sample(refined(id, 9, 2).withExisting(old));
      assertThat(head(design, 4)).isDeepEqualTo(old.toArray());
      assertThat(Definition.of(id, 2).logSum(design.toArray(), 4)).isFinite();
    }
  }

  @Test
  void keepsDiscreteLevelsBalanced() {
    Factor material = Factor.nominal(3);
    List<Factor> factors = List.of(Factor.continuous(), material, Factor.continuous());
    Design design = named("umaxpro").sample(refined("umaxpro", 12, 3).withFactors(factors));
    assertThat(Arrays.stream(design.column(1)).mapToInt(material::level).sorted())
        .containsExactly(0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2);
    assertThat(achieved(design).value())
        .isCloseTo(
            Definition.of("umaxpro", factors).value(design.toArray()), withinPercentage(1e-7));
  }

  @Test
  void doesNotPassForALatinHypercubeOrForVerified() {
    Design design = named("maxpro").sample(refined("maxpro", 20, 4));
    assertThat(design.isLatinHypercube()).isFalse();
    assertThat(achieved(design).isLocallyOptimal()).isFalse();
  }

  @Test
  void aTimeLimitStillGivesADesign() {
    SampleRequest request = refined("maxpro", 300, 5).withTimeLimit(Duration.ofNanos(1));
    assertThat(achieved(named("maxpro").sample(request)).isTimedOut()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lhs", "sobol", "maximin", "umaxpro-folded"})
  void otherSamplersRefuseIt(String id) {
    assertThatThrownBy(() -> named(id).sample(refined(id, 8, 2)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("optimised placement");
  }

  /** Both steps of R's MaxPro 4.1-2 reach 30.59 and 28.50. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "maxpro, 25, 2, 30.30",
    "maxpro, 32, 3, 26.45",
    "umaxpro, 25, 2, 41.35",
    "umaxpro, 32, 3, 37.15"
  })
  void reachesTheScoreboardAtTheSmallestSizes(String id, int n, int d, double limit) {
    SampleRequest request = SampleRequest.of(n, d).withPlacement(Placement.OPTIMISED);
    double[] psi =
        IntStream.rangeClosed(1, 9)
            .mapToDouble(
                seed ->
                    Definition.of(id, d).value(named(id).sample(request.withSeed(seed)).toArray()))
            .sorted()
            .toArray();
    assertThat(psi[4]).isLessThanOrEqualTo(limit);
  }
}
