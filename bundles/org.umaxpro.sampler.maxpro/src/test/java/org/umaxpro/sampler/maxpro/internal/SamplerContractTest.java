package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.umaxpro.sampler.maxpro.internal.Samplers.all;
import static org.umaxpro.sampler.maxpro.internal.Samplers.draw;
import static org.umaxpro.sampler.maxpro.internal.Samplers.head;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Kernel;
import org.umaxpro.api.sampling.Origin;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.internal.parallel.Parallel;

/** What a host may expect of every sampler, whichever it picks. */
class SamplerContractTest {
  private static final String ALL = "org.umaxpro.sampler.maxpro.internal.Samplers#all";
  private static final String LATIN = "org.umaxpro.sampler.maxpro.internal.Samplers#latin";
  private static final int[][] SIZES = {
    {1, 1}, {1, 4}, {2, 1}, {2, 3}, {3, 2}, {9, 1}, {17, 4}, {4, 60}
  };

  @Test
  void coversEverySampler() {
    assertThat(all())
        .containsExactlyInAnyOrder(
            "umaxpro",
            "maxpro",
            "umaxpro-folded",
            "maximin",
            "periodic-maximin",
            "lhs",
            "srs",
            "halton",
            "sobol");
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void fillsTheShapeStrictlyInsideTheCube(String id) {
    for (int[] size : SIZES) {
      Design design = named(id).sample(quick(id, size[0], size[1]).withPlacement(Placement.RANDOM));
      assertThat(design.toArray()).hasDimensions(size[0], size[1]);
      assertThat(Arrays.stream(design.toArray()).flatMapToDouble(Arrays::stream))
          .allMatch(x -> x > 0 && x < 1)
          .doesNotHaveDuplicates();
      assertThat(design.isLatinHypercube() || !named(id).info().isLatin()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource(LATIN)
  void placesPointsAtMidpointsByDefault(String id) {
    for (int[] size : SIZES) {
      int n = size[0];
      Design design = draw(id, n, size[1]);
      for (int v = 0; v < size[1]; v++) {
        assertThat(design.column(v))
            .containsExactlyInAnyOrder(
                IntStream.range(0, n).mapToDouble(l -> (l + 0.5) / n).toArray());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void theSeedAloneDecidesTheDesign(String id) {
    SampleRequest request = quick(id, 12, 3);
    Design design = named(id).sample(request);
    assertThat(named(id).sample(request.withThreads(3).withKernel(Kernel.SCALAR)))
        .isEqualTo(design);
    assertThat(named(id).sample(request.withSeed(2))).isNotEqualTo(design);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void theOriginRepeatsTheDesign(String id) {
    Design design = named(id).sample(SampleRequest.of(4, 2));
    Origin origin = design.origin().orElseThrow();
    assertThat(origin.sampler().id()).isEqualTo(id);
    assertThat(origin.request().placement()).isPresent();
    assertThat(origin.request().effort().isPresent()).isEqualTo(design.optimisation().isPresent());
    assertThat(named(id).sample(origin.request())).isEqualTo(design);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void replicatesAnswerTheirOwnRequestsOnAnyNumberOfThreads(String id) {
    SampleRequest request = quick(id, 8, 3);
    List<Design> oneByOne =
        IntStream.range(0, 5).mapToObj(r -> named(id).sample(request.replicate(r))).toList();
    assertThat(oneByOne).doesNotHaveDuplicates();
    assertThat(named(id).sampleReplicates(request.withThreads(3), 5, Monitor.NONE))
        .isEqualTo(oneByOne);
    SampleRequest larger = request.withSize(11);
    assertThat(named(id).extendReplicates(larger.withThreads(3), oneByOne, Monitor.NONE).get(4))
        .isEqualTo(named(id).sample(larger.replicate(4).withExisting(oneByOne.get(4))));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void servesConcurrentCallers(String id) {
    assertThat(Parallel.map(6, 6, Monitor.NONE, caller -> draw(id, 10, 3)))
        .containsOnly(draw(id, 10, 3));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void growsADesignWithoutTouchingOrRepeatingItsPoints(String id) {
    for (int[] size : SIZES) {
      SampleRequest request = quick(id, size[0], size[1]).withPlacement(Placement.RANDOM);
      Design old = named(id).sample(request);
      for (int added : new int[] {1, 5}) {
        Design grown = named(id).sample(request.withSize(size[0] + added).withExisting(old));
        assertThat(head(grown, size[0])).isDeepEqualTo(old.toArray());
        assertThat(grown.column(0)).hasSize(size[0] + added).doesNotHaveDuplicates();
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void honoursAnOptionOrRefusesIt(String id) {
    SampleRequest plain = SampleRequest.of(4, 1);
    Map.of(
            SampleOption.EFFORT, plain.withEffort(Effort.QUICK),
            SampleOption.TIME_LIMIT, plain.withTimeLimit(Duration.ofMinutes(1)),
            SampleOption.DISCRETE_FACTORS, plain.withFactors(List.of(Factor.nominal(2))))
        .forEach(
            (option, request) -> {
              if (named(id).info().supports(option)) {
                assertThat(named(id).sample(request).origin().orElseThrow().request().options())
                    .contains(option);
              } else {
                assertThatThrownBy(() -> named(id).sample(request))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(id);
              }
            });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void stopsWhenCancelledOrInterrupted(String id) {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> named(id).sample(quick(id, 8, 2), cancelled))
        .isInstanceOf(CancellationException.class);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> draw(id, 8, 2)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
