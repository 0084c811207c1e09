package org.umaxpro.sampler.maxpro.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.strata.RandomStreams;

class LatticeSearchTest {
  @Test
  void findsTheFibonacciLatticeInTwoDimensions() {
    int[] generators = search(89, 2).orElseThrow();
    Definition umaxpro = Definition.of("umaxpro", 2);
    assertThat(umaxpro.value(lattice(89, generators)))
        .isCloseTo(umaxpro.value(lattice(89, 1, 55)), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"64, 5", "101, 10", "128, 5"})
  void noProjectionIsWorseThanARandomHypercubesOnAverage(int n, int d) {
    double random =
        Samplers.named("lhs")
            .sampleReplicates(Samplers.quick("lhs", n, 2), 200, Monitor.NONE)
            .stream()
            .mapToDouble(design -> discrepancy(design.toArray()))
            .average()
            .orElseThrow();
    int[] generators = search(n, d).orElseThrow();
    for (int u = 0; u < d; u++) {
      for (int v = 0; v < u; v++) {
        // The mean of 200 is good to about 1%.
        assertThat(discrepancy(lattice(n, generators[u], generators[v]))).isLessThan(1.03 * random);
      }
    }
    assertThat(discrepancy(lattice(n, 1, 3))).as("a striped lattice").isGreaterThan(1.03 * random);
    assertThat(new ProjectionGuard(n).isAllowed(3)).isFalse();
  }

  @Test
  void offersNothingWhenColumnsWouldRepeat() {
    assertThat(search(60, 20)).isEmpty();
  }

  private static Optional<int[]> search(int n, int d) {
    return new LatticeSearch(n, d, RandomStreams.of(1), Pace.of(Monitor.NONE, Optional.empty()))
        .run(1_000_000);
  }

  private static double[][] lattice(int n, int... generators) {
    return IntStream.range(0, n)
        .mapToObj(i -> Arrays.stream(generators).mapToDouble(g -> (i * g % n + 0.5) / n).toArray())
        .toArray(double[][]::new);
  }

  /** The squared wrap-around discrepancy in two dimensions. */
  private static double discrepancy(double[][] points) {
    double sum = 0;
    for (double[] x : points) {
      for (double[] y : points) {
        double first = Math.abs(x[0] - y[0]);
        double second = Math.abs(x[1] - y[1]);
        sum += (1.5 - first * (1 - first)) * (1.5 - second * (1 - second));
      }
    }
    return sum / points.length / points.length - 16.0 / 9;
  }
}
