package org.umaxpro.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.input.internal.Inputs.marginal;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;

/** What every continuous family promises. */
class MarginalContractTest {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  static Stream<String> byMoments() {
    return Stream.of(
            "normal",
            "lognormal",
            "uniform",
            "log-uniform",
            "triangular",
            "gumbel",
            "gumbel-min",
            "weibull",
            "frechet",
            "gamma",
            "beta min=0 max=100",
            "weibull location=4",
            "lognormal location=-2",
            "gamma location=1",
            "frechet location=2")
        .flatMap(family -> Stream.of(" mean=10 std=3", " mean=10 std=0.01").map(m -> family + m));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/quantiles.csv", numLinesToSkip = 1)
  void isAccurateToEightStandardDeviations(String line, double z, double x) {
    Marginal marginal = marginal(line);
    InputModel model = Inputs.NATAF.create(Inputs.variables(line), List.of());
    double tail = NORMAL.cumulativeProbability(-Math.abs(z));
    assertThat(model.fromStandardNormal(new double[] {z})[0]).isCloseTo(x, withinPercentage(1e-10));
    assertThat(z < 0 ? marginal.quantile(tail) : marginal.inverseSurvival(tail))
        .isCloseTo(x, withinPercentage(1e-10));

    // Next to a bound, rounding x alone moves its probability, so x is nudged both ways.
    double nudge = 1e-13 * Math.abs(x);
    assertThat(z)
        .isBetween(
            model.toStandardNormal(new double[] {x - nudge})[0] - 1e-11,
            model.toStandardNormal(new double[] {x + nudge})[0] + 1e-11);
    double inner = z < 0 ? marginal.cdf(x + nudge) : marginal.survival(x - nudge);
    double outer = z < 0 ? marginal.cdf(x - nudge) : marginal.survival(x + nudge);
    assertThat(tail).isBetween(outer * (1 - 1e-10), inner * (1 + 1e-10));
  }

  @ParameterizedTest
  @MethodSource("byMoments")
  void hasTheMomentsThatWereAskedFor(String line) {
    double std = line.endsWith("3") ? 3 : 0.01;
    assertMoments(marginal(line), 10, std);
  }

  @ParameterizedTest
  @MethodSource("byMoments")
  void nativeParametersGiveTheSameDistribution(String line) {
    Marginal first = marginal(line);
    Marginal second =
        Provider.select("distribution", first.family(), Inputs.FAMILIES).create(first.parameters());
    assertThat(second.parameters()).containsExactlyEntriesOf(first.parameters());
    assertThat(second.mean()).isCloseTo(first.mean(), withinPercentage(1e-10));
    assertThat(second.std()).isCloseTo(first.std(), withinPercentage(1e-8));
    assertThat(second.quantile(0.01)).isCloseTo(first.quantile(0.01), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @MethodSource("byMoments")
  void staysWithinItsBounds(String line) {
    Marginal marginal = marginal(line);
    assertThat(
            DoubleStream.of(0, 1e-300, 1e-16, 0.5, 1 - 1e-16, 1).map(marginal::quantile).toArray())
        .isSorted()
        .doesNotContain(Double.NaN);
    assertThat(marginal.inverseSurvival(0)).isCloseTo(marginal.quantile(1), within(1e-12));
    assertThat(marginal.cdf(-1e300)).isZero();
    assertThat(marginal.survival(-1e300)).isOne();
    assertThat(marginal.cdf(1e300)).isOne();
    assertThat(marginal.survival(1e300)).isZero();
    assertThatThrownBy(() -> marginal.quantile(1.5)).isInstanceOf(InvalidInputException.class);
  }

  /** The default density, which differentiates the distribution function, is the reference. */
  @ParameterizedTest
  @MethodSource("byMoments")
  void theDensityIsTheSlopeOfTheDistributionFunction(String line) {
    for (Marginal marginal : List.of(marginal(line), marginal(line + " cut=9.999:inf"))) {
      Marginal plain = new WithoutDensity(marginal);
      for (double p : new double[] {0.001, 0.3, 0.9, 0.999}) {
        double x = marginal.quantile(p);
        assertThat(marginal.density(x)).isCloseTo(plain.density(x), withinPercentage(1e-3));
      }
      assertThat(DoubleStream.of(-1e300, marginal.quantile(0) - 1, 1e300).map(marginal::density))
          .containsOnly(0.0);
    }
  }

  private record WithoutDensity(Marginal of) implements Marginal {
    @Override
    public String family() {
      return of.family();
    }

    @Override
    public Map<String, Double> parameters() {
      return of.parameters();
    }

    @Override
    public double mean() {
      return of.mean();
    }

    @Override
    public double std() {
      return of.std();
    }

    @Override
    public double cdf(double x) {
      return of.cdf(x);
    }

    @Override
    public double quantile(double p) {
      return of.quantile(p);
    }
  }

  /** The expected moments are closed forms. */
  @ParameterizedTest
  @CsvSource({
    "exponential mean=4, 4, 4",
    "exponential mean=10 std=2 location=8, 10, 2",
    "triangular min=1e9 mode=1e9 max=1000000018, 1000000006, 4.242640687119285",
    "normal mean=0 std=1 cut=0:inf, 0.7978845608028654, 0.6028102749890869",
    "exponential rate=2 cut=50:inf, 50.5, 0.5",
    "uniform min=0 max=10 cut=-5:6, 3, 1.7320508075688772",
    "beta alpha=0.5 beta=0.5, 0.5, 0.3535533905932738"
  })
  void knowsItsMoments(String line, double mean, double std) {
    assertMoments(marginal(line), mean, std);
  }

  @Test
  void heavyTailsHaveInfiniteMomentsUntilTheyAreCutOff() {
    assertThat(marginal("frechet shape=1.5 scale=1").mean()).isCloseTo(2.6789385347, within(1e-9));
    assertThat(marginal("frechet shape=1.5 scale=1").std()).isInfinite();
    assertThat(marginal("frechet shape=1 scale=1").mean()).isInfinite();
    assertThat(marginal("frechet shape=1.5 scale=1 cut=1:inf").std()).isInfinite();
    assertThat(marginal("frechet shape=1.5 scale=1 cut=1:10").std()).isBetween(0.1, 4.5);
  }

  /** Checks what the marginal says, and what its quantiles add up to. */
  private static void assertMoments(Marginal marginal, double mean, double std) {
    assertThat(marginal.mean()).isCloseTo(mean, within(1e-9 * std));
    assertThat(marginal.std()).isCloseTo(std, withinPercentage(1e-7));
    double step = 0.01;
    double first = 0;
    double second = 0;
    for (int i = -1200; i <= 1200; i++) {
      double tail = NORMAL.cumulativeProbability(-Math.abs(i * step));
      double x = ((i < 0 ? marginal.quantile(tail) : marginal.inverseSurvival(tail)) - mean) / std;
      first += x * NORMAL.density(i * step) * step;
      second += x * x * NORMAL.density(i * step) * step;
    }
    assertThat(first).isCloseTo(0, within(1e-7));
    assertThat(second).isCloseTo(1, within(1e-7));
  }
}
