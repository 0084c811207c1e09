package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.tree.Tree;

/** Results as engineers bring them: in batches, from spreadsheets, and of their own designs. */
class ResultTablesTest extends StudyFixture {
  private static final Path TABLES = Path.of("src/test/resources/tables").toAbsolutePath();
  private static final String VARIABLES =
      """
      variables:
        E: {distribution: lognormal, mean: 33000, cov: 10%, unit: MPa}
        h: {distribution: normal, mean: 0.22, std: 0.005, unit: m}
        q: {distribution: gumbel, mean: 3, cov: 30%, unit: kN/m2}
      analysis: {failure: {sls: w > 19}}
      """;
  private static final String SLAB =
      VARIABLES + "sampling: {design: '" + TABLES.resolve("design.csv") + "', seed: 7}\n";

  /** Of the twenty deflections in the tables, of which two are above 19. */
  private static final double MEAN = 322.07 / 20;

  private StudyResult analyze(String study, String... names) throws IOException {
    return read(study).analyze(Stream.of(names).map(TABLES::resolve).toList(), out(), monitor);
  }

  /** Saves a changed copy of a table. */
  private String changed(String name, UnaryOperator<String> change) throws IOException {
    return table(change.apply(Files.readString(TABLES.resolve(name))));
  }

  private String table(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "t", ".csv"), text).toString();
  }

  private static void assertWhole(StudyResult result) {
    assertThat(result.runs().size()).isEqualTo(20);
    assertThat(result.runs().count(Runs.Status.OK)).isEqualTo(20);
    assertAllDeflections(result);
  }

  private static void assertAllDeflections(StudyResult result) {
    assertThat(result.summary().orElseThrow().mean("w").value()).isCloseTo(MEAN, within(1e-9));
    assertThat(result.summary().orElseThrow().failureProbability("sls").value()).isEqualTo(0.1);
  }

  private static Map<String, Object> answer(StudyResult result, String condition) {
    return Tree.map(result.summary().orElseThrow().toMap(), "failure", condition, "answer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "all-dot0.csv",
        "fmt.csv",
        "cat.csv",
        "b1.csv b2.csv",
        "b2.csv b1.csv",
        "stats2.csv",
        "no.csv",
        "ok.csv"
      })
  void everyFormGivesAllRuns(String names) throws IOException {
    assertWhole(analyze(SLAB, names.split(" ")));
    assertWhole(
        read(VARIABLES)
            .analyze(
                Stream.of(names.split(" ")).map(TABLES::resolve).toList(),
                folder.resolve("given"),
                monitor));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fmt.csv", "b1.csv b2.csv"})
  void aRoundedHypercubeOfAnotherReleaseIsTaken(String names) throws IOException {
    assertWhole(analyze(VARIABLES + "sampling: {sampler: lhs, n: 20, seed: 1}", names.split(" ")));
  }

  @Test
  void batchesAddUpOneAfterAnotherAndRepeatingOneChangesNothing() throws IOException {
    analyze(SLAB, "b2.csv");
    assertWhole(analyze(SLAB, "b1.csv"));
    String journal = stored("journal.jsonl");
    assertWhole(analyze(SLAB, "b1.csv", "fmt.csv"));
    assertThat(stored("journal.jsonl")).isEqualTo(journal);
    assertWhole(studies.open(out()).analyze(monitor));
  }

  @Test
  void aCorrectionIsReportedAndAGapIsNone() throws IOException {
    analyze(SLAB, changed("fmt.csv", text -> text.replace("17.05", "170.5")));
    assertWhole(analyze(SLAB, changed("fmt.csv", text -> text.replace("15.29", "NaN"))));
    assertThat(warnings)
        .filteredOn(warning -> warning.contains("corrects"))
        .singleElement()
        .asString()
        .contains("line 2: this corrects run 1: w was 170.5 and is now 17.05");
    assertThat(stored("journal.jsonl")).contains("170.5");
    assertWhole(studies.open(out()).analyze(monitor));
  }

  @Test
  void aRefusedBatchStoresNothing() throws IOException {
    analyze(SLAB, "b1.csv");
    Map<String, String> before = snapshot();
    assertThatThrownBy(() -> analyze(SLAB, "b2.csv", "mm2.csv"))
        .hasMessageContaining("h is 216.9, but run 1");
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void aLaterBatchMayBringAnotherResponse() throws IOException {
    analyze(SLAB, "fmt.csv");
    StudyResult result =
        analyze(SLAB, changed("pc.csv", text -> text.replaceAll("(?m),[^,]*(,[^,\n]*)$", "$1")));
    assertWhole(result);
    assertThat(result.runs().response(0, 1)).isEqualTo(0.71);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NOT OK",
        "FAIL",
        "failed",
        "converged",
        "0",
        "0 errors",
        "done without errors",
        "converged (error 1e-6)"
      })
  void aCheckColumnDiscardsNothing(String status) throws IOException {
    assertWhole(analyze(SLAB, changed("ok.csv", text -> text.replace("NOT OK", status))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"diverged", "not converged", "Error 7", "timed out"})
  void aRunThatBrokeDownFailsWithAWordOnItsNumbers(String status) throws IOException {
    analyze(SLAB, "ok.csv");
    analyze(SLAB, changed("ok.csv", text -> text.replace("NOT OK", status)));
    assertThat(studies.open(out()).runs().count(Runs.Status.FAILED)).isEqualTo(2);
    assertThat(warnings)
        .anyMatch(
            warning ->
                warning.contains("line 5: the status is") && warning.contains("to keep them"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#N/A", "-"})
  void aGapInOneResponseLeavesTheOthers(String gap) throws IOException {
    String study = SLAB + "derived: {over: 'if(util > 0.8, 1, 0)'}";
    assertAllDeflections(analyze(study, changed("pc.csv", text -> text.replace("82.7%", gap))));
    StudyResult stored = studies.open(out()).analyze(monitor);
    assertAllDeflections(stored);
    assertThat(stored.summary().orElseThrow().mean("over").value())
        .isCloseTo(1.0 / 19, within(1e-12));
  }

  @Test
  void aFailedCheckKeepsItsNumbersWhateverItsReason() throws IOException {
    assertWhole(
        analyze(
            SLAB,
            changed(
                "ok.csv",
                text ->
                    text.replace("Status", "Status,Reason").replace("NOT OK", "FAIL,too soft"))));
  }

  @Test
  void batchesInTwoUnitsAreRefusedUnlessOneReplacesTheOther() throws IOException {
    String metres = table("E,h,q,w [m]\n35729,0.2169,3.85,0.01705\n");
    String millimetres = table("E,h,q,w\nMPa,m,kN/m²,mm\n31818,0.2247,2.86,15.29\n");
    assertThatThrownBy(() -> analyze(SLAB, metres, millimetres))
        .hasMessageContaining("'w' is in 'mm' here, but in 'm' in another batch");
    analyze(SLAB, metres);
    assertThatThrownBy(() -> analyze(SLAB, millimetres)).hasMessageContaining("another batch");
    assertWhole(analyze(SLAB, changed("fmt.csv", text -> text.replaceFirst(",w\\b.*", ",w [mm]"))));
    assertThat(warnings).noneMatch(warning -> warning.contains("the study takes its numbers"));
  }

  @Test
  void aColumnInAnotherUnitThanTheModelsIsNamed() throws IOException {
    analyze(SLAB + "model: {type: formula, responses: {w: {formula: E*h*q, unit: m}}}", "r.csv");
    assertThat(warnings)
        .anyMatch(
            warning -> warning.contains("'w' is in 'mm', but the study takes its numbers as 'm'"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBatchThatComesAgainWithOtherDigitsIsNotCountedTwice(boolean roundedFirst)
      throws IOException {
    String exact =
        table("E,h,q,w\n35728.7,0.21693,3.8512,17.0512\n31818.3,0.22468,2.8649,15.2871\n");
    String rounded = table("E,h,q,w\n35729,0.2169,3.85,17.05\n31818,0.2247,2.86,15.29\n");
    analyze(VARIABLES, roundedFirst ? rounded : exact);
    assertThat(analyze(VARIABLES, roundedFirst ? exact : rounded).runs().size()).isEqualTo(2);
  }

  @Test
  void aLaterBatchContinuesOrAddsReplicatesByTheirNumbers() throws IOException {
    String header = "replicate,E,h,q,w\n";
    analyze(VARIABLES, table(header + "1,35729,0.2169,3.85,17.05\n2,31818,0.2247,2.86,15.29\n"));
    analyze(VARIABLES, table(header + "2,33802,0.222,2.17,13.64\n7,31301,0.2189,4.27,19.84\n"));
    Runs runs = studies.open(out()).runs();
    assertThat(IntStream.range(0, 4).map(runs::replicate)).containsExactly(0, 1, 1, 6);
  }

  @Test
  void underAnotherValueOfTheModelsConstantOnlyAWholeTableIsTaken() throws IOException {
    String study = SLAB + "model: {type: formula, responses: {w: E*h*q*L}}\nconstants: {L: ";
    analyze(study + "7}", changed("fmt.csv", text -> text.replace("17.05", "12")));
    assertThatThrownBy(() -> analyze(study + "8}", "b2.csv"))
        .hasMessageContaining("the constant L has changed since its runs were made (L was 7");
    assertWhole(analyze(study + "8}", "fmt.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"No.,1,1", "Sim,4,9"})
  void aCounterMayStartAgainOrSkip(String column) throws IOException {
    String[] cells = column.split(",", -1);
    String table =
        table(
            cells[0]
                + ",E,h,q,w\n"
                + cells[1]
                + ",35729,0.2169,3.85,17.05\n"
                + cells[2]
                + ",31818,0.2247,2.86,15.29\n");
    assertThat(analyze(SLAB, table).runs().responseNames()).containsExactly("w");
  }

  @Test
  void columnsAreResponsesOrAreNamed() throws IOException {
    assertThat(
            analyze(SLAB, changed("no.csv", text -> text.replace("w [mm]", "W")))
                .runs()
                .responseNames())
        .containsExactly("w", "Max deflection (mm)", "util");
    read(SLAB + "model: {type: formula, responses: {w: E*h*q}}")
        .analyze(TABLES.resolve("r.csv"), folder.resolve("model"), monitor);
    assertThat(warnings).anyMatch(warning -> warning.contains("'M' is left out"));
  }

  @Test
  void percentagesAmongPlainNumbersAreAmbiguous() {
    assertThatThrownBy(
            () -> analyze(SLAB, changed("pc.csv", text -> text.replace("63.7%", "63.7"))))
        .hasMessageContaining("line 3: column 'util' is '63.7', among percentages");
  }

  @Test
  void aChosenPointIsKeptButNotCounted() throws IOException {
    StudyResult result =
        analyze(SLAB, "fmt.csv", table("E,h,q,w,role\n25000,0.21,6,30,worst case\n"));
    assertAllDeflections(result);
    assertThat(studies.open(out()).runs().role(20)).isEqualTo("given");
  }

  @Test
  void chosenPointsMayComeBeforeAnySample() throws IOException {
    assertThat(
            analyze(VARIABLES, table("E,h,q,w,role\n25000,0.21,6,30,chosen\n"))
                .runs()
                .withRole(Runs.DESIGN)
                .size())
        .isZero();
    analyze(VARIABLES, "b1.csv", "b2.csv");
    assertAllDeflections(studies.open(out()).analyze(monitor));
  }

  @Test
  void aWrongUnitGivesNoAnswerUntilItIsMended() throws IOException {
    StudyResult wrong = analyze(VARIABLES, "mm2.csv");
    assertThat(wrong.summary().orElseThrow().notes())
        .anyMatch(note -> note.contains("h is about 1000 times too large"));
    assertThat(answer(wrong, "sls"))
        .containsEntry("verified", false)
        .containsEntry("source", "none");
    assertWhole(analyze(VARIABLES, "all-dot0.csv"));
    assertWhole(studies.open(out()).analyze(monitor));
  }

  @Test
  @Tag("slow")
  void aBoxDesignIsAnsweredByItsSurrogate() throws IOException {
    String study =
        """
        variables:
          R: {distribution: normal, mean: 10, std: 1}
          S: {distribution: normal, mean: 6, std: 1}
        analysis: {failure: {fails: g < 0}}
        """;
    StudyResult result = analyze(study, "box.csv");
    assertThat(result.summary().orElseThrow().notes())
        .anyMatch(note -> note.contains("R scatters too widely"));
    // Phi(-4 / sqrt 2); the runs alone give 0.05.
    assertThat(Tree.number(answer(result, "fails"), "value")).isCloseTo(0.002339, within(1e-4));
  }

  @Test
  void theTableGivesTheNumberOfRuns() throws IOException {
    String dakota = table("%eval_id interface x f\n1 NO_ID 0.2 1\n2 NO_ID 0.5 2\n3 NO_ID 0.9 4\n");
    StudyResult result = analyze("variables: {x: {distribution: uniform, min: 0, max: 1}}", dakota);
    assertThat(result.summary().orElseThrow().mean("f").value()).isCloseTo(7.0 / 3, within(1e-12));
  }

  @Test
  @Tag("slow")
  void anyEditGivesResultsOrOurOwnErrorAndAFolderThatOpens() throws IOException {
    String[] pieces = {
      "",
      "NaN",
      "-",
      "0",
      "1e400",
      "5%",
      "error",
      "Mean",
      "run",
      "role",
      "status",
      "replicate",
      "w",
      "E",
      "\n",
      ","
    };
    var random = new Random(1);
    Study[] both = {read(SLAB), read(VARIABLES)};
    int accepted = 0;
    for (int trial = 0; trial < 120; trial++) {
      String[] cells =
          Files.readString(TABLES.resolve(trial % 3 == 0 ? "ok.csv" : "no.csv"))
              .split("(?<=[,\n])|(?=[,\n])", -1);
      for (int edit = 0; edit < 2; edit++) {
        cells[2 * random.nextInt(random.nextBoolean() ? 7 : cells.length / 2)] =
            pieces[random.nextInt(pieces.length)];
      }
      Path out = folder.resolve("out" + trial % 20);
      try {
        Runs runs =
            both[trial % 2]
                .analyze(Path.of(table(String.join("", cells))), out, Monitor.NONE)
                .runs();
        Runs again = studies.open(out).runs();
        assertThat(again.size()).isEqualTo(runs.size());
        for (int run = 0; run < runs.size(); run++) {
          assertThat(Arrays.equals(again.responses(run), runs.responses(run))).isTrue();
          assertThat(again.status(run)).isEqualTo(runs.status(run));
        }
        accepted++;
      } catch (InvalidInputException e) {
        assertThat(e.location()).isPresent();
      }
    }
    assertThat(accepted).isBetween(10, 110);
  }
}
