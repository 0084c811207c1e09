package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;

/** Responses that come, change and go after the runs were made. */
class RereadingTest extends StudyFixture {
  private static String study(String responses) {
    return """
        variables: {a: {distribution: uniform, min: 0, max: 1}}
        sampling: {sampler: lhs, n: 4, seed: 5, placement: midpoint}
        model: {type: script, responses: {%s}}
        """
        .replace("%s", responses);
  }

  private void runFirst(String responses) throws IOException {
    run(study(responses));
    ProbeType.CALLS.clear();
  }

  private static double mean(StudyResult result, String response) {
    return result.summary().orElseThrow().mean(response).value();
  }

  /** Leaves the manifest with the keys that release 1.0 wrote. */
  private void makeFolderOld() throws Exception {
    Map<String, Object> manifest = Tree.map(Json.parse(stored("manifest.json")));
    manifest.keySet().removeAll(List.of("curves", "readings", "doubts"));
    Tree.map(manifest, "identity").remove("parts");
    Files.writeString(out().resolve("manifest.json"), Json.pretty(manifest));
  }

  @AfterEach
  void readRightly() {
    ScriptType.MISREADS.set(false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void newAndChangedResponsesRepeatNoRun(boolean old) throws Exception {
    runFirst("y: 2, z: 4");
    if (old) {
      makeFolderOld();
    }

    StudyResult result = run(study("w: 10, y: 2, z: 6"));

    assertThat(List.of(mean(result, "w"), mean(result, "y"), mean(result, "z")))
        .containsExactly(5.0, 1.0, 3.0);
    assertThat(studies.open(out()).runs().responses(0)).isEqualTo(result.runs().responses(0));
    DurableFiles.deleteTree(out().resolve("work"));
    assertThat(mean(run(study("z: 4")), "z")).as("a change that is undone").isEqualTo(2);
    assertThat(ProbeType.CALLS).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void namesAndRepeatsOnlyTheRunsWhoseFoldersAreGone() throws IOException {
    runFirst("y: 2");
    DurableFiles.deleteTree(out().resolve("work/run-0002"));
    DurableFiles.deleteTree(out().resolve("work/run-0004"));

    assertThat(mean(run(study("y: 2, z: 6")), "z")).isEqualTo(3);
    assertThat(mean(run(study("y: 2, z: 8")), "z")).isEqualTo(4);

    assertThat(warnings).singleElement().asString().contains("runs 2, 4 must be made again");
    assertThat(ProbeType.CALLS).hasSize(2);
  }

  @Test
  void aResponseThatNoOutputHasCostsNoRun() throws IOException {
    runFirst("y: 2");
    Map<String, String> before = snapshot();

    assertThatThrownBy(() -> run(study("y: 2, z: absent")))
        .hasMessageContainingAll("z cannot be read", "no such line", "--retry-failed");

    assertThat(snapshot()).isEqualTo(before);
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @Test
  void runsThatFailOnANewResponseStillHoldTheirFolder() throws IOException {
    runFirst("y: 2");
    DurableFiles.deleteTree(out().resolve("work"));
    assertThat(run(study("y: 2, z: absent")).runs().count(Runs.Status.FAILED)).isEqualTo(4);

    assertThatThrownBy(() -> run(edit(study("y: 2"), "max: 1", "max: 2")))
        .hasMessageContaining("Its runs are untouched");
    assertThat(mean(run(study("y: 2")), "y")).isEqualTo(1);
  }

  @Test
  void mendingAMistypedResponseRepeatsNoRun() throws IOException {
    runFirst("y: absent");
    assertThat(studies.open(out()).runs().count(Runs.Status.FAILED)).isEqualTo(4);

    assertThatThrownBy(() -> run(study("z: absent"))).hasMessageContaining("z cannot be read");
    assertThat(mean(run(study("y: 2")), "y")).isEqualTo(1);

    assertThat(studies.open(out()).runs().count(Runs.Status.OK)).isEqualTo(4);
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @Test
  void anOldFolderOutlivesAResponseThatIsNowRefused() throws Exception {
    ScriptType.MISREADS.set(true);
    runFirst("z: 2, w: refused");
    ScriptType.MISREADS.set(false);
    makeFolderOld();

    assertThat(mean(run(study("z: 2, w: 4")), "w")).isEqualTo(2);
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @Test
  void whatAnEarlierReleaseMisreadIsCorrectedOrDoubtedForGood() throws Exception {
    ScriptType.MISREADS.set(true);
    runFirst("y: 2");
    ScriptType.MISREADS.set(false);
    makeFolderOld();
    DurableFiles.deleteTree(out().resolve("work/run-0003"));

    Runs runs = studies.open(out()).analyze(monitor).runs();

    assertThat(runs.response(0, 0)).isEqualTo(2 * runs.input(0, 0));
    assertThat(runs.response(2, 0)).isEqualTo(-2 * runs.input(2, 0));
    assertThat(warnings).anyMatch(warning -> warning.contains("misread 3 stored values"));
    assertThat(run(study("y: 2")).status().notes())
        .singleElement()
        .asString()
        .contains("y may be wrong in run 3", "its sign was lost");
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @Test
  void curvesOfDifferentStepsGiveBandsOnOneAxis() throws IOException {
    runFirst("y: 2");

    StudyResult result = run(study("y: 2, ../up: curve"));

    CurveBands bands = result.curveBands().get("../up");
    for (int i = 0; i < bands.x().length; i++) {
      assertThat(bands.mean()[i]).isCloseTo(bands.x()[i] / 2, within(1e-12));
    }
    assertThat(stored("bands/___up.csv"))
        .startsWith("time,mean,std,p5,p50,p95")
        .contains("\n1,0.5,");
    assertThat(studies.open(out()).curve("../up", 2).orElseThrow().x()).containsExactly(0, 0.5, 1);
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @Test
  void aDamagedCurveIsNamedAndReadAgainOnceDeleted() throws IOException {
    runFirst("up: curve");
    Path file;
    try (Stream<Path> files = Files.walk(out().resolve("curves"))) {
      file = files.filter(path -> path.endsWith("run-0001.bin")).findFirst().orElseThrow();
    }
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = at % 2 == 0 ? Arrays.copyOf(whole, at) : whole.clone();
      if (at % 2 == 1) {
        damaged[at] ^= 0x40;
      }
      Files.write(file, damaged);
      assertThatThrownBy(() -> studies.open(out()).curve("up", 1))
          .hasMessageContainingAll("run-0001.bin", "damaged");
    }
    Files.delete(file);

    assertThat(run(study("up: curve")).curveBands().get("up").runs()).isEqualTo(4);
    assertThat(Files.readAllBytes(file)).isEqualTo(whole);
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @Test
  void aFullDiskWhileResultsAreWrittenSaysThatTheRunsAreSafe() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
    runFirst("y: 2");
    Files.createSymbolicLink(out().resolve("summary.json.partial"), Path.of("/dev/full"));

    assertThatThrownBy(() -> run(study("y: 2")))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("The runs are safe");

    assertThat(mean(run(study("y: 2")), "y")).isEqualTo(1);
    assertThat(ProbeType.CALLS).isEmpty();
  }
}
