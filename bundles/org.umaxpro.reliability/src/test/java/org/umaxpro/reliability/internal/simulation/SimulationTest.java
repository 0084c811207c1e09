package org.umaxpro.reliability.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.internal.normal.StandardNormal.cdf;
import static org.umaxpro.reliability.internal.Case.DEFAULTS;
import static org.umaxpro.reliability.internal.Case.NATAF;
import static org.umaxpro.reliability.internal.Case.below;
import static org.umaxpro.reliability.internal.Case.normals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.Verdict;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.reliability.internal.Auto;
import org.umaxpro.reliability.internal.Case;

/**
 * Where one estimate is compared with the truth, the limit is twice the tolerance, or four standard
 * errors: a false alarm in 10,000.
 */
@Tag("slow")
class SimulationTest {
  private static final ReliabilityMethod IMPORTANCE = new ImportanceSampling();
  private static final ReliabilityMethod SUBSET = new SubsetSimulation();

  static List<ReliabilityMethod> methods() {
    return List.of(IMPORTANCE, SUBSET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"rp25", "rp54", "rp57", "rp63", "rp77", "rp110", "rp111", "damped", "frame"})
  void autoSamplesAFreeModelToOnePercent(String name) {
    FailureReliability result = Case.named(name).free(new Auto(), DEFAULTS).failures().get(0);

    assertThat(result.method()).isEqualTo("importance");
    assertThat(result.converged() && result.verified()).isTrue();
    assertThat(result.probability().value()).isCloseTo(Case.truth(name), withinPercentage(2.2));
    assertThat(result.probability().high() / result.probability().low()).isLessThan(1.021);
    assertThat(result.notes().stream().anyMatch(note -> note.contains("describe failure poorly")))
        .isEqualTo(name.equals("rp54") || name.equals("rp63"));
  }

  /** Honest intervals cover fewer than 33 of 40 once in 1,400 times. */
  @ParameterizedTest
  @MethodSource("methods")
  void intervalsCoverTheTruthAndNotAnotherValue(ReliabilityMethod method) {
    Case problem = Case.named("four-branch");
    double truth = Case.truth("four-branch");
    List<Estimate> found =
        IntStream.range(0, 40)
            .mapToObj(
                seed ->
                    problem.free(
                        method, DEFAULTS.withSeed(seed).withTolerance(0.2).withMaxRuns(20_000)))
            .map(result -> result.failures().get(0).probability())
            .toList();

    assertThat(found).filteredOn(p -> covers(p, truth)).hasSizeGreaterThanOrEqualTo(33);
    assertThat(found).filteredOn(p -> covers(p, 1.3 * truth)).hasSizeLessThan(33);
  }

  @Test
  void importanceFindsAModeThatNoGradientLeadsTo() {
    var inputs =
        Case.independent(NATAF.lognormal(100, 5), NATAF.lognormal(200, 60), NATAF.normal(70, 5));
    var result = Case.of(inputs, x -> Math.min(x[0], x[1]) - x[2]).by(IMPORTANCE);

    assertThat(result.probability().value()).isCloseTo(4.185e-4, withinPercentage(20));
    assertThat(result.importance().get("x2")).isGreaterThan(0.8);
  }

  @Test
  void importanceSoonGivesUpOnAMarginThatOnlyTouchesZero() {
    var result = Case.of(normals(2), x -> x[0] > 3.001 ? 0 : Math.abs(3 - x[0])).by(IMPORTANCE);

    assertThat(result.runs()).isLessThan(1000);
    assertThat(result.verified()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("only touch 0"));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void endsWhenEveryVariableIsDiscrete(ReliabilityMethod method) {
    Marginal die = Case.marginal("levels", Map.of("values", List.of(1, 2, 3, 4, 5, 6)));
    var result =
        Case.of(Case.independent(die, die, die), x -> 16.5 - x[0] - x[1] - x[2]).by(method);

    assertThat(result.runs()).isLessThanOrEqualTo(216);
    assertThat(result.probability().value()).isCloseTo(4 / 216.0, withinPercentage(25));
  }

  @Test
  void subsetOwnsUpToAModeThatItsLevelsMiss() {
    Case cliff = Case.of(normals(2), x -> Math.min(6.5 - x[0], 100 * (5 - x[1])));
    var result =
        cliff.costly(SUBSET, DEFAULTS.withMaxRuns(15_000).withTolerance(0.9)).failures().get(0);

    assertThat(result.verified() || result.converged()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("failure at beta 5 "));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void noModeHidesAnotherByItsUnits(ReliabilityMethod method) {
    var result =
        sample(
            method,
            Case.system(
                normals(2),
                x -> new double[] {1e8 * (3 - x[0]), 1e-3 * (3 - x[1])},
                LimitState.any(List.of(below(0), below(1)))));

    assertThat(result.probability().value()).isCloseTo(1 - cdf(3) * cdf(3), withinPercentage(20));
    assertThat(result.designPoints())
        .hasSize(2)
        .allSatisfy(p -> assertThat(p.beta()).isCloseTo(3, within(1e-3)));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void handlesLevelsAndAConditionOnThem(ReliabilityMethod method) {
    Marginal levels = Case.marginal("levels", Map.of("values", List.of(2, 3, 4)));
    LimitState middle = LimitState.test("x2 == 3", (x, y) -> x[1] == 3 ? 1 : 0).reading();
    var result =
        sample(
            method,
            Case.system(
                Case.independent(NATAF.normal(0, 1), levels),
                x -> new double[] {x[1] - x[0]},
                LimitState.all(List.of(below(0), middle))));

    assertThat(result.probability().value()).isCloseTo(cdf(-3) / 3, withinPercentage(20));
    assertThat(result.designPoints().get(0).x().get("x2")).isEqualTo(3);
    assertThat(result.notes()).anyMatch(note -> note.contains("importance of x2"));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void runsWithNoAnswerAreNeverTakenAsSafe(ReliabilityMethod method) {
    var result = sample(method, Case.of(normals(2), x -> x[1] > 2.5 ? Double.NaN : 3 - x[0]));

    assertThat(result.probability().high()).isGreaterThan(0.9 * (1 - cdf(3) * cdf(2.5)));
    assertThat(result.probability().low()).isLessThan(1.1 * cdf(-3));
    assertThat(result.converged() || result.verified()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("gives no answer"));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aModelThatBreaksWhereverTheStructureFailsGivesOnlyABound(ReliabilityMethod method) {
    LimitState test = LimitState.test("g0 < 0", (x, y) -> y[0] < 0 ? 1 : 0);
    for (LimitState state : List.of(below(0), test)) {
      var result =
          sample(method, Case.system(normals(2), x -> new double[] {Math.sqrt(1.5 - x[0])}, state));

      assertThat(result.probability().value()).isNaN();
      assertThat(result.probability().high()).isBetween(0.9 * cdf(-1.5), 1.4 * cdf(-1.5));
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aConditionThatIsNeverMetGetsABoundAndAWarning(ReliabilityMethod method) {
    var result =
        Case.of(Case.independent(NATAF.uniform(0, 1), NATAF.uniform(0, 1)), x -> x[0] + x[1] + 1)
            .by(method);

    assertThat(result.probability().value()).isZero();
    assertThat(result.probability().high()).isBetween(1e-20, 1e-9);
    assertThat(result.verified()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("may never be met"));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aFlatMarginIsNoProofOfSafety(ReliabilityMethod method) {
    var result = Case.of(normals(2), x -> Math.abs(x[0] - 4) < 1e-9 ? -1 : 1).by(method);

    assertThat(result.probability().high()).isGreaterThan(1e-3);
    assertThat(result.converged()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aConditionThatIsAlwaysMetGetsAWarning(ReliabilityMethod method) {
    var result =
        Case.of(normals(2), x -> -1 - Math.exp(x[0]))
            .costly(method, DEFAULTS.withTargetBeta(3.8))
            .failures()
            .get(0);

    assertThat(result.probability().value()).isOne();
    assertThat(result.probability().low()).isBetween(0.9, 0.999);
    assertThat(result.verdict()).contains(Verdict.NOT_MET);
    assertThat(result.designPoints()).isEmpty();
    assertThat(result.notes()).anyMatch(note -> note.contains("may always be met"));
  }

  @ParameterizedTest
  @CsvSource({"2.8, MET", "3.2, NOT_MET"})
  void theIntervalDecidesTheVerdict(double target, Verdict verdict) {
    var result =
        Case.of(normals(2), x -> 3 - x[0]).costly(IMPORTANCE, DEFAULTS.withTargetBeta(target));

    assertThat(result.failures().get(0).verdict()).contains(verdict);
  }

  /** A tail's probability to 4% is its normal quantile to at most 0.05. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 5, 50, 99.9})
  void importanceRefinesPercentiles(double percent) {
    Case sum = Case.system(normals(3), x -> new double[] {0.6 * x[0] + 0.8 * x[1]});
    RefinedPercentile found =
        sum.free(
                IMPORTANCE,
                DEFAULTS
                    .withPercentiles("g0", List.of(percent))
                    .withTolerance(0.04)
                    .withMaxRuns(50_000))
            .percentile("g0", percent)
            .orElseThrow();

    Estimate estimate = found.estimate();
    assertThat(found.converged()).isTrue();
    assertThat(estimate.high() - estimate.low()).isBetween(0.001, 0.11);
    assertThat(estimate.value())
        .isStrictlyBetween(estimate.low(), estimate.high())
        .isCloseTo(
            StandardNormal.quantile(percent / 100), within(estimate.high() - estimate.low()));
  }

  @Test
  void aPercentileOfAResponseWithFewValuesIsOneOfThem() {
    Case stairs = Case.system(normals(2), x -> new double[] {Math.floor(x[0])});
    RefinedPercentile found =
        stairs
            .costly(IMPORTANCE, DEFAULTS.withPercentiles("g0", List.of(1.0)))
            .percentiles()
            .get(0);

    assertThat(found.estimate().value()).isEqualTo(-3);
    assertThat(found.estimate().high()).isEqualTo(-3);
  }

  private static FailureReliability sample(ReliabilityMethod method, Case problem) {
    return problem.free(method, DEFAULTS.withTolerance(0.1).withMaxRuns(40_000)).failures().get(0);
  }

  private static boolean covers(Estimate estimate, double value) {
    return estimate.low() <= value && value <= estimate.high();
  }
}
