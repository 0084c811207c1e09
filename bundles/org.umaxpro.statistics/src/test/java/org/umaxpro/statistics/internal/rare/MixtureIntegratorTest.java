package org.umaxpro.statistics.internal.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.internal.normal.StandardNormal;

/** Every expected value is a closed form, or is from the reference problems. */
class MixtureIntegratorTest {
  private final RareEventIntegrator integrator = new MixtureIntegrator();

  record Problem(String name, int dimension, double truth, ToDoubleFunction<double[]> margin) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Problem> problems() {
    return List.of(
        new Problem("one variable", 1, tail(5.6), u -> 5.6 - u[0]),
        new Problem("plane", 10, tail(5), u -> 5 - Arrays.stream(u).sum() / Math.sqrt(10)),
        new Problem("three planes", 3, 3 * tail(5), u -> 5 - Math.max(u[0], Math.max(u[1], u[2]))),
        new Problem(
            "ten planes among 30 variables",
            30,
            10 * tail(5),
            u -> 5 - Arrays.stream(u, 0, 10).max().orElseThrow()),
        new Problem("four corners", 2, 8.029e-7, u -> 12.5 - Math.abs(u[0] * u[1])),
        new Problem(
            "wedge",
            2,
            4.12e-5,
            u -> Math.max(u[0] * u[0] - 8 * u[1] + 16, -16 * u[0] + u[1] + 32)),
        new Problem(
            "misleading slope",
            2,
            tail(4) + tail(5),
            u ->
                Math.min(
                    u[0] <= 3.5 ? 0.85 - 0.1 * u[0] : 4 - u[0],
                    u[1] <= 2 ? 2.3 - u[1] : 0.5 - 0.1 * u[1])),
        new Problem(
            "parallel system",
            6,
            Math.pow(tail(2), 4),
            u -> 2 - Arrays.stream(u, 0, 4).min().orElseThrow()),
        new Problem("no slope", 4, 2 * tail(4.5), u -> Math.abs(u[2]) > 4.5 ? -1 : 1),
        new Problem("ring", 2, Math.exp(-12.5), u -> 5 - Math.hypot(u[0], u[1])),
        new Problem(
            "100 variables",
            100,
            3.769e-4,
            u -> 0.1 * Arrays.stream(u, 1, 100).map(x -> x * x).sum() - 4.5 - u[0]));
  }

  /** Four standard errors: one of these eleven misses by chance once in 1,400 seeds. */
  @ParameterizedTest
  @MethodSource("problems")
  void findsEveryRegion(Problem problem) {
    TailIntegral found = probability(exact(problem.margin()), problem.dimension(), 0.024, 1);
    assertThat(found.estimate().value()).isCloseTo(problem.truth(), withinPercentage(10));
    assertThat(found.doubt()).isEqualTo(Band.exactly(found.estimate().value()));
  }

  /** A true 95% falls below 180 of 200 once in 800 seeds. A bias of 10% covers under 150. */
  @Test
  @Tag("slow")
  void intervalsCoverTheTruthAndNotABiasedValue() {
    Problem problem = problems().get(2);
    List<Band> found =
        IntStream.range(0, 200)
            .mapToObj(seed -> probability(exact(problem.margin()), 3, 0.05, seed).estimate())
            .toList();
    assertThat(found.stream().filter(b -> holds(b, problem.truth())).count()).isGreaterThan(179);
    assertThat(found.stream().filter(b -> holds(b, 1.1 * problem.truth())).count()).isLessThan(150);
  }

  @Test
  void theIntervalHoldsTheIntegrandsDoubt() {
    TailIntegral found = probability(each(u -> Band.around(4 - u[0], 0.2)), 2, 0.02, 1);
    assertThat(found.doubt().low()).isCloseTo(tail(4.2), withinPercentage(10));
    assertThat(found.doubt().high()).isCloseTo(tail(3.8), withinPercentage(10));

    assertThat(found.estimate().high()).isGreaterThan(found.doubt().high());
    assertThat(found.particles().stream().mapToDouble(TailIntegral.Particle::weight).sum())
        .isCloseTo(tail(3.8), withinPercentage(10));
  }

  @Test
  void anUndefinedMarginCountsOnlyInTheUpperEnd() {
    Band found = probability(exact(u -> u[1] < -3 ? Double.NaN : 4 - u[0]), 2, 0.02, 1).estimate();
    assertThat(found.value()).isCloseTo(tail(4), withinPercentage(10));
    assertThat(found.high()).isCloseTo(tail(4) + tail(3), withinPercentage(10));
  }

  @Test
  void boundsWhatNeverOrAlwaysFails() {
    assertThat(probability(exact(u -> 1 + u[0] * u[0]), 2, 0.05, 1).estimate())
        .isEqualTo(new Band(0, 0, 1e-12));
    assertThat(probability(exact(u -> -1), 2, 0.05, 1).estimate())
        .isEqualTo(new Band(1 - 1e-12, 1, 1));
    assertThat(1 - probability(exact(u -> u[0] - 4), 2, 0.02, 1).estimate().value())
        .isCloseTo(tail(4), withinPercentage(10));
  }

  @Test
  void findsAQuantileOfTwoTails() {
    var response = each(u -> Band.around(-Math.abs(u[0]), 0.1));
    Band found = integrator.quantile(response, 2 * tail(5), 3, 0.02, 1, Monitor.NONE).estimate();
    assertThat(found.value()).isCloseTo(-5, within(0.02));
    assertThat(found.low()).isCloseTo(-5.1, within(0.02));
    assertThat(found.high()).isCloseTo(-4.9, within(0.02));
  }

  private TailIntegral probability(
      RareEventIntegrator.Integrand margin, int dimension, double precision, long seed) {
    return integrator.probability(margin, dimension, precision, seed, Monitor.NONE);
  }

  private static boolean holds(Band band, double value) {
    return band.low() <= value && value <= band.high();
  }

  static RareEventIntegrator.Integrand exact(ToDoubleFunction<double[]> margin) {
    return each(u -> Band.exactly(margin.applyAsDouble(u)));
  }

  private static RareEventIntegrator.Integrand each(Function<double[], Band> band) {
    return points -> Arrays.stream(points).map(band).toArray(Band[]::new);
  }

  private static double tail(double beta) {
    return StandardNormal.cdf(-beta);
  }
}
