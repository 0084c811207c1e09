package org.umaxpro.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.input.internal.Inputs.marginal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;

/** Characteristic values, a spread of 0, weights, and the other names of families. */
class VariableFormsTest {
  /** Reads a line as {@link Inputs} does; percentile and value go under characteristic. */
  private static Variable variable(String line) {
    Map<String, Object> keys = Inputs.keys(line);
    Map<String, Object> characteristic = new HashMap<>();
    for (String key : List.of("percentile", "value")) {
      Optional.ofNullable(keys.remove(key)).ifPresent(value -> characteristic.put(key, value));
    }
    if (!characteristic.isEmpty()) {
      keys.put("characteristic", characteristic);
    }
    return Inputs.NATAF.variable("X", family(line.split(" ", -1)[0]), Setting.of(keys));
  }

  private static MarginalFamily family(String name) {
    return Provider.select("distribution", name, Inputs.FAMILIES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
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
        "exponential",
        "beta min=0 max=420",
        "weibull location=200"
      })
  void everyFamilyHasItsCharacteristicValueAndSpread(String family) {
    Marginal byCov = variable(family + " cov=7% percentile=5 value=355").marginal();
    Marginal byStd = variable(family + " std=40 percentile=98% value=355").marginal();

    assertThat(byCov.cdf(355)).isCloseTo(0.05, within(1e-10));
    assertThat(byCov.std() / byCov.mean()).isCloseTo(0.07, within(1e-10));
    assertThat(byStd.cdf(355)).isCloseTo(0.98, within(1e-10));
    assertThat(byStd.std()).isCloseTo(40, within(1e-8));
  }

  @Test
  void theMeansAreThoseOfTheClosedForms() {
    double z = 1.6448536269514722;
    double logVariance = Math.log1p(0.07 * 0.07);

    assertThat(variable("lognormal cov=7% percentile=5 value=355").marginal().mean())
        .isCloseTo(
            355 * Math.exp(z * Math.sqrt(logVariance) + logVariance / 2), withinPercentage(1e-10));
    assertThat(variable("normal cov=200% percentile=5 value=-10").marginal().mean())
        .isCloseTo(-10 / (1 + 2 * z), withinPercentage(1e-10));
    assertThat(variable("exponential percentile=98 value=3").marginal().mean())
        .isCloseTo(3 / Math.log(50), withinPercentage(1e-10));
  }

  @Property(tries = 300, seed = "1")
  void anyKeysGiveADistributionOrAMessage(
      @ForAll @IntRange(max = 99) int family, @ForAll("entries") List<String> entries) {
    String id = Inputs.FAMILIES.get(family % Inputs.FAMILIES.size()).id();
    try {
      assertThat(variable((id + " " + String.join(" ", entries)).strip()).marginal().quantile(0.5))
          .isFinite();
    } catch (InvalidInputException refused) {
      assertThat(refused.getMessage()).doesNotContain("null", "NaN");
    }
  }

  @Provide
  Arbitrary<List<String>> entries() {
    var key =
        Arbitraries.of(
            "mean",
            "std",
            "cov",
            "percentile",
            "value",
            "location",
            "fit",
            "data",
            "values",
            "weights");
    var value =
        Arbitraries.of(
            "0", "-1", "2", "5%", "1e300", "1e-300", "x", "1/2/7", "1e-9/1/1e9", "-1/0/1");
    return Combinators.combine(key, value).as((k, v) -> k + "=" + v).list().ofMaxSize(3);
  }

  @Test
  void besideAMeanItChangesNothing() {
    Variable stated = variable("normal mean=10 std=2 percentile=5 value=7");

    assertThat(stated.marginal().parameters()).isEqualTo(Map.of("mean", 10.0, "std", 2.0));
    assertThat(stated.characteristic()).hasValue(7);
    assertThat(variable("normal mean=10 std=2 percentile=50").characteristic()).hasValue(10);
  }

  @ParameterizedTest
  @CsvSource({
    "normal mean=7 std=0",
    "weibull mean=7 cov=0%",
    "gumbel cov=0 percentile=98 value=7",
    "lognormal log_mean=0 log_std=0 location=6",
    "uniform min=6 max=8 std=0",
    "normal fit=5/6/10 std=0 percentile=5 value=4",
    "empirical data=5/6/10 cov=0"
  })
  void aSpreadOf0HoldsAVariableFixedDespiteItsCorrelations(String line) {
    List<Variable> variables = List.of(variable(line), Variable.of("Y", Inputs.NATAF.normal(0, 1)));
    InputModel model = Inputs.NATAF.create(variables, Inputs.everyPair(variables, 0.8));

    assertThat(variables.get(0).isFixed()).isTrue();
    assertThat(model.fromStandardNormal(new double[] {3, 1})).containsExactly(7, 1);
    assertThat(model.toStandardNormal(new double[] {7, 1})).containsExactly(0, 1);
  }

  @Test
  void levelsTakeTheirSharesOfAColumn() {
    List<Variable> variables =
        Inputs.variables(
            "levels values=3/1/2 weights=30%/20%/50%", "categorical values=a/b weights=1/3");
    InputModel model = Inputs.NATAF.create(variables, List.of());
    List<double[]> points =
        IntStream.range(0, 20)
            .mapToObj(i -> model.toPhysical(new double[] {(i + 0.5) / 20, (i + 0.5) / 20}))
            .toList();

    assertThat(points.stream().collect(Collectors.groupingBy(x -> x[0], Collectors.counting())))
        .isEqualTo(Map.of(1.0, 4L, 2.0, 10L, 3.0, 6L));
    assertThat(points).filteredOn(x -> x[1] == 1).hasSize(15);
    assertThat(model.toUnit(new double[] {2, 0}))
        .containsExactly(new double[] {0.45, 0.125}, within(1e-15));
    assertThat(variables.get(0).marginal().mean()).isCloseTo(2.1, within(1e-15));
    assertThat(variables.get(0).marginal().std()).isCloseTo(0.7, within(1e-15));
    assertThat(variables.get(0).marginal().designFactor().isDiscrete()).isFalse();
    assertThat(marginal("levels values=1/2 weights=5/5").parameters())
        .isEqualTo(marginal("levels values=1/2").parameters());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          normal cov=10% percentile=0.05 value=3 | write 5; if you do mean 0.05 percent, write 0.05%
          normal cov=10% percentile=100 value=3  | between 0 and 100
          normal cov=10% value=3                 | needs both parts
          normal cov=7 percentile=5 value=3      | write 7% or 0.07
          normal cov=70% percentile=5 value=3    | no distribution of this family and spread
          normal cov=10% percentile=5 value=0    | give std instead
          lognormal std=1 percentile=5 value=-3  | no distribution of this family and spread
          lognormal std=3 percentile=99.99 value=26 | no distribution of this family and spread
          normal percentile=5 value=3            | add std, or cov
          normal stdev=1 percentile=5 value=3    | Did you mean 'std'?
          normal meen=1 std=0                    | Did you mean 'mean'?
          categorical values=a/b value=1         | have no characteristic value
          levels values=1/2 std=0                | give it only one level
          levels values=1/2 weights=1            | 1 weight for 2 values
          levels values=1/2 weights=1/0          | '0' is not above 0
          """)
  void refusesWithARemedy(String line, String message) {
    assertThatThrownBy(() -> variable(line))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "gumbel-max, gumbel",
    "Gumbel max, gumbel",
    "gumbel_r, gumbel",
    "gumbel_l, gumbel-min",
    "Type I smallest, gumbel-min",
    "Gaussian, normal",
    "Gumbel (max), gumbel",
    "EV II, frechet",
    "EV3, weibull",
    "Fréchet, frechet",
    "weibull_min, weibull"
  })
  void knowsTheUsualOtherNames(String name, String id) {
    assertThat(family(name).id()).isEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource({
    "gumbel-mx, gumbel-min",
    "gumbel-high, gumbel-min",
    "gumbel-maxi, gumbel-min",
    "gumbell, gumbel-min",
    "gumbel-low, gumbel",
    "gumbel-mn, gumbel",
    "weibull-max, weibull",
    "frechet-min, frechet"
  })
  void neverPointsToTheOppositeTail(String name, String opposite) {
    assertThatThrownBy(() -> family(name)).hasMessageNotContaining("mean '" + opposite + "'");
  }
}
