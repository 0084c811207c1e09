package org.umaxpro.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.statistics.internal.Tables.inputs;
import static org.umaxpro.statistics.internal.Tables.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.analysis.Verdict;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.tree.Tree;

/** Which estimate is recommended, and what it claims, where no surrogate is fitted. */
class AnswersTest {
  private static final InputModel LINE = inputs(normal("a"));
  private static final FailureCondition LOW =
      FailureCondition.of("low", "y < 0", LimitState.mode("y < 0", (x, y) -> y[0]).reading(0));
  private static final Analysis ANALYSIS = Analysis.defaults().withFailures(List.of(LOW));

  private final Runs.Builder runs = Runs.builder(LINE.variables(), List.of("y", "z"));
  private final List<String> warnings = new ArrayList<>();

  private void addRange(int from, int to) {
    IntStream.rangeClosed(from, to).forEach(y -> runs.add(0, new double[] {y / 100.0}, y, -y));
  }

  private Summary analyze(Analysis analysis) {
    Monitor monitor =
        new Monitor() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    return new RunAnalyzer(null).analyze(LINE, runs.build(), analysis, monitor);
  }

  private static Analysis withMethod(boolean verified) {
    FailureReliability found =
        FailureReliability.builder("low", "probe")
            .runs(46)
            .verified(verified)
            .probability(3.17e-5, 3e-5, 3.3e-5)
            .beta(4, 3.99, 4.01)
            .targetBeta(OptionalDouble.of(3.8))
            .designPoints(
                List.of(DesignPoint.of(4, 1, Map.of("a", -4.0), Map.of("a", 1.0), Map.of())))
            .build();
    RefinedPercentile far = RefinedPercentile.of("probe", "y", 0.1, 7, 6, 8).withVerified(verified);
    return ANALYSIS.withReliability(
        Reliability.of("probe", 46, List.of(found)).withPercentiles(List.of(far)));
  }

  @Test
  void onlyDesignRunsAreCounted() {
    addRange(1, 59);
    runs.role("host");
    addRange(-16, -1);

    Summary summary = analyze(ANALYSIS);

    assertThat(summary.mean("y").value()).isEqualTo(30);
    assertThat(summary.answers().mean("y").verified()).isTrue();
    Answer answer = summary.answers().failureProbability("low");
    assertThat(answer.value()).isNaN();
    assertThat(answer.high()).isCloseTo(0.04951, within(1e-5));
    assertThat(answer.verified()).isFalse();
  }

  @Test
  void withoutDesignRunsTheMethodAloneAnswers() {
    runs.role("probe");
    addRange(-3, 42);

    Summary summary = analyze(withMethod(true));

    assertThat(summary.notes()).isEmpty();
    assertThat(summary.answers().mean("y").source()).isEqualTo(Answer.NONE);
    assertThat(summary.answers().percentile("y", 0.1).value()).isEqualTo(7);
    Map<String, Object> failure = Tree.map(summary.toMap(), "failure", "low");
    assertThat(Tree.map(failure, "answer"))
        .containsAllEntriesOf(
            Map.of("source", "probe", "verified", true, "verdict", "met", "high", 3.3e-5));
    assertThat(Tree.number(failure, "answer", "beta")).isCloseTo(4, within(1e-3));
    assertThat(Tree.map(failure, "reliability"))
        .containsAllEntriesOf(Map.of("method", "probe", "runs", 46, "importance", Map.of("a", 1.0)))
        .containsKeys("converged", "verdict", "probability", "beta", "design_points");
  }

  @Test
  void anUnverifiedMethodKeepsItsValueButClaimsOnlyWhatTheRunsAllow() {
    addRange(1, 59);

    FailureSummary failure = analyze(withMethod(false)).failures().get("low");

    assertThat(failure.answer().value()).isEqualTo(3.17e-5);
    assertThat(failure.answer().low()).isZero();
    assertThat(failure.answer().high()).isCloseTo(0.04951, within(1e-5));
    assertThat(failure.verdict()).contains(Verdict.UNDECIDED);
  }

  @Test
  void theBoundOfAMethodThatFoundNoFailureStandsOnlyIfItSearchedToTheEnd() {
    addRange(1, 59);
    FailureReliability.Builder none =
        FailureReliability.builder("low", "probe").probability(0, 0, 1e-9);
    List<Answer> answers =
        Stream.of(true, false)
            .map(ended -> Reliability.of("probe", 59, List.of(none.converged(ended).build())))
            .map(
                found ->
                    analyze(ANALYSIS.withReliability(found)).answers().failureProbability("low"))
            .toList();

    assertThat(answers)
        .noneMatch(Answer::verified)
        .map(Answer::source)
        .containsExactly("probe", Answer.RUNS);
    assertThat(answers.get(0).high()).isEqualTo(1e-9);
  }

  @Test
  void aMethodThatFoundNoFailureIsNamedAlthoughItsBoundIsNotTaken() {
    runs.role("probe");
    addRange(1, 19);
    FailureReliability none =
        FailureReliability.builder("low", "probe").runs(19).probability(0, 0, 1e-8).build();

    Answer answer =
        analyze(ANALYSIS.withReliability(Reliability.of("probe", 19, List.of(none))))
            .answers()
            .failureProbability("low");

    assertThat(answer.high()).isOne();
    assertThat(answer.support()).contains("'probe' found no failure in 19 runs");
  }

  @Test
  void failedRunsAreNeverSilentlySafe() {
    addRange(-1, 78);
    IntStream.range(0, 20).forEach(i -> runs.addFailed(0, new double[] {i}, "diverged"));

    Summary summary = analyze(ANALYSIS);

    assertThat(summary.answers().failureProbability("low").high()).isGreaterThan(0.21);
    assertThat(summary.answers().mean("y").verified()).isFalse();
    assertThat(summary.answers().mean("y").support()).contains("20 runs");
  }

  @Test
  void aRunThatLacksOneResponseCountsForTheOthers() {
    addRange(1, 3);
    runs.addPartial(0, new double[] {0.5}, new double[] {-2, Double.NaN}, "");

    Summary summary = analyze(ANALYSIS);

    assertThat(summary.mean("y").value()).isEqualTo(1);
    assertThat(summary.mean("y").notes()).isEmpty();
    assertThat(summary.failureProbability("low").value()).isEqualTo(0.25);
    assertThat(summary.mean("z").value()).isEqualTo(-2);
    assertThat(summary.mean("z").notes().toString()).contains("1 is missing");
  }

  @Test
  void runsThatAreNoSampleAreNeverTheAnswer() {
    addRange(-3, 56);

    Summary summary = analyze(ANALYSIS.withUnrepresentativeRuns("They fill a box."));

    assertThat(summary.mean("y").notes()).contains("They fill a box.");
    assertThat(List.of(summary.answers().mean("y"), summary.answers().failureProbability("low")))
        .allSatisfy(answer -> assertThat(answer.value()).isNaN());
  }

  @Test
  void aMarginGivenAsAnIndicatorGetsAWarning() {
    addRange(2, 20);
    var margin = FailureCondition.of("slip", "y", (x, y) -> y[0]);

    Summary summary = analyze(ANALYSIS.withFailures(List.of(margin)));

    assertThat(warnings).singleElement().asString().contains("slip gave 2", "ofMargin");
    assertThat(summary.answers().failureProbability("slip").low()).isZero();
  }

  @Test
  void aConditionThatThrowsOnARunIsUndefinedThereAndSaysWhy() {
    addRange(1, 20);
    var picky =
        FailureCondition.ofMargin(
            "picky",
            "y < 3",
            (x, y) -> {
              if (y[0] > 18) {
                throw new IllegalArgumentException("off the chart");
              }
              return y[0] - 3;
            });

    FailureSummary failure = analyze(ANALYSIS.withFailures(List.of(picky))).failures().get("picky");

    assertThat(failure.bracket()).contains(new FailureSummary.Bracket(0.1, 0.2));
    assertThat(warnings).singleElement().asString().contains("off the chart");
  }

  @Test
  void aFreeModelThatDidNotMakeTheRunsIsNotUsed() {
    addRange(1, 20);

    Summary summary = analyze(ANALYSIS.withFreeModel(x -> new double[] {x[0], 0}));

    assertThat(summary.answers().mean("y").source()).isEqualTo(Answer.RUNS);
    assertThat(summary.notes().toString()).contains("does not give their y");
  }
}
