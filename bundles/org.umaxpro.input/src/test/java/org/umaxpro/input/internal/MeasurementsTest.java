package org.umaxpro.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.input.internal.Inputs.marginal;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Measurements;
import org.umaxpro.api.input.Variable;

/** Fitted and empirical distributions. Expected values are those of SciPy 1.10 and NumPy. */
class MeasurementsTest {
  private static final String VALUES =
      "9.8/10.4/11.9/8.7/10.1/13.2/9.3/10.9/12.1/9.9/10.6/14.8/9.1/11.2/10.2";

  @ParameterizedTest
  @CsvSource({
    "normal, 8.221715776054108, 13.404950890612556",
    "lognormal, 8.527643923733487, 13.44315967668529",
    "lognormal location=5, 8.702507197764756, 13.536813343576345",
    "gumbel, 8.832312884382826, 13.56952248737035",
    "gumbel-min, 6.201226358813626, 13.690609802756809",
    "weibull, 7.319636695197611, 13.628000354261081",
    "frechet, 8.893052453181133, 13.955124641369794",
    "gamma, 8.443075782104001, 13.425686184241364",
    "exponential, 0.5546514899773798, 32.39385165136381",
    "beta min=5 max=20, 8.391916934111757, 13.459513062921149",
    "uniform, 9.005, 14.495"
  })
  void aFitHasSciPysPercentiles(String family, double fifth, double ninetyFifth) {
    Marginal fitted = marginal(family + " fit=" + VALUES);

    assertThat(fitted.quantile(0.05)).isCloseTo(fifth, withinPercentage(1e-5));
    assertThat(fitted.quantile(0.95)).isCloseTo(ninetyFifth, withinPercentage(1e-5));
  }

  @Test
  void saysHowWellItFits() {
    Measurements normal = marginal("normal fit=" + VALUES).measurements().orElseThrow();
    Measurements minima = marginal("gumbel-min fit=" + VALUES).measurements().orElseThrow();

    // SciPy's bootstrap gives 0.24, and ours has a standard error of 0.02.
    assertThat(normal.summary()).contains("15 values", "Anderson-Darling 0.454, p = 0.2");
    assertThat(normal.caveats()).isEmpty();
    assertThat(minima.caveats()).anyMatch(text -> text.contains("than gumbel-min: frechet (AIC"));
    assertThat(marginal("uniform fit=" + VALUES).measurements().orElseThrow().caveats())
        .anyMatch(text -> text.contains("bounds are those of the values"));
  }

  /**
   * The right family is doubted at a rate of about 1%, which exceeds 4 of 60 with a probability of
   * 0.0004. The wrong family is the biased case.
   */
  @Test
  @Tag("slow")
  void doubtsAWrongFamilyAndSeldomTheRightOne() {
    var random = new Random(7);
    Marginal truth = marginal("lognormal mean=10 cov=0.8");
    int right = 0;
    int wrong = 0;
    for (int trial = 0; trial < 60; trial++) {
      String fit =
          random
              .doubles(60)
              .map(truth::quantile)
              .mapToObj(Double::toString)
              .collect(Collectors.joining("/", " fit=", ""));
      right += marginal("lognormal" + fit).measurements().orElseThrow().caveats().isEmpty() ? 0 : 1;
      wrong += marginal("normal" + fit).measurements().orElseThrow().caveats().isEmpty() ? 0 : 1;
    }

    assertThat(right).isLessThanOrEqualTo(4);
    assertThat(wrong).isGreaterThan(55);
  }

  @Test
  void anEmpiricalDistributionIsItsData() {
    Marginal empirical = marginal("empirical data=" + VALUES);

    assertThat(DoubleStream.of(0.01, 0.05, 0.37, 0.95, 1).map(empirical::quantile).toArray())
        .containsExactly(new double[] {8.7, 8.8, 10.105, 14.4, 14.8}, within(1e-12));
    assertThat(empirical.cdf(10.105)).isCloseTo(0.37, within(1e-12));
    assertThat(empirical.mean()).isCloseTo(10.813333333333333, within(1e-12));
    // Two thirds are uniform from 0 to 2, and a sixth lies at either end.
    assertThat(marginal("empirical data=0/1/2").std()).isCloseTo(Math.sqrt(5) / 3, within(1e-12));
    assertThat(empirical.parameters())
        .isNotEqualTo(marginal("empirical data=" + VALUES.replace("10.4", "10.5")).parameters());
  }

  @Test
  void itCanBeCorrelatedAndSaysWhenATailLeansOnIt() {
    List<Variable> variables = Inputs.variables("empirical data=" + VALUES, "normal fit=" + VALUES);
    InputModel model = Inputs.NATAF.create(variables, Inputs.everyPair(variables, 0.5));

    assertThat(model.toStandardNormal(new double[] {14.8, 10})[0]).isBetween(2.0, 3.0);
    assertThat(variables.get(0).tailCaveat(0.999).orElseThrow()).contains("beyond its 15 values");
    assertThat(variables.get(1).tailCaveat(0.999)).isEmpty();
    String many =
        IntStream.range(0, 500).mapToObj(Integer::toString).collect(Collectors.joining("/"));
    assertThat(Inputs.variables("empirical data=" + many).get(0).tailCaveat(0.05)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lognormal fit=1/0/2           | '0' is not above 0
          weibull fit=3/4/5 location=3  | '3' is not above 3
          beta fit=0.1/0.5/7            | between the bounds 0 and 1
          normal fit=1/2                | give from 3 to
          normal fit=2/2/2              | shows no scatter
          normal fit=1/2/3 mean=2       | leave out mean
          triangular fit=1/2/3          | is not fitted
          empirical data=1/2/x          | expected a number
          """)
  void refusesWithARemedy(String line, String message) {
    assertThatThrownBy(() -> marginal(line))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
