package org.umaxpro.reliability.internal.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.internal.normal.StandardNormal.cdf;
import static org.umaxpro.reliability.internal.Case.DEFAULTS;
import static org.umaxpro.reliability.internal.Case.NATAF;
import static org.umaxpro.reliability.internal.Case.below;
import static org.umaxpro.reliability.internal.Case.normals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.Verdict;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.reliability.internal.Case;

class ApproximationTest {
  private final Form form = new Form();
  private final Sorm sorm = new Sorm();

  /** The indices are those of OpenTURNS 1.20, and so are the runs where there is a limit. */
  @ParameterizedTest
  @CsvSource({
    "rp8, 3.21164, 58",
    "rp14, 3.19455, 100",
    "rp22, 2.5, 20",
    "rp38, 2.41340, 48",
    "rp54, 1.59342, 68",
    "rp107, 5, 40",
    "oscillator, 4.27037, 128"
  })
  void findsThePublishedIndexFromSevenDigits(String name, double beta, int mostRuns) {
    FailureReliability result = Case.named(name).printed(7).by(form);

    assertThat(result.converged()).isTrue();
    assertThat(result.beta().value()).isCloseTo(beta, within(1e-3));
    assertThat(result.runs()).isLessThanOrEqualTo(mostRuns);
  }

  @ParameterizedTest
  @CsvSource({"7, 0.001", "4, 0.02"})
  void copesWithFewDigitsOfAResponseThatIsFarFromZero(int digits, double error) {
    var inputs = Case.independent(NATAF.lognormal(200, 6), NATAF.lognormal(1, 0.04));
    LimitState limit = LimitState.mode("stress > 240", (x, y) -> 240 - y[0]);
    double variance = Math.log(1.0009) + Math.log(1.0016);

    var result =
        Case.system(inputs, x -> new double[] {x[0] * x[1]}, limit).printed(digits).by(form);

    assertThat(result.converged()).isTrue();
    assertThat(result.beta().value())
        .isCloseTo((Math.log(1.2) + variance / 2) / Math.sqrt(variance), within(error));
  }

  @Test
  void claimsNoIntervalAndDecidesNoVerdict() {
    var result = Case.named("rp107").costly(form, DEFAULTS.withTargetBeta(3)).failures().get(0);

    assertThat(result.probability().low()).isZero();
    assertThat(result.probability().high()).isOne();
    assertThat(result.verified()).isFalse();
    assertThat(result.verdict()).contains(Verdict.UNDECIDED);
    assertThat(result.notes()).anyMatch(note -> note.contains("no interval"));
  }

  @ParameterizedTest
  @CsvSource({"four-branch, 4, 3", "rp111, 4, 5", "rp110, 2, 4", "rp33, 2, 3", "rp28, 2, 5.333"})
  void findsEveryDesignPointOfABlackBox(String name, int count, double nearest) {
    FailureReliability result = Case.named(name).by(form);

    assertThat(result.designPoints()).hasSize(count);
    assertThat(result.designPoints().stream().mapToDouble(DesignPoint::beta).min().orElseThrow())
        .isCloseTo(nearest, within(1e-3));
  }

  @Test
  void joinsTheModesOfASeriesSystemWhateverTheirUnits() {
    var result =
        Case.system(
                normals(2),
                x -> new double[] {1e8 * (1 - x[0]), 1e-3 * (1.5 - x[1])},
                LimitState.any(List.of(below(0), below(1))))
            .by(form);

    assertThat(result.probability().value())
        .isCloseTo(1 - cdf(1) * cdf(1.5), withinPercentage(0.5));
    assertThat(result.designPoints())
        .extracting(DesignPoint::mode)
        .containsExactly("g0 < 0", "g1 < 0");
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "-1, 3", "-1, -0.5"})
  void findsTheCornerOfAParallelSystem(double a, double b) {
    var result =
        Case.system(
                normals(2),
                x -> new double[] {a - x[0], b - x[1]},
                LimitState.all(List.of(below(0), below(1))))
            .by(form);

    assertThat(result.converged()).isTrue();
    assertThat(result.probability().value()).isCloseTo(cdf(-a) * cdf(-b), withinPercentage(1.5));
  }

  @Test
  void treatsTooManyCutsAsOneMode() {
    LimitState either = LimitState.any(List.of(below(0), below(1)));
    var result =
        Case.system(
                normals(2),
                x -> new double[] {3 - x[0], 9 - x[1]},
                LimitState.all(Collections.nCopies(7, either)))
            .by(form);

    assertThat(result.beta().value()).isCloseTo(3, within(1e-3));
  }

  @Test
  void givesANegativeIndexWhereTheMediansFail() {
    FailureReliability result = Case.of(normals(2), x -> x[0] - 2).by(form);

    assertThat(result.beta().value()).isCloseTo(-2, within(1e-6));
    assertThat(result.designPoints().get(0).x().get("x1")).isCloseTo(2, within(1e-6));
    assertThat(result.designPoints().get(0).alpha().get("x1")).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rp25", "rp77"})
  void saysThatItHasNotConvergedAtAKinkOrAJump(String name) {
    FailureReliability result = Case.named(name).by(form);

    assertThat(result.converged()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("did not converge"));
  }

  @ParameterizedTest
  @CsvSource({"2, saw no failure", "-3, may always be"})
  void givesNoNumberWhereThereIsNoBoundary(double shift, String words) {
    var result =
        Case.of(
                Case.independent(NATAF.uniform(0, 1), NATAF.uniform(0, 1)),
                x -> x[0] + x[1] + shift)
            .by(form);

    assertThat(result.probability().value()).isNaN();
    assertThat(result.converged()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains(words));
  }

  @Test
  void stepsBackFromRunsThatFailAndSaysSo() {
    var result =
        Case.of(normals(2), x -> x[0] > 3.5 ? Double.NaN : 27 - x[0] - 8 * x[0] * x[0] / 3)
            .by(form);

    assertThat(result.designPoints().get(0).beta()).isCloseTo(3, within(1e-3));
    assertThat(result.notes()).anyMatch(note -> note.contains("gave no answer"));
  }

  @Test
  void soonGivesUpOnAModeThatLiesBehindFailedRunsAndSaysThatItIsLeftOut() {
    var result =
        Case.system(
                normals(2),
                x -> new double[] {x[0] > 2.5 ? Double.NaN : 3 - x[0], 3 - x[1]},
                LimitState.any(List.of(below(0), below(1))))
            .by(form);

    assertThat(result.converged()).isFalse();
    assertThat(result.runs()).isLessThan(60);
    assertThat(result.notes())
        .anyMatch(note -> note.contains("g0 < 0") && note.contains("leaves that mode out"));
  }

  @Test
  void refusesEmpiricalVariables() {
    var data = Map.of("data", IntStream.range(0, 30).boxed().toList());

    assertThatThrownBy(
            () ->
                Case.of(Case.independent(Case.marginal("empirical", data)), x -> 25 - x[0])
                    .by(form))
        .hasMessageContaining("x1 is empirical");
  }

  @Test
  void refusesDiscreteVariablesButNotFixedOnes() {
    Marginal levels = Case.marginal("levels", Map.of("values", List.of(1, 2)));
    Marginal fixed = Case.marginal("levels", Map.of("values", List.of(3)));

    assertThatThrownBy(
            () -> Case.of(Case.independent(NATAF.normal(0, 1), levels), x -> x[1] - x[0]).by(form))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("x2 is discrete");
    assertThat(
            Case.of(Case.independent(NATAF.normal(0, 1), fixed), x -> x[1] - x[0])
                .by(sorm)
                .beta()
                .value())
        .isCloseTo(3, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rp8", "rp22", "rp38", "rp111", "four-branch", "oscillator"})
  void secondOrderComesWithinTwoPercentWhereTheBoundaryIsSmooth(String name) {
    FailureReliability result = Case.named(name).printed(7).by(sorm);

    assertThat(result.converged()).isTrue();
    assertThat(result.probability().value()).isCloseTo(Case.truth(name), withinPercentage(2));
  }

  @Test
  void secondOrderCorrectsTheSafeSideWhereTheMediansFail() {
    Case turned = Case.of(normals(2), x -> -Case.named("rp22").model().apply(x)[0]);

    assertThat(1 - turned.by(sorm).probability().value())
        .isCloseTo(Case.truth("rp22"), withinPercentage(2));
  }

  @Test
  void secondOrderOwnsUpToABoundaryThatSurroundsTheOrigin() {
    var result = Case.of(normals(2), x -> 9 - x[0] * x[0] - x[1] * x[1]).by(sorm);

    assertThat(result.converged()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("curves round the origin"));
  }
}
