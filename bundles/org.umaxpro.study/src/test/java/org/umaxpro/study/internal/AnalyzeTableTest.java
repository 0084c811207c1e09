package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.tree.Tree;

class AnalyzeTableTest extends StudyFixture {
  private StudyResult direct;
  private Runs runs;

  @BeforeEach
  void runDirectly() throws IOException {
    direct = read(STUDY).run(folder.resolve("direct"), RunOptions.defaults(), monitor);
    runs = direct.runs();
  }

  /** Formats each run's number, a, b and y, last run first. */
  private List<String> rows(String header, String format) {
    List<String> lines = new ArrayList<>(List.of(header));
    for (int run = runs.size() - 1; run >= 0; run--) {
      lines.add(
          String.format(
              Locale.ROOT,
              format,
              run + 1,
              runs.input(run, 0),
              runs.input(run, 1),
              runs.response(run, 0)));
    }
    return lines;
  }

  private List<String> exactRows() {
    return rows("a,b,y", "%2$s,%3$s,%4$s");
  }

  private StudyResult analyze(String study, List<String> lines) throws IOException {
    return read(study).analyze(Files.write(folder.resolve("t.csv"), lines), out(), monitor);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Y,note,B,A|%4$s,fine,%3$s,%2$s",
        "a,b,y|%2$.4f,%3$.3f,%4$s",
        "run,y|%1$d,%4$s",
        "b,y|%3$.6e,%4$s",
        "%eval_id interface y|%1$d NO_ID %4$s"
      })
  void givesTheEstimatesOfARun(String header, String format) throws IOException {
    assertThat(analyze(STUDY, rows(header, format)).toMap()).isEqualTo(direct.toMap());
    assertThat(stored("runs.csv")).isEqualTo(Files.readString(folder.resolve("direct/runs.csv")));
  }

  @Test
  void aStudyWithNoModelTakesItsResponsesFromTheTable() throws IOException {
    String noModel = edit(STUDY, "model: {type: probe, revision: 1}\n", "");
    assertThat(analyze(noModel, exactRows()).toMap()).isEqualTo(direct.toMap());
    assertThatThrownBy(() -> run(noModel)).hasMessageContaining("no 'model' section");
  }

  @Test
  void reportsMissingAndFailedRunsAndTakesAFullerTableLater() throws IOException {
    List<String> lines = exactRows();
    lines.set(1, lines.get(1).replaceFirst("[^,]*$", "NaN"));
    lines.set(2, lines.get(2).replaceFirst("[^,]*$", ""));
    lines.remove(3);
    Map<String, Object> summary = analyze(STUDY, lines).toMap();
    assertThat(summary).containsEntry("missing_runs", List.of(18, 19));
    assertThat(Tree.number(Tree.list(summary, "failed_runs").get(0), "run")).isEqualTo(20);
    assertThat(studies.open(out()).runs().count(Runs.Status.OK)).isEqualTo(17);
    assertThat(analyze(STUDY, exactRows()).toMap()).isEqualTo(direct.toMap());
  }

  @Test
  void aPreciseInputNamesARunWhoseOthersAreCoarse() throws IOException {
    assertThat(analyze(STUDY, rows("a,b,y", "%2$.1f,%3$s,%4$s")).toMap()).isEqualTo(direct.toMap());
    assertThat(warnings).singleElement().asString().contains("gives a with few digits");
  }

  @Test
  void refusesSortedRowsThatOnlyTheirLabelsTellApart() {
    assertThatThrownBy(() -> analyze(STUDY, rows(",y", "%1$d,%4$s")))
        .hasMessageContainingAll("line 3", "labelled 19 follows 20");
  }

  @Test
  void aResponseLosesItsUnitAndAnOldIndexIsNone() throws IOException {
    String noModel = edit(STUDY, "model: {type: probe, revision: 1}\n", "");
    assertThat(analyze(noModel, rows("a,b,X,y [mm]", "%2$s,%3$s,%1$d,%4$s")).toMap())
        .isEqualTo(direct.toMap());
  }

  @Test
  void saysThatALaterTableDropsRuns() throws IOException {
    analyze(STUDY, exactRows());
    analyze(STUDY, exactRows().subList(0, 16));
    assertThat(warnings).anyMatch(warning -> warning.contains("lacks 5 runs"));
  }

  @Test
  void aFolderOfATableGrowsAndTakesTheNewResults() throws IOException {
    analyze(STUDY, exactRows());
    Runs grown = studies.open(out()).extend(20, RunOptions.defaults(), monitor).runs();
    assertThat(grown.count(Runs.Status.MISSING)).isEqualTo(20);
    assertThat(studies.open(out()).extend(20, RunOptions.defaults(), monitor).runs().size())
        .isEqualTo(40);

    List<String> filled = new ArrayList<>(stored("runs.csv").lines().toList());
    for (int run = 20; run < 40; run++) {
      double y = grown.input(run, 0) + grown.input(run, 1);
      filled.set(run + 1, filled.get(run + 1).replace(",,missing", "," + y + ",missing"));
    }
    StudyResult whole = studies.open(direct.folder()).extend(20, RunOptions.defaults(), monitor);
    assertThat(analyze(STUDY, filled).toMap()).isEqualTo(whole.toMap());

    // A user's own file may have the name that a result folder gives its copy.
    Study usual = studies.read(Files.writeString(folder.resolve("study.yaml"), STUDY));
    assertThat(
            usual.analyze(folder.resolve("t.csv"), out(), monitor).summary().orElseThrow().toMap())
        .isEqualTo(whole.summary().orElseThrow().toMap());
    assertThat(studies.open(out()).status())
        .extractingByKey("sampling")
        .isEqualTo(whole.toMap().get("sampling"));
  }

  @Test
  void aGrownFoldersOwnStudyFileKnowsAllItsRuns() throws IOException {
    StudyResult whole = studies.open(direct.folder()).extend(7, RunOptions.defaults(), monitor);
    Study stored = studies.read(direct.folder().resolve("study.yaml"));
    assertThat(stored.analyze(direct.folder().resolve("runs.csv"), out(), monitor).toMap())
        .isEqualTo(whole.toMap());
  }

  @Test
  void refusesARepeatedRun() {
    List<String> lines = exactRows();
    lines.add(lines.get(1));
    assertThatThrownBy(() -> analyze(STUDY, lines))
        .hasMessageContainingAll("line 22", "run 20 again", "line 2;");
  }

  @Test
  void refusesRunsOfAnotherDistributionUnlessVouchedFor() throws IOException {
    String changed = edit(STUDY, "mean: 10", "mean: 11");
    assertThatThrownBy(() -> analyze(changed, exactRows()))
        .hasMessageContainingAll("line 2", "b is ", "but run 20")
        .hasMessageNotContaining("--as-given");
    assertThatThrownBy(() -> analyze(edit(changed, "seed: 5", "seed: 6"), exactRows()))
        .hasMessageContainingAll("line 2", "seed 6", "--as-given");
    assertThat(out()).doesNotExist();
    StudyResult given = read(changed).analyzeAsGiven(folder.resolve("t.csv"), out(), monitor);
    assertThat(given.runs().inputs(0)).isEqualTo(runs.inputs(19));
    assertThat(studies.open(out()).runs().inputs(0)).isEqualTo(runs.inputs(19));
  }

  @ParameterizedTest
  @ValueSource(strings = {", seed: 6", ""})
  void takesAWholeHypercubeWhoseSeedIsLost(String seed) throws IOException {
    double mean =
        analyze(edit(STUDY, ", seed: 5", seed), exactRows())
            .summary()
            .orElseThrow()
            .mean("y")
            .value();
    assertThat(mean).isCloseTo(direct.summary().orElseThrow().mean("y").value(), within(1e-12));
    assertThat(warnings).singleElement().asString().contains("taken as they are");
  }

  @Test
  void neverReplacesAFolderOfRealRuns() throws IOException {
    run(STUDY);
    Map<String, String> before = snapshot();
    assertThatThrownBy(() -> analyze(STUDY, exactRows())).hasMessageContaining("made by 'run'");
    assertThat(snapshot()).isEqualTo(before);
  }
}
