package org.umaxpro.it.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Await;
import org.umaxpro.it.Command.Result;
import org.umaxpro.it.Command.Running;
import org.umaxpro.it.Umaxpro;

/**
 * A reliability method through the command. R - S is normal, with its mean 3 deviations above 0.
 */
class ChosenRunsIT {
  private static final double EXACT = 1.3498980316e-3;
  private static final String STUDY =
      """
      variables:
        R: {distribution: normal, mean: 5, std: 0.6}
        S: {distribution: normal, mean: 2, std: 0.8}
      constants: {least: 1}
      derived: {g: capacity^3 - S^3}
      analysis: {failure: {breaks: g < least}}
      reliability: {method: adaptive, batch: 4}
      """;

  @TempDir Path folder;

  private Result umaxpro(Object... arguments) {
    return Umaxpro.in(folder).run(arguments);
  }

  private void assertAnswer(String results) throws Exception {
    Object summary = Json.parse(Files.readString(folder.resolve(results + "/summary.json")));
    assertThat(Tree.text(summary, "state")).isEqualTo("finished");
    assertThat(Tree.at(summary, "failure", "breaks", "answer", "verified")).isEqualTo(true);
    assertThat(Tree.number(summary, "failure", "breaks", "answer", "value"))
        .isCloseTo(EXACT, withinPercentage(10));
  }

  @Test
  void afterAKillItEndsWithTheSameResult() throws Exception {
    Files.writeString(
        folder.resolve("s.yaml"),
        STUDY
            + """
        model:
          type: command
          command: [sh, -c, 'echo >> ../../calls; sleep 0.05; echo "c = $0"', "{{R}}"]
          responses: {capacity: {regex: 'c = (\\S+)'}}
        execution: {workers: 2}
        """);
    Result whole = umaxpro("run", "s.yaml", "--set", "least=0", "--out", "whole").expectSuccess();
    long runs = Files.size(folder.resolve("whole/calls"));

    Path calls = folder.resolve("killed/calls");
    try (Running study =
        Umaxpro.in(folder).start("run", "s.yaml", "--set", "least=0", "--out", "killed")) {
      Await.until("the last batch", () -> Files.exists(calls) && Files.size(calls) >= runs - 2);
      study.process().destroyForcibly().waitFor();
    }
    umaxpro("run", "killed/study.yaml", "--out", "killed").expectSuccess();

    assertAnswer("whole");
    assertThat(whole.err()).containsPattern("after \\d+ runs: breaks ");
    assertThat(folder.resolve("killed/summary.json"))
        .hasSameTextualContentAs(folder.resolve("whole/summary.json"));
    assertThat(Files.size(calls)).isBetween(runs, runs + 2);
  }

  @Test
  void nextAndAnalyzeServeRunsMadeElsewhere() throws Exception {
    Files.writeString(
        folder.resolve("s.yaml"),
        STUDY.replace("least: 1", "least: 0").replace("^3", "").replace("batch: 4", "batch: 12"));
    Path batch = folder.resolve("batch.csv");
    assertThat(umaxpro("next", "s.yaml", "-o", "batch.csv").expectSuccess().err())
        .contains("umaxpro analyze s.yaml batch.csv --out s-results");

    for (int round = 0; Files.readAllLines(batch).size() > 1; round++) {
      assertThat(round).isLessThan(6);
      List<String> rows = new ArrayList<>(Files.readAllLines(batch));
      rows.replaceAll(
          row -> row + "," + (row.equals("run,R,S") ? "capacity" : row.split(",", -1)[1]));
      if (round == 0) {
        // Results that analyze would refuse as they are written were paid for all the same.
        Files.writeString(batch, String.join("\n", rows).replaceAll("(?m)(?<=\\d)$", " kN"));
        assertNotOverwritten(batch);
        Files.write(batch, rows);
        assertNotOverwritten(batch);
      }
      Files.write(batch, rows);
      umaxpro("analyze", "s.yaml", batch).expectSuccess();
      umaxpro("next", "s-results", "-o", batch).expectSuccess();
    }

    assertAnswer("s-results");
  }

  private void assertNotOverwritten(Path batch) {
    assertThat(umaxpro("next", "s-results", "-o", batch).expectExit(2).err())
        .contains("not overwritten");
  }

  @Test
  void extendingToASizeIsSafeToRepeat() throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"),
        """
        variables: {x: {distribution: uniform, min: 0, max: 1}}
        sampling: {sampler: lhs, n: 4, seed: 1}
        model: {type: formula, responses: {y: 2*x}}
        """);
    umaxpro("run", "s.yaml").expectSuccess();

    umaxpro("extend", "s-results", "--to", 8).expectSuccess();
    umaxpro("extend", "s-results", "--to", 8).expectSuccess();

    assertThat(folder.resolve("s-results/journal.jsonl")).content().hasLineCount(8);
  }
}
