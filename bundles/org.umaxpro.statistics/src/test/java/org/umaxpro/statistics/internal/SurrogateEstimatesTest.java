package org.umaxpro.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.statistics.internal.Tables.inputs;
import static org.umaxpro.statistics.internal.Tables.normal;
import static org.umaxpro.statistics.internal.Tables.uniform;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Estimates;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.tree.Tree;

/** Single seeded studies with closed-form answers. The benchmarks' tests count coverage. */
@Tag("slow")
class SurrogateEstimatesTest {
  private static final InputModel PLANE = inputs(normal("a"), normal("b"));
  private static final Analysis WANTED = Analysis.defaults().withSurrogate(true);

  private Map<String, Object> summary = Map.of();

  private static double standard(double[] x) {
    return 0.6 * x[0] + 0.8 * x[1];
  }

  private static FailureCondition above(String name, int response, double limit) {
    return FailureCondition.of(name, "above", (x, y) -> y[response] > limit ? 1 : 0);
  }

  private void analyze(InputModel inputs, Runs runs, Analysis analysis) {
    summary = new RunAnalyzer().analyze(inputs, runs, analysis, Monitor.NONE).toMap();
  }

  private void analyze(
      InputModel inputs, int n, ToDoubleFunction<double[]> model, FailureCondition... conditions) {
    analyze(
        inputs, Tables.run(inputs, n, List.of(model)), WANTED.withFailures(List.of(conditions)));
  }

  private Map<String, Object> response(String... keys) {
    return Tree.map(Tree.at(summary, "responses", "y", "surrogate"), keys);
  }

  private Map<String, Object> failure(String name) {
    return Tree.map(summary, "failure", name, "surrogate");
  }

  private static void assertHolds(Map<String, Object> estimate, double truth, double tolerance) {
    assertThat(Tree.number(estimate, "value")).isCloseTo(truth, within(tolerance));
    assertThat(truth).isBetween(Tree.number(estimate, "low"), Tree.number(estimate, "high"));
  }

  private void assertIndices(int factor, List<String> names, double first, double total) {
    Object found = Tree.list(response(), "sobol").get(factor);
    assertThat(Tree.at(found, "variables")).isEqualTo(names);
    assertThat(Tree.number(found, "first")).isCloseTo(first, within(0.01));
    assertThat(Tree.number(found, "total")).isCloseTo(total, within(0.01));
  }

  @Test
  void reachesFarIntoTheTailsAndSaysThatItExtrapolates() {
    List<FailureCondition> conditions =
        List.of(
            above("common", 0, 1),
            above("rare", 0, 4.753424),
            above("never", 0, 99),
            above("always", 0, -99));
    analyze(
        PLANE,
        Tables.run(PLANE, 32, List.of(SurrogateEstimatesTest::standard)),
        WANTED.withPercentiles(List.of(10.0, 99.99)).withFailures(conditions));
    assertThat(response()).containsEntry("reliable", true).containsEntry("notes", List.of());
    assertHolds(response("mean"), 0, 1e-4);
    assertHolds(response("std"), 1, 1e-4);
    assertHolds(response("percentiles", "10"), -1.2815516, 1e-3);
    assertHolds(response("percentiles", "99.99"), 3.7190165, 1e-3);
    assertThat(response("percentiles", "10")).doesNotContainKey("extrapolated");
    assertThat(response("percentiles", "99.99")).containsEntry("extrapolated", true);

    assertHolds(failure("common"), 0.1586553, 1e-4);
    assertThat(failure("common")).doesNotContainKey("extrapolated");
    assertHolds(failure("rare"), 1e-6, 1e-8);
    assertThat(Tree.number(failure("rare"), "beta")).isCloseTo(4.753, within(0.003));
    assertThat(Tree.text(failure("rare"), "notes")).contains("rests on extrapolation");
    assertThat(Tree.number(failure("never"), "value")).isNaN();
    assertThat(Tree.number(failure("never"), "high")).isStrictlyBetween(0.0, 1e-4);
    assertThat(Tree.number(failure("always"), "low")).isStrictlyBetween(0.9999, 1.0);
  }

  @Test
  void givesAHostTheEstimatesAsTypes() {
    Runs runs = Tables.run(PLANE, 16, List.of(SurrogateEstimatesTest::standard));
    Analysis analysis = WANTED.withFailures(List.of(above("common", 0, 1)));
    var analyzer = new RunAnalyzer();
    Estimates predicted =
        analyzer.analyze(PLANE, runs, analysis, Monitor.NONE).throughSurrogates().orElseThrow();
    assertThat(predicted.mean("y").value()).isCloseTo(0, within(1e-3));
    assertThat(predicted.std("y").value()).isCloseTo(1, within(1e-3));
    assertThat(predicted.percentile("y", 95).value()).isCloseTo(1.6448536, within(2e-3));
    assertThat(predicted.failureProbability("common").value()).isCloseTo(0.1586553, within(1e-3));

    Summary without = new RunAnalyzer(null).analyze(PLANE, runs, analysis, Monitor.NONE);
    assertThat(without.throughSurrogates()).isEmpty();
    assertThat(without.notes()).anyMatch(note -> note.contains("There is no surrogate"));
  }

  @Test
  void findsFailureOnBothSidesAndInTwoModes() {
    analyze(
        PLANE,
        32,
        SurrogateEstimatesTest::standard,
        FailureCondition.of("both", "|y| > 3", (x, y) -> Math.abs(y[0]) > 3 ? 1 : 0),
        FailureCondition.of(
            "modes", "either", (x, y) -> y[0] > 3 || 0.8 * x[0] - 0.6 * x[1] > 3 ? 1 : 0),
        FailureCondition.of("partly", "root", (x, y) -> x[0] < 0 ? Double.NaN : x[0] > 1 ? 1 : 0));
    assertHolds(failure("both"), 0.0026998, 1e-4);
    assertHolds(failure("modes"), 0.0026980, 1e-4);
    assertThat(Tree.number(failure("partly"), "high")).isGreaterThan(0.658);
    assertThat(Tree.text(failure("partly"), "notes"))
        .contains("undefined with a probability of 0.5");
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 128})
  void callsTheSurrogateOfAStepPoorHoweverHighItsQ2(int n) {
    analyze(PLANE, n, x -> x[0] > 0.3 ? 1 : 0, above("jumped", 0, 0.5));
    assertThat(response()).containsEntry("reliable", false);
    assertThat(Tree.text(response(), "notes")).contains("is poor", "Do not rely on it");
    assertThat(failure("jumped")).containsEntry("reliable", false);
    assertHolds(failure("jumped"), 0.382089, 0.05);
    assertHolds(response("percentiles", "95"), 1, 0.3);
  }

  @Test
  void aPoorSurrogateTaintsOnlyTheConditionsThatUseIt() {
    analyze(
        PLANE,
        Tables.run(PLANE, 24, List.of(SurrogateEstimatesTest::standard, x -> Math.sin(1e4 * x[0]))),
        WANTED.withFailures(List.of(above("smooth", 0, 1), above("noisy", 1, 0))));
    assertThat(failure("smooth")).containsEntry("reliable", true);
    assertThat(failure("noisy")).containsEntry("reliable", false);
    assertThat(Tree.text(failure("noisy"), "notes")).contains("surrogate of z is poor", "Q2");
  }

  @Test
  void aConstantProvesNoSafety() {
    analyze(PLANE, 20, x -> 2, above("exceeded", 0, 3));
    assertHolds(response("mean"), 2, 0);
    assertThat(response()).containsEntry("reliable", false);
    assertThat(Tree.number(failure("exceeded"), "high")).isCloseTo(0.1391, within(1e-4));
    assertThat(Tree.number(Tree.list(response(), "sobol").get(0), "first")).isNaN();
  }

  @Test
  void sobolIndicesOfIshigamisFunction() {
    double pi = Math.PI;
    analyze(
        inputs(uniform("a", -pi, pi), uniform("b", -pi, pi), uniform("c", -pi, pi)),
        512,
        x -> Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2));
    assertIndices(0, List.of("a"), 0.3139, 0.5576);
    assertIndices(1, List.of("b"), 0.4424, 0.4424);
    assertIndices(2, List.of("c"), 0, 0.2437);
  }

  @Test
  void aCorrelatedGroupIsOneFactor() {
    // Var(a + c) = 3, Var(b) = 1 and Var(ab) = 1.
    analyze(
        inputs(List.of(Correlation.pearson("a", "c", 0.5)), normal("a"), normal("b"), normal("c")),
        32,
        x -> x[0] + x[1] + x[2] + x[0] * x[1]);
    assertThat(Tree.list(response(), "sobol")).hasSize(2);
    assertIndices(0, List.of("a", "c"), 0.6, 0.8);
    assertIndices(1, List.of("b"), 0.2, 0.4);
  }

  @Test
  void takesLevelsAndCategories() {
    double[] offsets = {0, 3, 0};
    analyze(
        inputs(
            Tables.variable("kind", "categorical", Map.of("values", List.of("p", "q", "r"))),
            Tables.variable("count", "integer", Map.of("min", 1, "max", 3)),
            normal("a")),
        36,
        x -> offsets[(int) x[0]] + x[1] + x[2]);
    assertHolds(response("mean"), 3, 0.01);
    assertIndices(0, List.of("kind"), 6.0 / 11, 6.0 / 11);
    assertThat(Tree.map(summary, "responses", "y", "rank_correlations"))
        .containsOnlyKeys("count", "a");
    assertThat(Tree.text(summary, "notes")).contains("kind has no rank correlation");
  }

  @Test
  void aLargeStudyIsSampledAndFailedRunsArePointedOut() {
    analyze(PLANE, 4096, x -> x[0] > 3 ? Double.NaN : standard(x));
    assertHolds(response("percentiles", "95"), 1.6448536, 1e-3);
    assertThat(Tree.text(response(), "notes"))
        .contains("fitted to 250 of the", "Where runs failed");
  }

  @Test
  void aSeedDecidesEverything() {
    analyze(PLANE, 9, x -> Math.exp(x[0]) + x[1]);
    Map<String, Object> first = summary;
    analyze(PLANE, 9, x -> Math.exp(x[0]) + x[1]);
    assertThat(summary).isEqualTo(first);
    assertThat(Tree.text(response(), "notes")).contains("9 runs are too few to check it");
  }

  @Test
  void keepsTheDirectEstimatesWhenThereCanBeNoSurrogate() {
    analyze(PLANE, 3, SurrogateEstimatesTest::standard);
    assertThat(Tree.text(summary, "notes")).contains("There is no surrogate", "needs from 4");
    assertThat(Tree.number(summary, "responses", "y", "mean", "value")).isFinite();

    Runs runs = Tables.run(PLANE, 16, List.of(SurrogateEstimatesTest::standard));
    Summary alone = new RunAnalyzer(null).analyze(PLANE, runs, WANTED, Monitor.NONE);
    assertThat(alone.surrogates()).isEmpty();
    assertThat(Tree.text(alone.toMap(), "notes"))
        .contains("org.umaxpro.surrogate is not installed");
  }
}
