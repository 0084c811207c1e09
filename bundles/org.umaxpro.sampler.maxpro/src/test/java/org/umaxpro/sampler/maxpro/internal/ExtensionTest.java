package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.umaxpro.sampler.maxpro.internal.Samplers.achieved;
import static org.umaxpro.sampler.maxpro.internal.Samplers.draw;
import static org.umaxpro.sampler.maxpro.internal.Samplers.head;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;

class ExtensionTest {
  private static final String LATIN = "org.umaxpro.sampler.maxpro.internal.Samplers#latin";

  @ParameterizedTest
  @MethodSource(LATIN)
  void doublingAndTriplingGiveHypercubesAgainAndAgain(String id) {
    for (Placement placement : List.of(Placement.MIDPOINT, Placement.RANDOM)) {
      SampleRequest request = quick(id, 7, 3).withPlacement(placement);
      Design design = named(id).sample(request);
      for (int total : new int[] {14, 42}) {
        design = named(id).sample(request.withSize(total).withExisting(design));
        assertThat(design.isLatinHypercube()).as("%d points, %s", total, placement).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource(LATIN)
  void doublingInStepsGivesAHypercubeToo(String id) {
    SampleRequest request = quick(id, 12, 3).withPlacement(Placement.RANDOM);
    Design design = named(id).sample(request);
    for (int total : new int[] {13, 20, 24}) {
      design = named(id).sample(request.withSize(total).withExisting(design));
    }
    assertThat(design.isLatinHypercube()).isTrue();
  }

  @ParameterizedTest
  @MethodSource(LATIN)
  void aMidpointHypercubeGrowsIntoAHypercubeOfAnySize(String id) {
    Design old = draw("lhs", 10, 2);
    for (int total : new int[] {11, 14, 19, 27}) {
      assertThat(named(id).sample(quick(id, total, 2).withExisting(old)).isLatinHypercube())
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("org.umaxpro.sampler.maxpro.internal.Samplers#annealed")
  void growsAFactorialWithTiesRepeatsAndPointsOnTheBoundary(String id) {
    double[][] foreign = {{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0.5, 0.5}, {0.5, 0.5}, {0.25, 1e-300}};
    for (Placement placement : List.of(Placement.MIDPOINT, Placement.RANDOM)) {
      for (int total : new int[] {8, 12, 16}) {
        Design grown =
            named(id)
                .sample(
                    quick(id, total, 2).withPlacement(placement).withExisting(Design.of(foreign)));
        assertThat(head(grown, foreign.length)).isDeepEqualTo(foreign);
        assertThat(Arrays.copyOfRange(grown.column(0), foreign.length, total))
            .doesNotHaveDuplicates()
            .doesNotContain(0, 0.25, 0.5, 1);
        assertThat(achieved(grown).value()).isFinite();
        assertThat(achieved(grown).isLocallyOptimal()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 20})
  void newPointsAreOptimisedAgainstTheOldOnes(int added) {
    Design old = draw("srs", 20, 3);
    Definition umaxpro = Definition.of("umaxpro", 3);
    SampleRequest request = SampleRequest.of(20 + added, 3).withSeed(1).withExisting(old);
    double optimised = umaxpro.logSum(named("umaxpro").sample(request).toArray(), 20);
    assertThat(named("lhs").sampleReplicates(request, 20, Monitor.NONE))
        .allMatch(plain -> umaxpro.logSum(plain.toArray(), 20) > optimised);
  }

  @Property(tries = 150, seed = "1")
  void anyGrowthOfAnyDesignKeepsNewCoordinatesApart(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int grid = 1 + random.nextInt(12);
    double[][] old = new double[1 + random.nextInt(12)][2];
    for (double[] point : old) {
      Arrays.setAll(point, v -> (double) random.nextInt(grid + 1) / grid);
    }
    int total = old.length + 1 + random.nextInt(20);
    Placement placement = random.nextBoolean() ? Placement.MIDPOINT : Placement.RANDOM;
    Design grown =
        named("lhs")
            .sample(
                SampleRequest.of(total, 2)
                    .withSeed(seed)
                    .withPlacement(placement)
                    .withExisting(Design.of(old)));
    for (int i = old.length; i < total; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(Math.abs(grown.get(i, 0) - grown.get(j, 0)))
            .isGreaterThan(placement == Placement.MIDPOINT ? 0.499 / total : 0);
      }
    }
  }
}
