package org.umaxpro.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.statistics.internal.Tables.inputs;
import static org.umaxpro.statistics.internal.Tables.normal;
import static org.umaxpro.statistics.internal.Tables.uniform;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.tree.Tree;

/** When an estimate through a surrogate is marked unreliable, and when it must not be. */
@Tag("slow")
class SurrogateDoubtsTest {
  private static final InputModel PLANE = inputs(normal("a"), normal("b"));
  private static final InputModel LINE = inputs(uniform("a", 0, 1));
  private static final InputModel LEVELS =
      inputs(Tables.variable("k", "integer", Map.of("min", 1, "max", 4)), normal("a"));
  private static final double ABOVE_ONE = 0.1586553;

  private Map<String, Object> summary = Map.of();

  private static double standard(double[] x) {
    return 0.6 * x[0] + 0.8 * x[1];
  }

  private static FailureCondition when(String name, BiPredicate<double[], double[]> met) {
    return FailureCondition.of(name, name, (x, y) -> met.test(x, y) ? 1 : 0);
  }

  private static Runs run(InputModel inputs, int n, ToDoubleFunction<double[]> model) {
    return Tables.run(inputs, n, List.of(model));
  }

  private static Runs at(InputModel inputs, int n, IntToDoubleFunction x, DoubleUnaryOperator y) {
    var runs = Runs.builder(inputs.variables(), List.of("y"));
    for (int i = 0; i < n; i++) {
      double input = x.applyAsDouble(i);
      runs.add(0, new double[] {input}, new double[] {y.applyAsDouble(input)});
    }
    return runs.build();
  }

  private void analyze(InputModel inputs, Runs runs, FailureCondition... conditions) {
    Analysis analysis = Analysis.defaults().withSurrogate(true).withFailures(List.of(conditions));
    summary = new RunAnalyzer().analyze(inputs, runs, analysis, Monitor.NONE).toMap();
  }

  private Map<String, Object> response(String... keys) {
    return Tree.map(Tree.at(summary, "responses", "y", "surrogate"), keys);
  }

  private Map<String, Object> failure(String name) {
    return Tree.map(summary, "failure", name, "surrogate");
  }

  private static void assertDoubted(Map<String, Object> estimate, double truth, String reason) {
    assertThat(estimate).containsEntry("reliable", false);
    assertThat(Tree.text(estimate, "notes")).contains(reason, "Use the estimate from the runs");
    assertThat(truth).isBetween(Tree.number(estimate, "low"), Tree.number(estimate, "high"));
  }

  @Test
  void aCapOnOrNextToTheThresholdIsDoubted() {
    analyze(
        PLANE,
        run(PLANE, 64, x -> Math.min(standard(x), 1)),
        when("on", (x, y) -> y[0] >= 1),
        when("near", (x, y) -> y[0] > 1 - 1e-6),
        when("far", (x, y) -> y[0] > 0));
    assertThat(response()).containsEntry("reliable", true);
    assertDoubted(failure("on"), ABOVE_ONE, "exactly on the condition's boundary");
    assertDoubted(failure("near"), ABOVE_ONE, "closer to the condition's boundary");
    assertThat(failure("far")).containsEntry("reliable", true);
  }

  @Test
  void aPercentileOnAPlateauTakesInItsValue() {
    analyze(PLANE, run(PLANE, 64, x -> Math.max(standard(x) - 0.5, 0)));
    assertDoubted(response("percentiles", "5"), 0, "plateau");
    assertThat(response("percentiles", "95")).doesNotContainKey("reliable");
  }

  @Test
  void aLevelOnTheThresholdIsDoubtedEvenWhereNoRunShowsIt() {
    analyze(
        LEVELS,
        run(LEVELS, 32, x -> 2 * x[0]),
        when("equal", (x, y) -> y[0] == 8),
        when("above", (x, y) -> y[0] > 8),
        when("rare", (x, y) -> y[0] >= 8 && x[1] > 3),
        when("between", (x, y) -> y[0] > 7));
    assertDoubted(failure("equal"), 0.25, "in 8 runs");
    assertDoubted(failure("above"), 0, "in 8 runs");
    assertDoubted(failure("rare"), 0.0013499 / 4, "8 runs give exactly 8");
    assertThat(failure("between")).containsEntry("reliable", true);
  }

  @Test
  void runsThatContradictTheSurrogateAreHeard() {
    analyze(LINE, at(LINE, 40, i -> (i + 0.5) / 100, x -> x), when("high", (x, y) -> y[0] > 0.5));
    assertDoubted(failure("high"), 0, "does not meet");
    assertDoubted(response("mean"), 0.2, "contradict");
    assertDoubted(response("percentiles", "50"), 0.2, "contradict");
  }

  @Test
  void anUnluckySampleRaisesNoAlarm() {
    // 4 of 40 runs, for a probability of 0.3.
    analyze(LINE, at(LINE, 40, i -> (i + 0.5) / 51, x -> x), when("high", (x, y) -> y[0] > 0.7));
    assertThat(Tree.number(summary, "failure", "high", "probability", "high")).isLessThan(0.29);
    assertThat(failure("high")).containsEntry("reliable", true);
    assertThat(response("mean")).doesNotContainKey("reliable");
  }

  @Test
  void repeatsCountOnceUnlessTheyCoverEveryLevel() {
    analyze(LINE, at(LINE, 24, i -> (i % 6 + 0.5) / 6, x -> x));
    assertThat(Tree.text(response(), "notes")).contains("6 distinct points are too few");

    InputModel levels = inputs(LEVELS.variables().get(0));
    analyze(levels, at(levels, 24, i -> 1 + i % 4, k -> k % 2));
    assertThat(response()).containsEntry("reliable", true);
    assertThat(Tree.number(response("mean"), "value")).isCloseTo(0.5, within(1e-3));
  }

  @Test
  void onlyAConditionThatReadsNoResponseEscapesAPoorSurrogate() {
    analyze(
        PLANE,
        run(PLANE, 24, x -> Math.sin(1e4 * x[0])),
        when("inputs", (x, y) -> Math.abs(x[0]) > 4),
        when("band", (x, y) -> y[0] > 50 && y[0] < 51),
        when("guarded", (x, y) -> x[0] > 5 && y[0] > 50 && y[0] < 51));
    assertThat(failure("inputs")).containsEntry("reliable", true).containsEntry("notes", List.of());
    assertThat(Tree.number(failure("inputs"), "low")).isBetween(2e-5, 6.3342e-5);
    assertThat(Tree.number(failure("inputs"), "high")).isBetween(6.3342e-5, 2e-4);
    assertThat(failure("band")).containsEntry("reliable", false);
    assertThat(failure("guarded")).containsEntry("reliable", false);
  }
}
