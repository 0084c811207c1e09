package org.umaxpro.it.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Command;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/** The commands {@code compare} and {@code uniformity}, as a user runs them. */
class CompareIT {
  /** A solver that notes each of its runs in a file outside its work folder. */
  private static final String SOLVER_STUDY =
      """
      variables:
        a: {distribution: normal, mean: 10, std: 1}
        b: {distribution: uniform, min: 0, max: 2}
      sampling: {n: 16, seed: 1}
      model:
        type: command
        command: [awk, -v, "a={{a}}", -v, "b={{b}}", -v, "calls=CALLS", 'BEGIN { print "run" >> calls; printf "y = %.12g\\n", a + b }']
        environment: {LC_ALL: C}
        responses:
          y: {regex: 'y = (\\S+)'}
      analysis: {percentiles: [95]}
      """;

  @TempDir Path folder;

  @Test
  void theTableAndTheCsvAgreeWithTheShortColumnsReferenceValues() throws Exception {
    Command.Result result =
        compare(
                Umaxpro.example("short-column.yaml"),
                "--samplers",
                "umaxpro, LHS,srs",
                "-n",
                "16,32",
                "--repeats",
                30,
                "--truth",
                "g=0.472305",
                "--truth-runs",
                65_536,
                "--csv",
                "out.csv")
            .expectSuccess();
    assertThat(result.err()).doesNotContain("warning");
    assertThat(result.out())
        .contains("mean of g. Truth 0.472305 (given)", "estimated from 65536 runs")
        .containsPattern("\nmean of g +32 +[0-9.]+% +(umaxpro|lhs)");
    Table table = Services.required(Tables.class).read(folder.resolve("out.csv"), Monitor.NONE);
    int[] columns = table.require(List.of("statistic", "truth", "n", "biased", "rmse"));
    assertThat(table.rowCount()).isEqualTo(4 * 3 * 2);
    assertThat(table.text(6, columns[0])).isEqualTo("p5");
    assertThat(table.number(6, columns[1])).isCloseTo(0.1996, within(0.003));
    assertThat(Files.readAllLines(folder.resolve("out.csv")).get(1))
        .contains(",umaxpro,16,30,0,")
        .endsWith(",model");
    // Simple random sampling of 32 has the response's std over the root of 32, known here to 13%.
    assertThat(table.number(5, columns[4]))
        .isCloseTo(0.151564 / Math.sqrt(32), withinPercentage(45));
  }

  @Test
  void aSolverIsNeverRunAndItsSurrogateStandsIn() throws Exception {
    Programs.require("awk");
    Path calls = folder.resolve("calls.txt");
    Files.writeString(
        folder.resolve("solver.yaml"), SOLVER_STUDY.replace("CALLS", calls.toString()));
    assertThat(compare("solver.yaml").expectExit(2).err())
        .contains("never runs the model", "umaxpro run");
    assertThat(calls).doesNotExist();

    Umaxpro.in(folder).run("run", "solver.yaml").expectSuccess();
    Command.Result result =
        compare("solver.yaml", "--sampler=lhs", "--repeats=5", "--truth-runs=8192", "--json")
            .expectSuccess();
    assertThat(Files.readAllLines(calls)).hasSize(16);
    assertThat(result.err()).contains("The model was not run", "surrogate of 16 stored runs");
    Object found = Json.parse(result.out());
    assertThat(Tree.text(found, "source", "kind")).isEqualTo("surrogate");
    assertThat(Tree.number(Tree.list(found, "quantities").get(0), "truth"))
        .isCloseTo(11, within(0.01));

    // Runs of another model must not stand in; the folder itself still answers for its own.
    Files.writeString(folder.resolve("solver.yaml"), SOLVER_STUDY.replace("a + b", "a - b"));
    compare("solver.yaml").expectExit(2);
    assertThat(
            compare("solver-results", "--sampler=lhs", "--repeats=5", "--truth-runs=8192", "--json")
                .out())
        .isEqualTo(result.out());
  }

  @Test
  void failedRunsShowInTheTableAndTheExitCode() throws IOException {
    Files.writeString(
        folder.resolve("root.yaml"),
        """
        variables: {x: {distribution: uniform, min: -1, max: 3}}
        sampling: {seed: 1}
        model: {type: formula, responses: {y: sqrt(x)}}
        """);
    Command.Result result =
        compare("root.yaml", "--sampler=lhs", "-n", 8, "--repeats=5", "--truth-runs=4096")
            .expectExit(3);
    assertThat(result.out()).contains("10 failed runs");
    assertThat(result.err()).contains("conditional on success");
  }

  @Test
  void uniformityGivesItsVerdictInWordsAndInJson() throws Exception {
    Command umaxpro = Umaxpro.in(folder);
    assertThat(
            umaxpro
                .run("uniformity", "-n", 16, "-d", 2, "--sampler=maxpro", "--count=100")
                .expectSuccess()
                .out())
        .contains("Not uniform: p <= 1e-5", "Undersampled volume", "frequency");
    Object found =
        Json.parse(
            umaxpro
                .run("uniformity", "-n", 16, "-d", 2, "--count=100", "--seed=1", "--json")
                .expectSuccess()
                .out());
    assertThat(Tree.text(found, "sampling", "sampler")).isEqualTo("umaxpro");
    assertThat(Tree.number(found, "p_value")).isGreaterThan(0.001);
    assertThat(Tree.list(found, "maps", "all_pairs", "frequencies")).hasSize(16 * 16);
  }

  private Command.Result compare(Object... arguments) {
    return Umaxpro.in(folder)
        .run(Stream.concat(Stream.of("compare"), Arrays.stream(arguments)).toArray());
  }
}
