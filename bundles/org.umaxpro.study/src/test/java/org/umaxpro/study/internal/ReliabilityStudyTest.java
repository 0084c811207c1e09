package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Verdict;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudySession;
import org.umaxpro.api.study.StudyStatus;
import org.umaxpro.internal.file.DurableFiles;

/** Reliability methods in a result folder. With y = b, the condition lies 3.5 deviations out. */
class ReliabilityStudyTest extends StudyFixture {
  private static final String RARE =
      edit(edit(STUDY, "sampling: {sampler: lhs, n: 20, seed: 5}\n", ""), "y > limit", "y - a > 17")
          + "reliability: {method: form, target_beta: 3}\n";

  private static FailureReliability failure(StudyResult result) {
    return result.summary().orElseThrow().reliability().orElseThrow().failures().get(0);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"form", "importance, max_runs: 130, batch: 10"})
  void resumesToTheSameResultAndRepeatsNoRun(String method) throws IOException {
    String study = edit(RARE, "method: form", "method: " + method);
    StudyResult whole = read(study).run(folder.resolve("whole"), RunOptions.defaults(), monitor);
    int total = whole.runs().size();

    for (int made = 0; made + 4 < total; made += 4 + total / 3) {
      behave(diesAfter(Math.min(total - made - 1, 4 + total / 3)));
      assertThatThrownBy(() -> run(study)).hasMessageContaining("down");
      assertThat(studies.open(out()).progress().state()).isEqualTo(StudyStatus.State.INCOMPLETE);
    }
    int stored = studies.open(out()).runs().count(Runs.Status.OK);
    behave(SUM);
    run(study);

    assertThat(ProbeType.CALLS).hasSize(total - stored);
    assertThat(failure(whole).designPoints().get(0).beta()).isCloseTo(3.5, within(1e-3));
    assertThat(stored("summary.json"))
        .isEqualTo(Files.readString(folder.resolve("whole/summary.json")));
    assertThat(studies.open(out()).analyze(monitor).toMap()).isEqualTo(whole.toMap());
  }

  @Test
  void aMethodJoinsAFolderOfADesignAndTheOtherWayRound() throws IOException {
    run(STUDY);
    Runs after = run(RARE).runs();
    assertThat(after.withRole(Runs.DESIGN).size()).isEqualTo(20);
    assertThat(ProbeType.CALLS).hasSize(after.size());

    DurableFiles.deleteTree(out());
    int chosen = run(RARE).runs().size();
    Runs before = run(STUDY).runs();
    assertThat(before.role(chosen - 1)).isEqualTo("form");
    assertThat(before.withRole(Runs.DESIGN).inputs(0)).isEqualTo(after.inputs(0));
    assertThat(studies.open(out()).runs().count(Runs.Status.OK)).isEqualTo(chosen + 20);
  }

  @Test
  void aDesignMayNotSpendTheMethodsWholeBudget() throws IOException {
    String study = STUDY + "reliability: {method: form, max_runs: 20}\n";
    assertThatThrownBy(() -> read(study).checkRunnable())
        .hasMessageContainingAll("line 8", "the design's 20", "raise max_runs");
    assertThatThrownBy(() -> run(study)).hasMessageContaining("the design's 20");
    assertThat(out()).doesNotExist();

    // Runs that are paid for can still be analysed.
    run(STUDY);
    assertThat(run(study).runs().size()).isEqualTo(20);
    assertThat(ProbeType.CALLS).hasSize(20);
  }

  /** Leaves 3 finished runs of a batch that has hundreds. */
  private void interruptedBatch() throws IOException {
    String study = edit(RARE, "method: form", "method: subset, max_runs: 5000");
    behave(diesAfter(3));
    assertThatThrownBy(() -> run(study)).hasMessageContaining("down");
    assertThat(studies.open(out()).runs().size()).isGreaterThan(100);
    behave(SUM);
  }

  @Test
  void anotherMethodDoesNotMakeTheRestOfAnInterruptedBatch() throws IOException {
    interruptedBatch();
    StudyResult result = run(RARE);
    assertThat(result.runs().withRole("subset").size()).isEqualTo(3);
    assertThat(failure(result).beta().value()).isCloseTo(3.5, within(1e-3));
    assertThat(run(RARE).toMap()).isEqualTo(result.toMap());
    assertThat(ProbeType.CALLS).hasSize(result.runs().size() - 3);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aDesignTakesTheNumbersOfRunsThatNothingHasStarted() throws IOException {
    interruptedBatch();
    Files.createDirectories(out().resolve("work/run-0004"));
    run(STUDY);
    assertThat(warnings).anyMatch(warning -> warning.contains("subset left 1 run that may be"));
    Runs runs = studies.open(out()).runs();
    assertThat(runs.count(Runs.Status.OK)).isEqualTo(runs.size()).isEqualTo(24);
    assertThat(List.of(runs.role(3), runs.role(4))).containsExactly("subset", Runs.DESIGN);
  }

  @Test
  void aSmallerBudgetCutsAnInterruptedBatch() throws IOException {
    interruptedBatch();
    Files.writeString(out().resolve("study.yaml"), edit(stored("study.yaml"), "5000", "50"));
    assertThat(studies.open(out()).runs().size()).isEqualTo(50);
  }

  @Test
  void aBatchThatIsOutElsewhereIsNeverTakenBack() throws IOException {
    RunOptions elsewhere = RunOptions.defaults().withRunsElsewhere(true);
    int asked;
    try (StudySession session =
        read(edit(RARE, "method: form", "method: adaptive")).open(out(), elsewhere, monitor)) {
      asked = session.ask().size();
    }
    try (StudySession session = read(RARE).open(out(), elsewhere, monitor)) {
      assertThat(session.runs().withRole("adaptive").size()).isEqualTo(asked).isPositive();
    }
  }

  @Test
  void finishedRunsSurviveTheLossOfTheLineThatChoseThem() throws IOException {
    Map<String, Object> whole = run(RARE).toMap();
    Files.writeString(
        out().resolve("journal.jsonl"),
        edit(stored("journal.jsonl"), "{\"chosen\":1,", "{\"chosen\":7,"));
    behave(SUM);

    assertThat(run(RARE).toMap().get("runs")).isEqualTo(whole.get("runs"));
    assertThat(ProbeType.CALLS).isEmpty();
    assertThat(warnings).anyMatch(warning -> warning.contains("line 1: this record is damaged"));
  }

  @Test
  void anEarlierStudysSummaryDoesNotPassForThisOnes() throws IOException {
    run(STUDY);
    read(STUDY).open(out(), RunOptions.defaults(), monitor).close();
    assertThat(out().resolve("summary.json")).exists();

    read(RARE).open(out(), RunOptions.defaults(), monitor).close();

    assertThat(studies.open(out()).progress().state()).isEqualTo(StudyStatus.State.INCOMPLETE);
  }

  @Test
  void aDesignIsStoredOnlyAfterTheBufferedRunsBeforeIt() throws IOException {
    String formula =
        edit(STUDY, "type: probe, revision: 1", "type: formula, responses: {y: a + b}");
    try (StudySession session = read(formula).open(out(), RunOptions.defaults(), monitor)) {
      session.evaluate(new double[][] {{0.5, 10}});
      session.extendTo(40);

      // This is what a kill would leave.
      assertThat(studies.open(out()).runs().size()).isEqualTo(41);
    }
  }

  @Test
  void aMethodWaitsForARetryThatIsWithTheCluster() throws IOException {
    StudyResult result =
        run(
            edit(RARE, "method: form", "method: adaptive")
                + "execution: {executor: slow-retry, retries: 1}\n",
            RunOptions.defaults().withDetach(true));

    assertThat(result.status().state()).isEqualTo(StudyStatus.State.WAITING);
    assertThat(stored("journal.jsonl")).containsOnlyOnce("\"chosen\"");
  }

  @Test
  void aFreeModelStoresNoRun() throws IOException {
    String formula = edit(RARE, "type: probe, revision: 1", "type: formula, responses: {y: a + b}");

    StudyResult result = run(edit(formula, "method: form, ", ""));

    assertThat(failure(result).probability().value()).isCloseTo(2.3262908e-4, withinPercentage(3));
    assertThat(failure(result).verdict()).contains(Verdict.MET);
    assertThat(result.runs().size()).isZero();
    assertThat(studies.open(out()).analyze(monitor).toMap()).isEqualTo(result.toMap());
    assertThat(studies.open(out()).progress().state()).isEqualTo(StudyStatus.State.FINISHED);
  }

  @Test
  void aStudyWithNoModelExpectsTheResponsesThatItNames() throws IOException {
    String study =
        edit(
            RARE,
            "model: {type: probe, revision: 1}\n",
            "derived: {m: \"sqrt(s_1) + 1e3*pi - k\"}\n");

    assertThat(read(edit(study, "y - a > 17", "y > 17 or m > 0")).description().responses())
        .extracting(Quantity::name)
        .containsExactly("y", "s_1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method: form|method: from|Did you mean 'form'",
        "method: form|maxruns: 9|Did you mean 'max_runs'",
        "method: form|tolerance: 10|10%",
        "method: form|method: form, max_runs: 1|max_runs",
        "method: form|percentiles: {z: [99]}|no response 'z'",
        "method: form|percentiles: [99]|name the response",
        "method: form|percentiles: {y: [0.999]}|Write 99.9",
        ", failure: {high: y - a > 17}|''|nothing to refine"
      })
  void namesTheLineAndRemedyOfAMistake(String old, String typed, String remedy) {
    assertThatThrownBy(() -> read(edit(RARE, old, typed)))
        .hasMessageContainingAll("s.yaml, line 7:", remedy);
  }
}
