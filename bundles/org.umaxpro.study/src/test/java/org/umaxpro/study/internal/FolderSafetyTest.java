package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.file.DurableFiles;

class FolderSafetyTest extends StudyFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "revision: 1|revision: 2|the model",
        "std: 2|std: 2.000001|distribution or position of b",
        "std: 2|std: 2, truncate: {min: 0}|distribution or position of b",
        "k: 3|k: 4|the constant k",
        "  b:|  c:|list of variables",
        "constants:|'correlations: [{between: [a, b], pearson: 0.1}]\nconstants:'|correlation between a and b",
        "seed: 5|seed: 6|seed 5, not 6",
        "n: 20|n: 30|umaxpro extend",
        "lhs|srs|sampler lhs, not srs"
      })
  void neverMixesRunsOfAChangedStudy(String old, String changed, String cause) throws IOException {
    run(STUDY);
    Map<String, String> before = snapshot();
    behave(SUM);
    assertThatThrownBy(() -> run(edit(STUDY, old, changed)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
    assertThat(snapshot()).isEqualTo(before);
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "study.yaml", "manifest.json", "summary.json"})
  void leavesSomebodyElsesFolderAlone(String name) throws IOException {
    Files.writeString(Files.createDirectory(out()).resolve(name), "{\"format\": 1}");
    assertThatThrownBy(() -> run(STUDY)).hasMessageContaining("not a result folder");
    assertThatThrownBy(() -> studies.open(out())).hasMessageContaining("not a result folder");
    assertThat(snapshot()).isEqualTo(Map.of(name, "{\"format\": 1}"));
  }

  @Test
  void refusesASecondWriterButAnswersStatus() throws IOException {
    Study study = read(edit(STUDY, "n: 20", "n: 1"));
    behave(
        point -> {
          assertThatThrownBy(() -> study.run(out(), RunOptions.defaults(), monitor))
              .hasMessageContaining("in use");
          assertThatCode(
                  () -> assertThat(studies.open(out()).status()).containsEntry("state", "running"))
              .doesNotThrowAnyException();
          return SUM.evaluate(point);
        });
    assertThat(study.run(out(), RunOptions.defaults(), monitor).runs().count(Runs.Status.OK))
        .isOne();
    assertThat(studies.open(out()).status()).containsEntry("state", "finished");
  }

  @Test
  void refusesAnEditedOrMissingDesign() throws IOException {
    run(STUDY);
    Files.writeString(out().resolve("design.csv"), "a,b\n" + "0.25,0.5\n".repeat(20));
    assertThatThrownBy(() -> run(STUDY)).hasMessageContainingAll("journal.jsonl, line 1", "edited");
    Files.delete(out().resolve("design.csv"));
    assertThatThrownBy(() -> run(STUDY)).hasMessageContaining("design.csv is missing");
    assertThat(stored("journal.jsonl")).hasLineCount(20);
  }

  @Test
  void refusesAFolderOfALaterFormat() throws IOException {
    run(STUDY);
    Files.writeString(
        out().resolve("manifest.json"),
        edit(stored("manifest.json"), "\"format\": 1", "\"format\": 2"));
    assertThatThrownBy(() -> run(STUDY)).hasMessageContaining("upgrade");
  }

  @Test
  void theDefaultFolderIsThisStudysOwnOrANewOne() throws IOException {
    Study first = read(STUDY);
    Study second = read(edit(STUDY, "k: 3", "k: 4"));
    first.run(first.defaultFolder(folder, monitor), RunOptions.defaults(), monitor);
    second.run(second.defaultFolder(folder, monitor), RunOptions.defaults(), monitor);
    assertThat(warnings).singleElement().asString().contains("the constant k", "s-results-2");
    assertThat(first.defaultFolder(folder, monitor)).hasFileName("s-results");
    DurableFiles.deleteTree(folder.resolve("s-results"));
    assertThat(second.defaultFolder(folder, monitor)).hasFileName("s-results-2");
  }

  @Test
  void anImportedCornerIsRefusedOnlyUnderAnUnboundedMarginal() throws IOException {
    String imported = edit(STUDY, "sampler: lhs, n: 20, seed: 5", "design: d.csv");
    Files.writeString(folder.resolve("d.csv"), "b,a\n0.5,0\n1,0.5\n");
    assertThatThrownBy(() -> run(imported)).hasMessageContainingAll("d.csv", "point 2", "b");
    assertThat(out()).doesNotExist();
    Files.writeString(folder.resolve("d.csv"), "b,a\n0.5,0\n0.5,1\n");
    assertThat(run(imported).runs().responses(1)).containsExactly(11);
    Files.writeString(folder.resolve("d.csv"), "b,a\n0.5,0\n0.5,0.9\n");
    assertThatThrownBy(() -> run(imported)).hasMessageContaining("another design");
  }
}
