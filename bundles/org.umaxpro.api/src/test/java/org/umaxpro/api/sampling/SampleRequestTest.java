package org.umaxpro.api.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SampleRequestTest {
  private static final SamplerInfo PLAIN = SamplerInfo.of("plain", "Plain");

  @Test
  void refusesSizesBeforeAllocating() {
    assertThatThrownBy(() -> SampleRequest.of(0, 2)).hasMessage("n is 0, but must be at least 1");
    assertThatThrownBy(() -> SampleRequest.of(Integer.MAX_VALUE, Integer.MAX_VALUE))
        .hasMessageContaining("limited");
    assertThatThrownBy(() -> SampleRequest.of(1000, 1000).checkReplicates(101))
        .hasMessageContaining("from 1 to 100");
  }

  @Test
  void neighbouringSeedsShareNoReplicate() {
    Stream<Long> seeds =
        IntStream.range(0, 10_000)
            .mapToObj(k -> SampleRequest.of(1, 1).withSeed(k / 100).replicate(k % 100).seed());
    assertThat(seeds).doesNotHaveDuplicates();
  }

  @Test
  void aSamplerCannotIgnoreAnOption() {
    SampleRequest request = SampleRequest.of(1, 1).withEffort(Effort.QUICK);
    assertThatThrownBy(() -> Design.of(new double[][] {{0.5}}, PLAIN, request))
        .hasMessageContainingAll("plain", "effort");
  }

  @Test
  void aSamplerCannotReturnACorner() {
    assertThatThrownBy(() -> Design.of(new double[][] {{0}}, PLAIN, SampleRequest.of(1, 1)))
        .hasMessageContaining("0 or 1");
  }

  @Test
  void aDesignIsImmutable() {
    double[][] points = {{0.25}, {0.75}};
    Design design = Design.of(points);
    points[0][0] = 0.9;
    design.toArray()[1][0] = 0.1;
    assertThat(design.column(0)).containsExactly(0.25, 0.75);
    assertThat(design.isLatinHypercube()).isTrue();
    assertThat(Design.of(points).isLatinHypercube()).isFalse();
  }
}
