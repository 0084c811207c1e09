package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.sampler.maxpro.internal.Samplers.achieved;
import static org.umaxpro.sampler.maxpro.internal.Samplers.head;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

class RestrictedDesignTest {
  private static final Sampler UMAXPRO = named("umaxpro");
  private static final Predicate<double[]> TRIANGLE = RestrictedDesignTest::inTriangle;

  @ParameterizedTest
  @ValueSource(strings = {"umaxpro", "maxpro", "maximin", "periodic-maximin"})
  void candidatesAndRegionsBeatTheBestOfAHundredRandomChoices(String id) {
    List<double[]> inside =
        Stream.of(random(600, 3).toArray()).filter(TRIANGLE).collect(Collectors.toList());
    Design candidates = Design.of(inside.toArray(double[][]::new));
    Definition definition = Definition.of(id, 3);
    double bestRandom = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < 100; trial++) {
      Collections.shuffle(inside, new Random(trial));
      bestRandom =
          Math.min(bestRandom, definition.value(inside.subList(0, 15).toArray(double[][]::new)));
    }
    Design chosen = named(id).sample(quick(id, 15, 3).withCandidates(candidates));
    Design drawn = named(id).sample(quick(id, 15, 3).withRegion(TRIANGLE));
    assertThat(rows(chosen)).doesNotHaveDuplicates().isSubsetOf(rows(candidates));
    assertThat(Stream.of(drawn.toArray())).allMatch(TRIANGLE);
    for (Design design : List.of(chosen, drawn)) {
      double value = definition.value(design.toArray());
      assertThat(value).isLessThan(bestRandom);
      assertThat(achieved(design).value()).isCloseTo(value, withinPercentage(1e-7));
      assertThat(design.isRestricted()).isTrue();
      assertThat(named(id).sample(design.origin().orElseThrow().request())).isEqualTo(design);
    }
  }

  @Test
  void findsTheBestPairAgainstExistingPoints() {
    Design old = named("lhs").sample(quick("lhs", 4, 2));
    Design candidates = random(25, 2);
    Definition definition = Definition.of("umaxpro", 2);
    double best = Double.POSITIVE_INFINITY;
    for (int pair = 0; pair < 25 * 25; pair++) {
      double[][] points = Arrays.copyOf(old.toArray(), 6);
      points[4] = candidates.point(pair / 25);
      points[5] = candidates.point(pair % 25);
      best = pair / 25 == pair % 25 ? best : Math.min(best, definition.value(points));
    }
    Design design =
        UMAXPRO.sample(quick("umaxpro", 6, 2).withExisting(old).withCandidates(candidates));
    assertThat(head(design, 4)).isDeepEqualTo(old.toArray());
    assertThat(achieved(design).value()).isCloseTo(best, withinPercentage(1e-7));
  }

  @Test
  void aGridGivesEachValueOnceWhereItCanAndEvenlyWhereItCannot() {
    Design grid =
        Design.of(
            IntStream.range(0, 8 * 4)
                .mapToObj(k -> new double[] {Math.floorDiv(k, 4) / 7.0, k % 4 / 3.0})
                .toArray(double[][]::new));
    Design design = named("maxpro").sample(quick("maxpro", 8, 2).withCandidates(grid));
    assertThat(design.column(0)).doesNotHaveDuplicates();
    assertThat(Arrays.stream(design.column(1)).mapToLong(x -> Math.round(3 * x)).sorted())
        .containsExactly(0L, 0L, 1L, 1L, 2L, 2L, 3L, 3L);
  }

  @Test
  void repeatedAndExistingRowsAreNoCandidates() {
    Design candidates = Design.of(new double[][] {{0.1}, {0.1}, {0.5}, {0.9}});
    SampleRequest request =
        quick("umaxpro", 3, 1)
            .withCandidates(candidates)
            .withExisting(Design.of(new double[][] {{0.5}}));
    assertThat(UMAXPRO.sample(request).column(0)).containsExactlyInAnyOrder(0.1, 0.5, 0.9);
    assertThatThrownBy(() -> UMAXPRO.sample(request.withSize(4)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("3 new points cannot be chosen from 4 candidates, which leave 2");
  }

  @Test
  void aRegionFiltersCandidates() {
    SampleRequest request =
        quick("umaxpro", 10, 2).withCandidates(random(50, 2)).withRegion(TRIANGLE);
    assertThat(Stream.of(UMAXPRO.sample(request).toArray())).hasSize(10).allMatch(TRIANGLE);
  }

  @Test
  void growthKeepsTheMarkAndAPlainDesignHasNone() {
    Design restricted = UMAXPRO.sample(quick("umaxpro", 1, 2).withRegion(TRIANGLE));
    assertThat(named("lhs").sample(quick("lhs", 4, 2).withExisting(restricted)).isRestricted())
        .isTrue();
    assertThat(Samplers.draw("umaxpro", 4, 2).isRestricted()).isFalse();
  }

  @Test
  void aTimeLimitStillGivesPointsInside() {
    SampleRequest request =
        quick("umaxpro", 300, 5).withRegion(TRIANGLE).withTimeLimit(Duration.ofNanos(1));
    Design design = UMAXPRO.sample(request);
    assertThat(Stream.of(design.toArray())).allMatch(TRIANGLE);
    assertThat(rows(design)).hasSize(300).doesNotHaveDuplicates();
    assertThat(achieved(design).isTimedOut()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0, the region is empty", "3e-6, the region is too small for 20 new points"})
  void anEmptyOrTinyRegionIsRefused(double volume, String message) {
    assertThatThrownBy(() -> UMAXPRO.sample(quick("umaxpro", 20, 1).withRegion(x -> x[0] < volume)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPlacementIsRefused() {
    SampleRequest request =
        quick("umaxpro", 4, 2).withRegion(TRIANGLE).withPlacement(Placement.RANDOM);
    assertThatThrownBy(() -> UMAXPRO.sample(request)).hasMessageContaining("takes no placement");
  }

  private static boolean inTriangle(double[] x) {
    return x[0] + x[1] < 1;
  }

  private static Design random(int n, int d) {
    return Samplers.draw("srs", n, d);
  }

  private static List<String> rows(Design design) {
    return Stream.of(design.toArray()).map(Arrays::toString).toList();
  }
}
