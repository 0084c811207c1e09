package org.umaxpro.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.statistics.internal.Tables.inputs;
import static org.umaxpro.statistics.internal.Tables.normal;
import static org.umaxpro.statistics.internal.Tables.variable;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.Estimates;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.SobolIndex;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;

/**
 * Studies on which a surrogate looks perfect and is wrong. They are seeded. With another seed, each
 * check of an interval would fail up to once in 20 times.
 */
@Tag("slow")
class FalseCertaintyTest {
  private static final FailureCondition NEGATIVE =
      FailureCondition.ofMargin("fail", "y < 0", (x, y) -> y[0]);
  private static final Analysis PLAIN = Analysis.defaults().withFailures(List.of(NEGATIVE));

  /** Yielding governs in every run, and buckling where the structure fails. */
  private static final InputModel TWO_CAPACITIES =
      inputs(
          variable("My", "lognormal", Map.of("mean", 100, "std", 5)),
          variable("Mb", "lognormal", Map.of("mean", 200, "std", 60)),
          variable("M", "normal", Map.of("mean", 70, "std", 5)));

  private static double twoModes(double[] x) {
    return Math.min(x[0], x[1]) - x[2];
  }

  private static Summary analyze(InputModel inputs, Runs runs, Analysis analysis) {
    return new RunAnalyzer().analyze(inputs, runs, analysis, Monitor.NONE);
  }

  private static Summary free(InputModel inputs, ToDoubleFunction<double[]> model, Analysis asked) {
    Runs none = Runs.builder(inputs.variables(), List.of("y")).build();
    return analyze(inputs, none, asked.withFreeModel(x -> new double[] {model.applyAsDouble(x)}));
  }

  private static void assertHolds(Estimate estimate, double truth) {
    assertThat(truth).isBetween(estimate.low(), estimate.high());
  }

  private static Runs runsThatMissBuckling() {
    Runs.Builder runs = Runs.builder(TWO_CAPACITIES.variables(), List.of("y"));
    Runs drawn = Tables.run(TWO_CAPACITIES, 32, List.of(FalseCertaintyTest::twoModes));
    IntStream.range(0, drawn.size())
        .filter(i -> drawn.input(i, 0) < drawn.input(i, 1))
        .forEach(i -> runs.add(0, drawn.inputs(i), drawn.responses(i)));
    return runs.build();
  }

  @Test
  void aModeThatNoRunMetIsAllowedFor() {
    Summary summary =
        analyze(
            TWO_CAPACITIES,
            runsThatMissBuckling(),
            PLAIN.withSurrogate(true).withPercentiles(List.of(1.0, 5.0)));

    assertThat(summary.throughSurrogates().orElseThrow().failureProbability("fail").high())
        .isLessThan(1e-5);
    Summary.Answers answers = summary.answers();
    assertThat(answers.failureProbability("fail").verified()).isFalse();

    assertThat(answers.percentile("y", 1).verified()).isFalse();
    assertHolds(answers.failureProbability("fail"), 4.185e-4);
    assertHolds(answers.mean("y"), 29.86);
    assertHolds(answers.std("y"), 7.185);
    assertHolds(answers.percentile("y", 1), 13.08);
  }

  @Test
  void aFreeModelShowsThatModeAndOverrulesTheSurrogate() {
    Summary summary =
        analyze(
            TWO_CAPACITIES,
            runsThatMissBuckling(),
            PLAIN
                .withSurrogate(true)
                .withPercentiles(List.of(1.0))
                .withFreeModel(x -> new double[] {twoModes(x)}));

    Summary.Answers answers = summary.answers();
    assertThat(answers.failureProbability("fail").value()).isCloseTo(4.185e-4, withinPercentage(3));
    assertThat(answers.failureProbability("fail").verified()).isTrue();
    assertThat(answers.mean("y").value()).isCloseTo(29.86, within(0.01));
    assertThat(answers.std("y").value()).isCloseTo(7.185, within(0.01));
    assertThat(answers.percentile("y", 1).value()).isCloseTo(13.08, within(0.15));
    Estimates predicted = summary.throughSurrogates().orElseThrow();
    assertThat(List.of(predicted.failureProbability("fail"), predicted.mean("y")))
        .noneMatch(Estimate::reliable);
    assertThat(summary.failures().get("fail").importance().get("Mb")).isGreaterThan(0.85);
  }

  /** Yielding holds 1.4% of the probability, aside. At 95%, 4 of 12 miss once in 450 times. */
  @Test
  void theIntervalFromAFreeModelAllowsForASmallSecondRegion() {
    Analysis alone = PLAIN.withPercentiles(List.of());

    List<Answer> answers =
        IntStream.range(0, 12)
            .mapToObj(
                seed -> free(TWO_CAPACITIES, FalseCertaintyTest::twoModes, alone.withSeed(seed)))
            .map(summary -> summary.answers().failureProbability("fail"))
            .toList();

    assertThat(answers)
        .filteredOn(p -> p.low() <= 4.1847e-4 && 4.1847e-4 <= p.high())
        .hasSizeGreaterThan(8);
    assertThat(answers).as("5% off").filteredOn(p -> p.low() <= 3.98e-4).hasSizeLessThan(2);
  }

  @Test
  void aUnionOfRareModesIsAsLikelyAsAllTogetherEvenFromAnIndicator() {
    InputModel inputs = inputs(normal("a"), normal("b"), normal("c"));
    Runs runs = Tables.run(inputs, 32, List.of(x -> x[0] + 5, x -> 1e6 * (x[1] + 5)));
    LimitState any =
        LimitState.any(
            List.of(
                LimitState.mode("y", (x, y) -> y[0]).reading(0),
                LimitState.mode("z", (x, y) -> y[1]).reading(1),
                LimitState.mode("c", (x, y) -> x[2] + 5).reading()));
    List<FailureCondition> conditions =
        List.of(
            FailureCondition.of("modes", "any", any),
            FailureCondition.of(
                "plain", "any", (x, y) -> y[0] < 0 || y[1] < 0 || x[2] < -5 ? 1 : 0));

    Estimates predicted =
        analyze(
                inputs,
                runs,
                PLAIN.withPercentiles(List.of()).withSurrogate(true).withFailures(conditions))
            .throughSurrogates()
            .orElseThrow();

    for (String name : List.of("modes", "plain")) {
      assertThat(predicted.failureProbability(name).value())
          .isCloseTo(8.60e-7, withinPercentage(8));
      assertHolds(predicted.failureProbability(name), 8.60e-7);
    }
  }

  @Test
  void sobolIndicesOfAHeavyTailHoldTheClosedForm() {
    InputModel inputs =
        inputs(
            variable("a", "lognormal", Map.of("log_mean", 0, "log_std", 1)),
            variable("b", "lognormal", Map.of("log_mean", 0, "log_std", 0.7)),
            variable("c", "lognormal", Map.of("log_mean", 0, "log_std", 0.3)));
    Runs runs = Tables.run(inputs, 64, List.of(x -> x[0] * x[1] * x[2]));
    Analysis wanted = Analysis.defaults().withSurrogate(true);
    Analysis free = wanted.withFreeModel(x -> new double[] {x[0] * x[1] * x[2]});
    double[][] truths = {{0.446, 0.796}, {0.164, 0.488}, {0.024, 0.108}};

    for (Analysis analysis : List.of(wanted, free)) {
      List<SobolIndex> indices =
          analyze(inputs, runs, analysis).responses().get("y").predicted().orElseThrow().sobol();
      for (int v = 0; v < truths.length; v++) {
        assertHolds(indices.get(v).first(), truths[v][0]);
        assertHolds(indices.get(v).total(), truths[v][1]);
        if (analysis.freeModel().isPresent()) {
          assertThat(indices.get(v).total().value()).isCloseTo(truths[v][1], within(0.02));
        }
      }
    }
  }

  @Test
  void aDesignOverABoxIsAnsweredByTheSurrogateUnlessItMissesTheInputs() {
    InputModel plane = inputs(normal("a"), normal("b"));
    Runs runs =
        Tables.run(
            inputs(Tables.uniform("a", -3, 3), Tables.uniform("b", -3, 3)),
            60,
            List.of(x -> 4 + x[0] - x[1]));

    Summary.Answers covered =
        analyze(plane, runs, PLAIN.withUnrepresentativeRuns("A box.")).answers();
    Summary.Answers uncovered =
        analyze(plane, runs, PLAIN.withUncoveredInputs("Elsewhere.").withSurrogate(true)).answers();

    assertThat(covered.failureProbability("fail").value()).isCloseTo(0.002339, withinPercentage(1));
    assertThat(covered.failureProbability("fail").verified()).isTrue();
    assertThat(covered.std("y").value()).isCloseTo(Math.sqrt(2), within(1e-3));
    assertThat(uncovered.failureProbability("fail").source()).isEqualTo(Answer.NONE);
    assertThat(uncovered.mean("y").source()).isEqualTo(Answer.NONE);
  }

  @Test
  void runsNearFailureVerifyTheSurrogateAndAreNotCounted() {
    InputModel plane = inputs(normal("a"), normal("b"));
    Runs design = Tables.run(plane, 32, List.of(x -> 3 - x[0]));
    Runs.Builder runs = Runs.builder(plane.variables(), List.of("y"));
    IntStream.range(0, 32).forEach(i -> runs.add(0, design.inputs(i), design.responses(i)));
    runs.role("host");
    for (int i = 0; i < 16; i++) {
      double a = 2.5 + 0.11 * i;
      runs.add(0, new double[] {a, Math.sin(7 * i) * 2}, 3 - a);
    }
    var picky =
        FailureCondition.of(
            "fail",
            "y < 0",
            (x, y) -> {
              if (!(Math.abs(y[0]) < 100)) {
                throw new IllegalArgumentException("out of range");
              }
              return y[0] < 0 ? 1 : 0;
            });

    FailureSummary failure =
        analyze(plane, runs.build(), PLAIN.withFailures(List.of(picky)).withSurrogate(true))
            .failures()
            .get("fail");

    assertThat(failure.count()).isZero();
    assertThat(failure.answer().value()).isCloseTo(0.00135, withinPercentage(1));
    assertThat(failure.answer().verified()).isTrue();
  }

  @Test
  void runsAlongThePathOfASearchVerifyNothing() {
    InputModel plane = inputs(normal("a"), normal("b"));
    Runs.Builder runs = Runs.builder(plane.variables(), List.of("y")).role("search");
    for (int i = 0; i < 24; i++) {
      double a = 0.3 * i - 3;
      runs.add(0, new double[] {a, 0.01 * (i % 2)}, 3 - a);
    }

    Summary.Answers answers = analyze(plane, runs.build(), PLAIN).answers();

    assertThat(
            List.of(
                answers.mean("y"), answers.percentile("y", 50), answers.failureProbability("fail")))
        .allMatch(answer -> answer.source().equals(Answer.SURROGATE) && !answer.verified());
  }

  @Test
  void importanceAtFailureIsAlphaSquaredWhateverTheOrderOfCorrelatedVariables() {
    InputModel inputs =
        inputs(
            List.of(Correlation.pearson("a", "b", 0.6)),
            normal("a"),
            normal("b"),
            normal("c"),
            normal("idle"));

    Map<String, Double> importance =
        free(inputs, x -> 12 - x[0] - x[1] - 2 * x[2], PLAIN).failures().get("fail").importance();

    assertThat(importance.get("a")).isCloseTo(1.0 / 6, within(0.04));
    assertThat(importance.get("b")).isCloseTo(1.0 / 6, within(0.04));
    assertThat(importance.get("c")).isCloseTo(4.0 / 6, within(0.04));
    assertThat(importance.get("idle")).isLessThan(0.02);
  }

  @Test
  void whereAFreeModelFailsItIsNotTakenForSafe() {
    var blind = FailureCondition.of("fail", "y < 0", (x, y) -> y[0] < 0 ? 1 : 0);

    Summary.Answers answers =
        free(inputs(normal("a")), x -> Math.sqrt(2 - x[0]), PLAIN.withFailures(List.of(blind)))
            .answers();

    assertThat(answers.failureProbability("fail").high()).isBetween(0.02275, 0.024);
    assertThat(answers.failureProbability("fail").verified()).isFalse();
    assertThat(answers.mean("y").verified()).isFalse();
    assertThat(answers.mean("y").notes().toString()).contains("probability of 0.023");
  }

  @Test
  void aFreeModelReachesFarPercentilesAndNearCertainFailure() {
    Summary.Answers answers =
        free(
                inputs(normal("a"), normal("b")),
                x -> Math.max(x[0], x[1]) - 5,
                PLAIN.withPercentiles(List.of(99.9999)))
            .answers();

    assertThat(answers.percentile("y", 99.9999).value()).isCloseTo(4.89164 - 5, within(0.02));
    assertThat(1 - answers.failureProbability("fail").value())
        .isCloseTo(5.733e-7, withinPercentage(4));
  }
}
