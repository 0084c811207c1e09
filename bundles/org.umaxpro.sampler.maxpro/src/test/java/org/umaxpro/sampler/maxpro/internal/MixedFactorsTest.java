package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;

class MixedFactorsTest {
  private static final List<Factor> FACTORS =
      List.of(
          Factor.continuous(),
          Factor.nominal(3),
          Factor.ordered(List.of(8.0, 10.0, 12.0, 16.0, 25.0)),
          Factor.nominal(1),
          Factor.ordered(List.of(-1.0)),
          Factor.ordered(IntStream.rangeClosed(1, 47).mapToObj(i -> (double) i).toList()));

  @ParameterizedTest
  @MethodSource("org.umaxpro.sampler.maxpro.internal.Samplers#latin")
  void levelsAreBalancedAtEverySizeThatADesignGrowsThrough(String id) {
    for (Placement placement : List.of(Placement.MIDPOINT, Placement.RANDOM)) {
      SampleRequest request =
          quick(id, 7, FACTORS.size()).withFactors(FACTORS).withPlacement(placement);
      Design design = named(id).sample(request);
      assertThat(design.isLatinHypercube()).isTrue();
      assertBalanced(design);
      for (int total : new int[] {8, 17, 30}) {
        design = named(id).sample(request.withSize(total).withExisting(design));
        assertBalanced(design);
      }
      assertThat(counts(design, 1)).containsExactly(10, 10, 10);
      assertThat(counts(named(id).sample(request.withSize(30)), 1)).containsExactly(10, 10, 10);
    }
  }

  @Test
  void growthMendsAForeignDesignsImbalance() {
    Design allFirstLevel = Design.of(new double[][] {{0}, {0.1}, {0.1}, {0.3}});
    Design grown =
        named("lhs")
            .sample(
                quick("lhs", 10, 1)
                    .withFactors(List.of(Factor.nominal(3)))
                    .withExisting(allFirstLevel));
    assertThat(Arrays.stream(grown.column(0)).mapToInt(Factor.nominal(3)::level).sorted())
        .containsExactly(0, 0, 0, 0, 1, 1, 1, 2, 2, 2);
  }

  @ParameterizedTest
  @MethodSource("org.umaxpro.sampler.maxpro.internal.Samplers#annealed")
  void discreteFactorsAloneGiveTheFullFactorialWhenItFits(String id) {
    List<Factor> factors =
        List.of(Factor.nominal(3), Factor.nominal(2), Factor.ordered(List.of(1.0, 2.0, 3.0)));
    for (int copies = 1; copies <= 2; copies++) {
      Design design = named(id).sample(quick(id, 18 * copies, 3).withFactors(factors));
      Map<List<Integer>, Long> combinations =
          Arrays.stream(design.toArray())
              .map(x -> IntStream.range(0, 3).mapToObj(v -> factors.get(v).level(x[v])).toList())
              .collect(Collectors.groupingBy(levels -> levels, Collectors.counting()));
      assertThat(combinations.values()).hasSize(18).containsOnly((long) copies);
    }
  }

  @Test
  void eachCategoryGetsTheWholeRangeOfAContinuousFactor() {
    Factor material = Factor.nominal(3);
    Design design =
        named("umaxpro")
            .sample(quick("umaxpro", 30, 2).withFactors(List.of(material, Factor.continuous())));
    for (int level = 0; level < 3; level++) {
      int wanted = level;
      assertThat(
              Arrays.stream(design.toArray())
                  .filter(x -> material.level(x[0]) == wanted)
                  .map(x -> (int) (10 * x[1])))
          .hasSize(10)
          .doesNotHaveDuplicates();
    }
  }

  private static void assertBalanced(Design design) {
    for (int v = 1; v < FACTORS.size(); v++) {
      int fewest = design.size() / FACTORS.get(v).levelCount();
      assertThat(Arrays.stream(counts(design, v))).allMatch(c -> c == fewest || c == fewest + 1);
    }
  }

  private static int[] counts(Design design, int column) {
    int[] counts = new int[FACTORS.get(column).levelCount()];
    Arrays.stream(design.column(column)).forEach(x -> counts[FACTORS.get(column).level(x)]++);
    return counts;
  }
}
