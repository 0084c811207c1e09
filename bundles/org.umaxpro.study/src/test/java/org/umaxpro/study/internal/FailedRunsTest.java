package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.model.Model;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.tree.Tree;

class FailedRunsTest extends StudyFixture {
  private static final Model BROKEN =
      point -> {
        throw new RunFailedException("=no licence");
      };
  private static final Model FAILS_HIGH =
      point -> point.get("a") > 0.8 ? BROKEN.evaluate(point) : SUM.evaluate(point);

  @Test
  void listsFailuresAndRepeatsThemOnlyOnRequest() throws IOException {
    behave(FAILS_HIGH);
    Map<String, Object> summary = run(STUDY).toMap();
    assertThat(Tree.map(summary, "runs"))
        .isEqualTo(Map.of("total", 20, "ok", 16, "failed", 4, "missing", 0));
    assertThat(Tree.list(summary, "failed_runs"))
        .hasSize(4)
        .allSatisfy(run -> assertThat(Tree.number(run, "inputs", "a")).isGreaterThan(0.8))
        .allSatisfy(run -> assertThat(Tree.text(run, "reason")).isEqualTo("=no licence"));
    assertThat(stored("failures.csv")).hasLineCount(5).doesNotContain(",=no");
    behave(SUM);
    run(STUDY);
    assertThat(ProbeType.CALLS).isEmpty();
    assertThat(run(STUDY, RunOptions.defaults().withRetryFailed(true)).runs().count(Runs.Status.OK))
        .isEqualTo(20);
    assertThat(ProbeType.CALLS).hasSize(4);
    assertThat(out().resolve("failures.csv")).doesNotExist();
  }

  @Test
  void anInterruptedRetryIsFinishedByAPlainRun() throws IOException {
    behave(FAILS_HIGH);
    run(STUDY);
    behave(diesAfter(1));
    assertThatThrownBy(() -> run(STUDY, RunOptions.defaults().withRetryFailed(true)))
        .hasMessageContaining("down");
    behave(SUM);
    assertThat(run(STUDY).runs().count(Runs.Status.OK)).isEqualTo(20);
    assertThat(ProbeType.CALLS).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aResponseThatIsNotFiniteIsAFailedRun(double value) throws IOException {
    behave(point -> Map.of("y", point.get("a") > 0.8 ? value : 2));
    StudyResult result = run(STUDY);
    assertThat(result.runs().count(Runs.Status.FAILED)).isEqualTo(4);
    assertThat(result.summary().orElseThrow().mean("y").value()).isEqualTo(2);
  }

  @Test
  void retriesMendASolverThatFailsAtFirst() throws IOException {
    behave(
        point ->
            Collections.frequency(ProbeType.CALLS, point.get("a")) < 3
                ? BROKEN.evaluate(point)
                : SUM.evaluate(point));
    assertThat(run(STUDY + "execution: {retries: 2}").runs().count(Runs.Status.OK)).isEqualTo(20);
    assertThat(ProbeType.CALLS).hasSize(60);
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "2, 15"})
  void stopsWhenTheFirstRunsAllFail(int retries, int calls) throws IOException {
    String study = STUDY + "execution: {retries: " + retries + "}";
    behave(BROKEN);
    StudyResult stopped = run(study);
    assertThat(ProbeType.CALLS).hasSize(calls);
    assertThat(stopped.summary()).isEmpty();
    assertThat(stopped.toMap()).containsEntry("state", "stopped");
    behave(SUM);
    assertThat(run(study).runs().count(Runs.Status.OK)).isEqualTo(20);
  }

  @Test
  void goesOnWhenToldTo() throws IOException {
    behave(BROKEN);
    assertThat(
            run(STUDY, RunOptions.defaults().withKeepGoing(true)).runs().count(Runs.Status.FAILED))
        .isEqualTo(20);
  }

  @Test
  void aMendedModelMayTakeAFolderWithNothingButFailures() throws IOException {
    behave(BROKEN);
    run(STUDY);
    behave(SUM);
    assertThat(run(edit(STUDY, "revision: 1", "revision: 2")).runs().count(Runs.Status.OK))
        .isEqualTo(20);
    assertThat(stored("journal.jsonl")).hasLineCount(20);
    assertThat(stored("superseded-1/journal.jsonl")).hasLineCount(5);
  }
}
