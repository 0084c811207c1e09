package org.umaxpro.report.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.tree.Tree;

class DistributionTest {
  @Property(seed = "1", tries = 200)
  void everyValueIsInABinOrSaidToBeBeyond(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 300) int size,
      @ForAll @IntRange(min = -40, max = 40) int exponent,
      @ForAll @IntRange(min = -9, max = 1) int tail) {
    double[] sorted =
        new Random(seed)
            .doubles(size)
            .map(u -> Math.pow(u, tail == 0 ? 30 : tail) * Math.pow(10, exponent))
            .sorted()
            .toArray();
    var distribution = new Distribution(sorted);
    List<?> counts = Tree.list(distribution.histogram(), "counts");
    assertThat(counts).hasSizeBetween(2, 110);
    assertThat(counts.stream().mapToInt(Integer.class::cast).sum() + distribution.beyond())
        .isEqualTo(size);
  }

  @Test
  void anOutlierDoesNotCrushTheHistogram() {
    double[] sorted = IntStream.range(0, 100).mapToDouble(i -> i < 99 ? i : 1e9).toArray();
    var distribution = new Distribution(sorted);
    assertThat(distribution.beyond()).isEqualTo(1);
    assertThat(distribution.histogram()).containsEntry("counts", List.of(20, 20, 20, 20, 19));
  }

  @Test
  void aLongCurveIsThinnedButKeepsItsTails() {
    double[] sorted = IntStream.rangeClosed(1, 100_000).asDoubleStream().toArray();
    Map<String, Object> curve = new Distribution(sorted).curve(DoubleStream.empty());
    double[] values = (double[]) curve.get("values");
    assertThat(values).hasSizeLessThan(700).startsWith(1, 2).endsWith(99_999, 100_000);
    assertThat(DoubleStream.of((double[]) curve.get("scores")).map(StandardNormal::cdf).toArray())
        .containsExactly(DoubleStream.of(values).map(x -> (x - 0.5) / 1e5).toArray(), within(3e-5));
  }

  @Test
  void valuesThatOnlyRoundingSeparatesDoNotVary() {
    assertThat(Distribution.varies(new double[] {0.3, 0.1 + 0.2})).isFalse();
    assertThat(Distribution.varies(new double[] {1e12, 1e12 + 1})).isTrue();
  }
}
