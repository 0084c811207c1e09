package org.umaxpro.reliability.internal.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.reliability.internal.adaptive.Trial.DEFAULTS;
import static org.umaxpro.reliability.internal.adaptive.Trial.NATAF;
import static org.umaxpro.reliability.internal.adaptive.Trial.assertFinds;
import static org.umaxpro.reliability.internal.adaptive.Trial.below;
import static org.umaxpro.reliability.internal.adaptive.Trial.standard;
import static org.umaxpro.reliability.internal.adaptive.Trial.tail;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Verdict;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.service.Services;

/**
 * The truths are closed forms or quadratures, or from problems.json. The benchmark measures the
 * coverage.
 */
@Tag("slow")
class AdaptiveMethodTest {
  private static double fourBranch(double[] x) {
    double across = Math.abs(x[0] - x[1]);
    return Math.min(
        3 + 0.1 * across * across - Math.abs(x[0] + x[1]) / Math.sqrt(2),
        7 / Math.sqrt(2) - across);
  }

  @Test
  void findsAllFourBranchesOfABlackBox() {
    Trial trial = Trial.of(2, AdaptiveMethodTest::fourBranch);
    FailureReliability result = trial.solve(DEFAULTS.withTargetBeta(3.8)).failures().get(0);
    assertFinds(result, 2.216e-3);
    assertThat(result.runs()).isLessThan(60);
    assertThat(result.verified()).isTrue();
    assertThat(result.verdict()).contains(Verdict.NOT_MET);
    assertThat(result.designPoints()).hasSize(4);
    assertThat(result.history())
        .extracting(FailureReliability.Step::runs)
        .isSorted()
        .endsWith(result.runs());
    assertThat(trial.interim).hasSameSizeAs(trial.batches).noneMatch(Reliability::converged);
  }

  @Test
  void findsAModeThatTheSlopeLeadsAwayFrom() {
    Trial trial =
        Trial.of(
            2,
            x ->
                Math.min(
                    x[0] <= 3.5 ? 0.85 - 0.1 * x[0] : 4 - x[0],
                    x[1] <= 2 ? 2.3 - x[1] : 0.5 - 0.1 * x[1]));
    assertFinds(trial.solve(), tail(4) + tail(5));
  }

  @Test
  void findsARegionThatTheSurrogateOnlyJustCallsSafe() {
    Trial trial =
        Trial.of(
            2,
            x ->
                Math.sin(2.5 * (x[0] + 1.5))
                    + 2
                    - (Math.pow(x[0] + 1.5, 2) + 4) * (x[1] + 1.5) / 20);
    assertFinds(trial.solve(DEFAULTS.withSeed(8)).failures().get(0), 0.03131);
  }

  @Test
  void exploresBeyondTheStartForARareMode() {
    Trial trial = Trial.of(3, x -> Math.min(5.5 - x[0], 40 * (4.9 + x[2])));
    // The mode that the start sees has 4% of the probability. The steep one settles only slowly.
    assertThat(trial.solve(DEFAULTS.withMaxRuns(40)).failures().get(0).probability().value())
        .isBetween(tail(4.9) / 2, 2 * tail(4.9));
  }

  @Test
  void followsANarrowValleyAlthoughEveryFirstRunIsSafe() {
    Trial trial = Trial.of(2, x -> 2.5 - 0.7071 * (x[0] - x[1]) + 0.375 * Math.pow(x[0] + x[1], 4));
    assertFinds(trial.solve(DEFAULTS.withSeed(4)).failures().get(0), 2.86e-3);
  }

  @Test
  void servesConditionsAndTheirModesFromTheSameRuns() {
    List<LimitState> modes = List.of(below(0), below(1));
    var trial =
        new Trial(
            standard(3),
            2,
            x -> new double[] {3 - x[0], 3.2 - x[1]},
            below(0),
            LimitState.any(modes),
            LimitState.all(modes));
    Reliability result = trial.solve(DEFAULTS);
    assertFinds(result.failures().get(0), tail(3));
    assertFinds(result.failures().get(1), 1 - (1 - tail(3)) * (1 - tail(3.2)));
    assertFinds(result.failures().get(2), tail(3) * tail(3.2));
    assertThat(result.runs()).isLessThanOrEqualTo(25);
  }

  @Test
  void comparesAResponseWithAnInputEvenByYesOrNo() {
    InputModel inputs =
        NATAF.create(
            List.of(
                Variable.of("R", NATAF.lognormal(30, 6)),
                Variable.of("a", NATAF.lognormal(2, 0.4)),
                Variable.of("b", NATAF.lognormal(4, 0.8))),
            List.of());
    double variance = Math.log(1.04);
    double truth = tail((Math.log(30.0 / 8) + variance / 2) / Math.sqrt(3 * variance));
    for (LimitState state :
        List.of(
            LimitState.mode("y > R", (x, y) -> x[0] - y[0]),
            LimitState.test("y > R", (x, y) -> y[0] > x[0] ? 1 : 0))) {
      FailureReliability result =
          new Trial(inputs, 1, x -> new double[] {x[1] * x[2]}, state).solve();
      assertFinds(result, truth);
      assertThat(result.runs()).isLessThanOrEqualTo(25);
      assertThat(result.designPoints().get(0).beta())
          .isCloseTo(-StandardNormal.quantile(truth), withinPercentage(3));
    }
  }

  @Test
  void survivesAConditionThatRefusesImplausiblePredictions() {
    LimitState checked =
        LimitState.mode(
            "y > 4 + x1",
            (x, y) -> {
              if (y[0] > 7.9) {
                throw new IllegalArgumentException("out of range");
              }
              return 4 + x[1] - y[0];
            });
    assertFinds(
        new Trial(standard(2), 1, x -> new double[] {x[0]}, checked).solve(),
        tail(4 / Math.sqrt(2)));
  }

  @Test
  void followsCorrelations() {
    InputModel inputs =
        NATAF.create(
            List.of(Variable.of("R", NATAF.normal(10, 1)), Variable.of("S", NATAF.normal(6, 1))),
            List.of(Correlation.pearson("R", "S", 0.5)));
    FailureReliability result =
        new Trial(inputs, 1, x -> new double[] {x[0] - x[1]}, below(0)).solve();
    assertFinds(result, tail(4));
    assertThat(result.designPoints().get(0).beta()).isCloseTo(4, within(0.01));
  }

  @Test
  void takesCategoriesLevelsAndFixedInputs() {
    InputModel inputs =
        NATAF.create(
            List.of(
                discrete("material", "categorical", Map.of("values", List.of("a", "b", "c"))),
                discrete(
                    "k", "levels", Map.of("values", List.of(0, 1), "weights", List.of(0.9, 0.1))),
                Variable.of("fixed", NATAF.normal(1, 0)),
                Variable.of("load", NATAF.normal(0, 1))),
            List.of());
    double[] strength = {4, 3.2, 5};
    var trial =
        new Trial(
            inputs,
            1,
            x -> new double[] {strength[(int) x[0]] - 0.5 * x[1] - x[2] * x[3]},
            below(0));
    assertFinds(
        trial.solve(),
        Arrays.stream(strength).map(s -> (0.9 * tail(s) + 0.1 * tail(s - 0.5)) / 3).sum());
  }

  @Test
  void endsWhenOnlyFewPointsExist() {
    var die = Map.<String, Object>of("values", List.of(1, 2, 3, 4, 5, 6));
    InputModel dice =
        NATAF.create(
            List.of(discrete("a", "levels", die), discrete("b", "levels", die)), List.of());
    assertFinds(
        new Trial(dice, 1, x -> new double[] {30 - x[0] * x[1] - 0.5}, below(0)).solve(), 3.0 / 36);
    InputModel coin =
        NATAF.create(List.of(discrete("a", "levels", Map.of("values", List.of(0, 1)))), List.of());
    assertThat(new Trial(coin, 1, x -> new double[] {x[0] - 0.5}, below(0)).solve().runs())
        .isEqualTo(2);
  }

  @Test
  void countsNoiseAndSaysWhatItAdds() {
    FailureReliability slight = Trial.of(2, x -> 3 - x[0] + 0.03 * Trial.noise(x)).solve();
    assertFinds(slight, tail(3));
    FailureReliability loud =
        Trial.of(2, x -> 3 - x[0] + 0.4 * Trial.noise(x))
            .solve(DEFAULTS.withMaxRuns(60).withBatch(10))
            .failures()
            .get(0);
    assertThat(loud.probability().low()).isLessThan(tail(3));
    assertThat(loud.probability().high()).isGreaterThan(tail(3 / Math.hypot(1, 0.4)));
    assertThat(loud.notes()).anyMatch(note -> note.contains("scatter"));
  }

  @Test
  void refinesPercentilesOfBothTails() {
    var trial = new Trial(standard(3), 1, x -> new double[] {Math.exp(0.3 * x[0] + 0.4 * x[1])});
    Reliability result = trial.solve(DEFAULTS.withPercentiles("y0", List.of(0.1, 50.0, 99.9)));
    double std = Math.sqrt(Math.exp(0.25) * Math.expm1(0.25));
    for (RefinedPercentile found : result.percentiles()) {
      double truth = Math.exp(0.5 * StandardNormal.quantile(found.percent() / 100));
      assertThat(found.estimate().value()).isCloseTo(truth, within(0.02 * std));
      assertThat(found.converged() && found.verified()).as("%s", result.notes()).isTrue();
    }
    assertThat(result.runs()).isLessThanOrEqualTo(40);
  }

  @Test
  void resumesInTheMiddleOfABatchToTheSameResult() {
    ReliabilityOptions options = DEFAULTS.withBatch(4).withMaxRuns(30);
    Trial whole = Trial.of(2, AdaptiveMethodTest::fourBranch);
    Estimate expected = whole.solve(options).failures().get(0).probability();
    assertThat(whole.batches.subList(1, 4)).containsOnly(4);
    Trial broken = Trial.of(2, AdaptiveMethodTest::fourBranch);
    for (int calls : new int[] {3, 9, 7}) {
      broken.killAfter(calls);
      assertThatThrownBy(() -> broken.solve(options)).isInstanceOf(Trial.Killed.class);
    }
    broken.killAfter(whole.runs().size() - 19);
    assertThat(broken.solve(options).failures().get(0).probability()).isEqualTo(expected);
    assertThat(broken.solve(options.withBatch(1)).failures().get(0).probability())
        .isEqualTo(expected);
  }

  @Test
  void buildsOnTheRunsThatThereAre() {
    Trial trial = Trial.of(4, x -> 4 - x[0] - 0.05 * x[1] * x[2]);
    trial.evaluate(Runs.DESIGN, Points.normal(400, 4, 1));
    FailureReliability spent = trial.solve();
    assertThat(spent.runs()).isEqualTo(400);
    assertThat(spent.converged() || spent.verified()).isFalse();
    assertThat(spent.notes()).anyMatch(note -> note.contains("Raise max_runs"));
    FailureReliability result =
        trial.solve(DEFAULTS.withMaxRuns(450).withBatch(4)).failures().get(0);
    assertFinds(result, 3.235e-5);
    assertThat(result.runs()).isLessThan(420);
  }

  @Test
  void saysSoIfAConditionNeverOrAlwaysFails() {
    FailureReliability never = Trial.of(3, x -> 2 + x[0] * x[0] + Math.exp(0.1 * x[1])).solve();
    assertThat(never.probability().value()).isZero();
    assertThat(never.probability().high()).isEqualTo(1e-8);
    assertThat(never.converged() || never.verified()).isFalse();
    assertThat(never.notes()).singleElement().asString().contains("No run meets the condition");
    assertThat(never.runs()).isLessThan(50);
    assertThat(never.history().get(0).high()).as("before it has explored").isOne();
    FailureReliability always = Trial.of(3, x -> x[0] - 100).solve();
    assertThat(always.probability().value()).isOne();
    assertThat(always.notes()).singleElement().asString().contains("fail always");
    assertThat(always.runs()).isLessThan(20);
    assertThat(Trial.of(2, x -> 1).solve().probability().value()).isZero();
  }

  @Test
  void refusesABudgetTooSmallToStartBeforeAnyRun() {
    Trial trial = Trial.of(5, x -> 3 - x[0]);
    assertThatThrownBy(() -> trial.solve(DEFAULTS.withMaxRuns(10)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("max_runs is 10, but adaptive needs at least 11 runs");
    assertThat(trial.runs().size()).isZero();
    assertThat(trial.solve(DEFAULTS.withMaxRuns(11)).runs()).isEqualTo(11);
  }

  private static Variable discrete(String name, String family, Map<String, Object> parameters) {
    return Variable.of(
        name,
        Provider.select("distribution", family, Services.all(MarginalFamily.class))
            .create(Setting.of(parameters)));
  }
}
