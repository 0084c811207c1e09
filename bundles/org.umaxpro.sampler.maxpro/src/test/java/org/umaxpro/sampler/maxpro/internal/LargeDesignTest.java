package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.sampler.maxpro.internal.Samplers.achieved;
import static org.umaxpro.sampler.maxpro.internal.Samplers.head;
import static org.umaxpro.sampler.maxpro.internal.Samplers.named;
import static org.umaxpro.sampler.maxpro.internal.Samplers.quick;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.internal.strata.RandomStreams;

/**
 * The lattice job does not depend on its size, so most tests call it where pairs can be counted.
 */
class LargeDesignTest {
  private static final Pace UNLIMITED = Pace.of(Monitor.NONE, Optional.empty());

  @ParameterizedTest
  @ValueSource(ints = {199, 200, 210, 243, 256})
  void anySizeGivesALatinHypercubeWithItsExactPsi(int n) {
    Drawn drawn = draw(Criterion.UMAXPRO, n, 3);
    assertThat(Design.of(drawn.rows()).isLatinHypercube()).isTrue();
    assertThat(drawn.achieved().value())
        .isCloseTo(Definition.of("umaxpro", 3).value(drawn.rows()), withinPercentage(1e-9));
  }

  @Test
  void maxProReportsTheExactMeanOverAllShifts() {
    int n = 21;
    var lattice = new Lattice(new int[] {1, 8}, Lattice.weights(n, false));
    double mean = 0;
    for (int shift = 0; shift < n * n; shift++) {
      double[][] points = new double[n][];
      for (int i = 0; i < n; i++) {
        points[i] = new double[] {((i + shift) % n + 0.5) / n, ((8 * i + shift / n) % n + 0.5) / n};
      }
      mean += Math.pow(Definition.of("maxpro", 2).value(points), 2) / (n * n);
    }
    assertThat(lattice.psi()).isCloseTo(Math.sqrt(mean), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {997, 1000, 1024, 1050})
  void theSieveListsTheGeneratorThatTryingEveryOneFinds(int n) {
    double[] weights = Lattice.weights(n, true);
    var sieve = new GeneratorSieve(weights);
    int best =
        Arrays.stream(sieve.units())
            .boxed()
            .min(Comparator.comparingDouble(g -> new Lattice(new int[] {1, 143, g}, weights).psi()))
            .orElseThrow();
    assertThat(sieve.shortlist(new Lattice(new int[] {1, 143}, weights).terms(), 4)).contains(best);
  }

  @Test
  void everyPairOfColumnsPassesTheGuard() {
    int n = 1000;
    var walk = new LatticeWalk(Lattice.weights(n, true), 12, RandomStreams.of(1), UNLIMITED);
    Lattice lattice = walk.run(200, () -> {}).orElseThrow();
    // The mean of the discrepancy's kernel over the differences of two Latin points.
    DoubleUnaryOperator kernel = gap -> 1.5 - gap / n * (1 - gap / n);
    double mean = IntStream.range(1, n).mapToDouble(kernel::applyAsDouble).average().orElseThrow();
    for (int u = 0; u < 12; u++) {
      for (int v = 0; v < u; v++) {
        int a = lattice.generator(u);
        int b = lattice.generator(v);
        assertThat(
                IntStream.range(1, n)
                    .mapToDouble(
                        i -> kernel.applyAsDouble(i * a % n) * kernel.applyAsDouble(i * b % n))
                    .average()
                    .orElseThrow())
            .isLessThanOrEqualTo(mean * mean);
      }
    }
  }

  @Test
  void prefixesAreNearlyAsGoodAsThoseOfTheExactOrder() {
    double[][] points = draw(Criterion.UMAXPRO, 600, 4).rows();
    SampleRequest everyRow = quick("umaxpro", 600, 4).withCandidates(Design.of(points));
    Design exact = named("umaxpro").sample(everyRow);
    Definition umaxpro = Definition.of("umaxpro", 4);
    for (int rows : new int[] {20, 100, 300}) {
      assertThat(umaxpro.value(Arrays.copyOf(points, rows)))
          .isLessThan(1.05 * umaxpro.value(head(exact, rows)));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "umaxpro, 100003, 2",
    "umaxpro-folded, 20001, 2",
    "maxpro, 50000, 2",
    "umaxpro, 20001, 1"
  })
  void drawsPastTheAnnealersLimit(String id, int n, int d) {
    SampleRequest request = quick(id, n, d).withPlacement(Placement.RANDOM);
    Design design = named(id).sample(request);
    assertThat(design.isLatinHypercube()).isTrue();
    assertThat(achieved(design).value()).isPositive();
  }

  @Test
  void whatNeedsAnnealingKeepsItsLimitAndSaysWhy() {
    SampleRequest request = SampleRequest.of(20_001, 2);
    Map.of(
            "when it only anneals", request.withSearch(SearchMethod.ANNEALING),
            "with optimised placement", request.withPlacement(Placement.OPTIMISED),
            "with discrete factors",
                request.withFactors(List.of(Factor.nominal(2), Factor.continuous())),
            "when it grows a design", request.withExisting(Samplers.draw("srs", 2, 2)))
        .forEach(
            (reason, each) ->
                assertThatThrownBy(() -> named("maxpro").sample(each))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("limited to 20000 " + reason));
  }

  @Test
  void annealingAloneTriesNoLattice() {
    SampleRequest request = quick("umaxpro", 89, 2);
    double fibonacci = new Lattice(new int[] {1, 55}, Lattice.weights(89, true)).psi();
    assertThat(achieved(named("umaxpro").sample(request)).value()).isLessThan(fibonacci + 1e-9);
    assertThat(
            achieved(named("umaxpro").sample(request.withSearch(SearchMethod.ANNEALING))).value())
        .isGreaterThan(1.01 * fibonacci);
  }

  static Drawn draw(Criterion criterion, int n, int d) {
    var problem = new Problem(criterion, SampleRequest.of(n, d).withSeed(1));
    return new LatticeJob(problem, Effort.QUICK).run(Monitor.NONE, UNLIMITED).orElseThrow();
  }
}
