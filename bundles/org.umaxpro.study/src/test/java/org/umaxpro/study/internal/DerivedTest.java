package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.StudyResult;

class DerivedTest extends StudyFixture {
  private static final String DERIVED =
      edit(STUDY, "y > limit", "margin < 0")
          + """
          derived:
            margin: limit - y
            twice: {formula: 2*margin + a, unit: kN, description: "Twice, and a bit"}
          """;

  @Test
  void derivedQuantitiesWorkLikeResponsesAndRepeatNoRun() throws IOException {
    double counted = run(STUDY).summary().orElseThrow().failureProbability("high").value();
    behave(SUM);

    StudyResult result = run(DERIVED);

    Runs runs = result.runs();
    double y = runs.input(3, 0) + runs.input(3, 1);
    assertThat(runs.responses(3)).containsExactly(y, 13 - y, 2 * (13 - y) + runs.input(3, 0));
    assertThat(result.summary().orElseThrow().failureProbability("high").value())
        .isEqualTo(counted);
    assertThat(result.description().derived().get(1).unit()).isEqualTo("kN");
    assertThat(stored("runs.csv")).startsWith("run,replicate,a,b,y,margin,twice,status");
    assertThat(studies.open(out()).runs().responses(3)).isEqualTo(runs.responses(3));
    assertThat(ProbeType.CALLS).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "margin: limit - y|margin: limit - twice|line 9|twice",
        "  twice:|  y:|line 10|already the name of a response",
        "formula: 2|formla: 2|line 10|Did you mean 'formula'"
      })
  void namesTheLineOfAMistake(String old, String typed, String line, String remedy) {
    assertThatThrownBy(() -> read(edit(DERIVED, old, typed))).hasMessageContainingAll(line, remedy);
  }

  @Test
  void aQuantityWithNoValueWhereTheStructureFailsHidesNoFailure() throws IOException {
    double counted = run(STUDY).summary().orElseThrow().failureProbability("high").value();

    StudyResult result =
        run(STUDY + "derived: {root: sqrt(limit - y), sign: 'if(root > 0, 1, 0)'}\n");

    assertThat(result.summary().orElseThrow().failureProbability("high").value())
        .isPositive()
        .isEqualTo(counted);
    assertThat(stored("failures.csv")).contains("the derived quantity root is NaN");
    assertThat(stored("runs.csv")).containsPattern(",1[3-9][.]\\d+,,,failed");
  }

  @Test
  void aUnitOnAResponseRepeatsNoRun() throws IOException {
    String formula =
        edit(STUDY, "type: probe, revision: 1", "type: formula, responses: {y: a + b}");
    run(formula);
    String journal = stored("journal.jsonl");

    Quantity y =
        run(edit(formula, "y: a + b", "y: {formula: a + b, unit: mm}"))
            .description()
            .responses()
            .get(0);

    assertThat(List.of(y.unit(), y.definition())).containsExactly("mm", "a + b");
    assertThat(stored("journal.jsonl")).isEqualTo(journal);
  }

  @Test
  void aForgottenConstantIsNamedWhereItChangesADistribution() throws IOException {
    String study = edit(STUDY, "mean: 10", "mean: 2*k");
    run(edit(study, "k: 3", "k: 5.5"));

    assertThatThrownBy(() -> run(study)).hasMessageContainingAll("position of b", "(k was 5.5)");
  }

  @Test
  void aReplacedConstantIsUsedAndStored() throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), DERIVED);

    studies
        .read(file, SamplingOverrides.none(), Map.of("limit", 0.125), monitor)
        .run(out(), RunOptions.defaults(), monitor);

    Runs runs = studies.open(out()).runs();
    assertThat(runs.response(0, 1)).isEqualTo(0.125 - runs.response(0, 0));
    assertThatThrownBy(
            () -> studies.read(file, SamplingOverrides.none(), Map.of("limt", 1.0), monitor))
        .hasMessageContainingAll("line 4", "Did you mean 'limit'");
  }
}
