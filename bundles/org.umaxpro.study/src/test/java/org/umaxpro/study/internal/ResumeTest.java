package org.umaxpro.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyResult;

class ResumeTest extends StudyFixture {
  private String uninterrupted() throws IOException {
    Path clean = folder.resolve("clean");
    read(STUDY).run(clean, RunOptions.defaults(), Monitor.NONE);
    return Files.readString(clean.resolve("summary.json"))
        + Files.readString(clean.resolve("runs.csv"));
  }

  private void interruptAfter(int runs, String study) {
    behave(diesAfter(runs));
    assertThatThrownBy(() -> run(study))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("down");
    behave(SUM);
  }

  @Test
  void repeatsOnlyUnfinishedRuns() throws IOException {
    String expected = uninterrupted();
    interruptAfter(7, STUDY);
    assertThat(studies.open(out()).status()).containsEntry("state", "incomplete");
    run(STUDY);
    assertThat(ProbeType.CALLS).hasSize(13);
    assertThat(stored("summary.json") + stored("runs.csv")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1", "40, 1"})
  void survivesATornLastRecord(int lostBytes, int repeated) throws IOException {
    String expected = uninterrupted();
    interruptAfter(7, STUDY);
    String journal = stored("journal.jsonl");
    Files.writeString(
        out().resolve("journal.jsonl"), journal.substring(0, journal.length() - lostBytes));
    run(STUDY);
    assertThat(ProbeType.CALLS).hasSize(13 + repeated);
    assertThat(stored("journal.jsonl")).hasLineCount(20);
    assertThat(stored("summary.json") + stored("runs.csv")).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void repeatsOnlyTheRunOfADamagedRecord() throws IOException {
    run(STUDY);
    Files.writeString(
        out().resolve("journal.jsonl"), edit(stored("journal.jsonl"), "{\"run\":3,", "\0\0\0"));
    behave(SUM);
    assertThat(run(STUDY).runs().count(Runs.Status.OK)).isEqualTo(20);
    assertThat(ProbeType.CALLS).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("journal.jsonl, line 3", "damaged");
  }

  @Test
  void keepsADrawnSeed() throws IOException {
    String seedless = edit(STUDY, ", seed: 5", "");
    interruptAfter(7, seedless);
    String study = stored("study.yaml");
    assertThat(study).contains("seed: ");
    run(seedless);
    assertThat(ProbeType.CALLS).hasSize(13);
    assertThat(stored("study.yaml")).isEqualTo(study);
  }

  @Test
  void readsTheStoredDesignInsteadOfDrawingIt() throws IOException {
    interruptAfter(0, STUDY);
    Files.writeString(out().resolve("design.csv"), "a,b\n" + "0.25,0.5\n".repeat(20));
    assertThat(run(STUDY).summary().orElseThrow().mean("y").value())
        .isCloseTo(10.25, within(1e-12));
  }

  @Test
  void aChangedAnalysisReusesTheRuns() throws IOException {
    run(STUDY);
    behave(SUM);
    String changed =
        edit(edit(STUDY, "[50]", "[10, 90], surrogate: true"), "limit: 13", "limit: 10");
    Summary summary = run("name: Renamed\n# a comment\n" + changed).summary().orElseThrow();
    assertThat(ProbeType.CALLS).isEmpty();
    assertThat(summary.percentile("y", 90).value()).isGreaterThan(12);
    assertThat(studies.open(out()).surrogates().get("y").mean(new double[] {0.5, 11}))
        .isCloseTo(11.5, within(0.01));
  }

  @Test
  void theStoredStudyRepeatsTheResult() throws IOException {
    Map<String, Object> first = run(edit(STUDY, ", seed: 5", "")).toMap();
    Study copy = studies.read(out().resolve("study.yaml"));
    assertThat(copy.run(folder.resolve("again"), RunOptions.defaults(), monitor).toMap())
        .isEqualTo(first);
  }

  @Test
  void estimatesFromAnUnfinishedFolderOnRequest() throws IOException {
    interruptAfter(12, STUDY);
    Files.delete(folder.resolve("s.yaml"));
    StudyResult result = studies.open(out()).analyze(monitor);
    assertThat(result.runs().count(Runs.Status.MISSING)).isEqualTo(8);
    assertThat(stored("summary.json")).contains("\"state\": \"incomplete\"", "bracket");
    assertThat(ProbeType.CALLS).isEmpty();
  }

  /** Whatever happens to the bytes, a run is either recorded as it was made, or not at all. */
  @Test
  void aFuzzedJournalNeverGivesAWrongRun() throws IOException {
    run(STUDY);
    byte[] journal = Files.readAllBytes(out().resolve("journal.jsonl"));
    byte[] alphabet = "{}[]\",:\n\0-e9 nN\\é".getBytes(UTF_8);
    var random = new SplittableRandom(11);
    for (int trial = 0; trial < 150; trial++) {
      byte[] fuzzed = Arrays.copyOf(journal, 1 + random.nextInt(journal.length));
      for (int k = random.nextInt(6); k > 0; k--) {
        fuzzed[random.nextInt(fuzzed.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      Files.write(out().resolve("journal.jsonl"), fuzzed);
      Runs runs = studies.open(out()).runs();
      for (int run = 0; run < runs.size(); run++) {
        if (runs.status(run) == Runs.Status.OK) {
          assertThat(runs.response(run, 0)).isEqualTo(runs.input(run, 0) + runs.input(run, 1));
        }
      }
    }
  }
}
