package org.umaxpro.sampler.classic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

/** What is particular to sequences. The contract suite in sampler.maxpro covers the rest. */
class SequenceSamplerTest {
  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void warning(String message) {
          warnings.add(message);
        }
      };

  static Stream<Sampler> sequences() {
    return Stream.of(new SimpleRandomSampler(), new HaltonSampler(), new SobolSampler());
  }

  @Test
  void sobolDigitsAreThoseOfCommonsMath() {
    var reference = new SobolSequenceGenerator(SobolDirections.MAX_DIMENSION);
    int[][] directions =
        IntStream.range(0, SobolDirections.MAX_DIMENSION)
            .mapToObj(SobolDirections::of)
            .toArray(int[][]::new);
    for (int index : new int[] {0, 1, 2, 3, 77, 1023, 65_537, 99_999_999}) {
      assertThat(
              Arrays.stream(directions)
                  .mapToDouble(
                      column ->
                          Math.scalb(
                              (double) SobolDirections.digits(column, index),
                              -SobolDirections.BITS))
                  .toArray())
          .isEqualTo(reference.skipTo(index));
    }
  }

  @Test
  void scramblingKeepsSobolsNetProperty() {
    Design design = new SobolSampler().sample(SampleRequest.of(256, 20).withSeed(1));
    assertThat(design.isLatinHypercube()).isTrue();
    for (int across = 1; across <= 256; across *= 2) {
      assertThat(boxes(design, across, 256 / across)).doesNotHaveDuplicates();
    }
  }

  @Test
  void scramblingKeepsHaltonsStrata() {
    Design design = new HaltonSampler().sample(SampleRequest.of(8 * 9 * 5, 3).withSeed(1));
    assertThat(boxes(design, 8, 9, 5)).doesNotHaveDuplicates();
  }

  @Test
  void haltonAndSobolReachAThousandDimensionsAndNoFurther() {
    for (Sampler sampler : List.of(new HaltonSampler(), new SobolSampler())) {
      assertThat(sampler.sample(SampleRequest.of(4, 1000)).column(999)).doesNotHaveDuplicates();
      assertThatThrownBy(() -> sampler.sample(SampleRequest.of(4, 1001)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("d is 1001", "1000");
    }
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void refusesMidpoints(Sampler sampler) {
    assertThatThrownBy(
            () -> sampler.sample(SampleRequest.of(4, 2).withPlacement(Placement.MIDPOINT)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("midpoint", sampler.id(), "random");
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void theSameSeedContinuesTheSequence(Sampler sampler) {
    SampleRequest request = SampleRequest.of(32, 3).withSeed(4);
    Design old = sampler.sample(request.withSize(11));
    assertThat(sampler.sample(request.withExisting(old), monitor))
        .isEqualTo(sampler.sample(request));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void otherPointsAreNeverRepeated(Sampler sampler) {
    SampleRequest request = SampleRequest.of(16, 2).withSeed(4);
    Design secondHalf = Design.of(Arrays.copyOfRange(sampler.sample(request).toArray(), 8, 16));
    assertThat(sampler.sample(request.withExisting(secondHalf), monitor).column(0))
        .doesNotHaveDuplicates();
    assertThat(warnings).hasSize(sampler instanceof SimpleRandomSampler ? 0 : 1);
  }

  /** Returns the box of a grid that each point lies in. */
  private static List<List<Integer>> boxes(Design design, int... bins) {
    return Arrays.stream(design.toArray())
        .map(x -> IntStream.range(0, bins.length).mapToObj(v -> (int) (x[v] * bins[v])).toList())
        .toList();
  }
}
