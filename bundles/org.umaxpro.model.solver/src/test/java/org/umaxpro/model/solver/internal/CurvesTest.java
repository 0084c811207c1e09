package org.umaxpro.model.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.tree.Tree;

class CurvesTest {
  /** Uneven steps, and a path that turns back. */
  private static final Curve PATH =
      Curve.of("u", new double[] {0, 1, 4, 3}, new double[] {0, 6, -9, -1});

  private static final String TABLE = "u;F\n0;0\n1;6,0\n4;-9\n3;-1\n";
  private static final Map<String, Object> COLUMN =
      Map.of("column", "F", "against", "u", "reduce", "curve");

  @TempDir Path root;
  private Bench bench;

  @BeforeEach
  void setUp() throws IOException {
    bench = new Bench(root);
  }

  private RunOutput read(String output, Object... responses) throws Exception {
    Files.writeString(bench.run.resolve("stdout.txt"), output);
    return bench.command("responses", Tree.of(responses)).collectOutput(bench.run, 0);
  }

  private Curve curve(String output, Object... keys) throws Exception {
    Map<String, Object> response = Tree.of(keys);
    response.put("reduce", "curve");
    return read(output, "c", response).curves().get("c");
  }

  @Test
  void readsTheSameCurveFromTablesAndJson() throws Exception {
    assertThat(curve(TABLE, "column", "F", "against", "u")).isEqualTo(PATH);
    assertThat(
            curve("{\"u\": [0, 1, 4, 3], \"F\": [0, 6, -9, -1]}", "pointer", "/F", "against", "/u"))
        .isEqualTo(PATH);
    assertThat(
            read(TABLE, "c", Map.of("column", "F", "against", "u", "over_time", "curve")).curves())
        .containsEntry("c", PATH);
    String records =
        "[{\"u\":0,\"F\":0}, {\"F\":6,\"u\":1}, {\"u\":4,\"F\":-9}, {\"u\":3,\"F\":-1}]";
    assertThat(curve(records, "pointer", "/*/F", "against", "/*/u")).isEqualTo(PATH);
  }

  @Test
  void namesAnAxisThatHasNoName() throws Exception {
    var pairs = Curve.of("x", new double[] {1, 2}, new double[] {5, 7});

    assertThat(curve("[[1, 5], [2, 7]]", "pointer", "/*/1", "against", "/*/0")).isEqualTo(pairs);
    assertThat(curve("t 1 F 5\nt 2 F 7\n", "regex", "F (\\S+)", "against", "t (\\S+)"))
        .isEqualTo(pairs);
    assertThat(curve("[5, 7]", "pointer", "")).isEqualTo(Curve.indexed(5, 7));
  }

  @Test
  void refusesWhatIsNoCurve() {
    assertThatThrownBy(() -> curve("{\"p\": [[1, 5], [2, 7]]}", "pointer", "/p"))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("/p/*/1");
    assertThatThrownBy(() -> curve("{\"u\": [1], \"F\": [1, 2]}", "pointer", "/F", "against", "/u"))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("2 values for 1 of u");
    assertThatThrownBy(() -> read(TABLE, "c", COLUMN, "p", Map.of("curve", "d", "at", 1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("give one of c");
  }

  @Test
  @Tag("slow")
  void failsACurvePastTheLimit() {
    assertThatThrownBy(() -> curve("[" + "1,".repeat(Curve.MAX_POINTS) + "1]", "pointer", ""))
        .hasMessageContaining("may have 1000000 points");
  }

  @ParameterizedTest
  @CsvSource({
    "at, 0.5, 3",
    "at, 3.5, -6.5",
    "at, 4.00001, -9",
    "reduce, max, 6",
    "reduce, min, -9",
    "reduce, absmax, 9",
    "reduce, first, 0",
    "reduce, last, -1",
    "reduce, integral, 3.5",
    "reduce, mean, -1.3",
    "reduce, x_at_max, 1",
    "reduce, x_at_min, 4"
  })
  void takesNumbersFromACurve(String key, String value, double expected) throws Exception {
    RunOutput output = read(TABLE, "p", Map.of("curve", "c", key, value), "c", COLUMN);

    assertThat(output).isEqualTo(RunOutput.of(Map.of("p", expected), Map.of("c", PATH)));
  }

  @Test
  void aStoredCurveGivesItsNumbersWithoutTheRunsFolder() throws Exception {
    Map<String, Object> responses =
        Tree.of("c", COLUMN, "p", Map.of("curve", "c", "at", 0.5), "u", Map.of("column", "u"));
    assertThat(bench.command("responses", responses).takeFrom(Map.of("c", PATH), Set.of("p", "u")))
        .isEqualTo(Map.of("p", 3.0));
  }

  @Test
  void neverExtrapolates() {
    assertThatThrownBy(() -> read(TABLE, "c", COLUMN, "p", Map.of("curve", "c", "at", 5)))
        .hasMessage("p: there is no value at 5, as u goes from 0 to 4");
  }

  @Test
  void aChangedResponseChangesOnlyItsOwnReadingAndThoseTakenFromIt() throws Exception {
    Map<String, Object> peak = Map.of("curve", "c", "reduce", "max");
    Map<String, Object> end = Map.of("column", "u", "row", -1);
    ExternalModel before =
        bench.command(
            "responses",
            Tree.of("c", Map.of("column", "u", "reduce", "curve"), "p", peak, "e", end));
    ExternalModel after = bench.command("responses", Tree.of("c", COLUMN, "p", peak, "e", end));
    Files.writeString(bench.run.resolve("stdout.txt"), TABLE);

    assertThat(after.runParts())
        .isEqualTo(before.runParts())
        .isNotEqualTo(bench.command("command", List.of("other")).runParts());
    assertThat(after.readings().keySet())
        .filteredOn(name -> !after.readings().get(name).equals(before.readings().get(name)))
        .containsExactly("c", "p");
    assertThat(after.reread(bench.run, Set.of("p"))).isEqualTo(RunOutput.of(Map.of("p", 6.0)));
  }

  @Test
  void tellsAFailedProgramFromAFailedReading() throws Exception {
    ExternalModel model = bench.command();
    Files.writeString(bench.run.resolve("stdout.txt"), "v = 1");

    assertThatThrownBy(() -> model.collect(bench.run, 1)).hasMessageContaining("exit code 1");
    assertThat(model.failedOnlyToRead(bench.run)).isFalse();
    assertThatThrownBy(() -> model.collect(bench.run, 0)).hasMessageContaining("nothing matches");
    assertThat(model.failedOnlyToRead(bench.run)).isTrue();
  }
}
