package org.umaxpro.it.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Command;
import org.umaxpro.it.Command.Result;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

class CommandLineIT {
  private static final Path COLUMN = Umaxpro.example("short-column.yaml");

  @TempDir Path folder;

  private Result umaxpro(Object... arguments) {
    return Umaxpro.in(folder).run(arguments);
  }

  private Result shell(String script) {
    return Command.of(folder, "sh", "-c", script)
        .env("U", Umaxpro.HOME.resolve("bin/umaxpro").toString())
        .env("UMAXPRO_CACHE", Umaxpro.HOME.resolveSibling("cache").toString())
        .env("TERM", "xterm")
        .run();
  }

  @Test
  void aStudyGoesFromRunThroughExtendToPredict() throws Exception {
    Result run =
        umaxpro("run", COLUMN, "-n", 16, "--replicates", 2, "--out", "out", "--json")
            .expectSuccess();
    assertThat(run.out()).isEqualTo(Files.readString(folder.resolve("out/summary.json")));
    assertThat(run.err()).doesNotContain("\r", "WARNING");
    assertThat(folder.resolve("out").toFile().list())
        .contains(
            "study.yaml", "design.csv", "journal.jsonl", "runs.csv", "summary.json", "report.html");
    assertThat(Files.readAllLines(folder.resolve("out/runs.csv")))
        .hasSize(33)
        .startsWith("run,replicate,Y,M,P,g,status");

    umaxpro("extend", "out", "--add", 16).expectSuccess();
    Object status = Json.parse(umaxpro("status", "out", "--json").expectSuccess().out());
    assertThat(Tree.number(status, "runs", "ok")).isEqualTo(64);

    Files.writeString(folder.resolve("points.csv"), "P;M;Y\n500;2000;5,0\n5000;2000;5\n");
    Result predicted = umaxpro("predict", "out", "points.csv").expectSuccess();
    List<String> lines = predicted.out().lines().toList();
    assertThat(lines).hasSize(3).startsWith("Y,M,P,g_mean,g_std");
    double exact = 1 - 4 * 2000 / (8.654 * 625 * 5) - Math.pow(500 / (8.654 * 25 * 5), 2);
    assertThat(Double.parseDouble(lines.get(1).split(",", -1)[3])).isCloseTo(exact, within(1e-3));
    assertThat(predicted.err()).contains("extrapolates at 1 point", "line 3");

    Files.writeString(folder.resolve("mine.csv"), "P,M,Y,g\n500,2000,5,0.49\n");
    assertThat(umaxpro("predict", "out", "mine.csv", "-o", "mine.csv").expectExit(2).err())
        .contains("column 'g' that may hold results");
  }

  @Test
  void anExportIsRepeatableButOverwritesNoResults() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
        variables:
          x2: {distribution: uniform, min: 0, max: 1}
          x1: {distribution: uniform, min: 0, max: 1}
        sampling: {sampler: lhs, n: 4, seed: 1}
        """);
    umaxpro("sample", study, "-o", "in.csv").expectSuccess();
    umaxpro("sample", study, "--unit", "-o", "in.csv").expectSuccess();
    assertThat(
            umaxpro("sample", study, "--unit", "--extend", "in.csv", "-n", 8).expectSuccess().out())
        .startsWith("x2,x1\n")
        .startsWith(Files.readString(folder.resolve("in.csv")));

    Files.writeString(folder.resolve("in.csv"), "x2;x1;w\n0,5;0,25;7\n");
    assertThat(umaxpro("sample", study, "-o", "in.csv").expectExit(2).err())
        .contains("'w' that may hold results");
    assertThat(umaxpro("sample", study, "-o", study).expectExit(2).err())
        .contains("not overwritten");
  }

  @Test
  void aRefusalNamesTheFileThatChanged() throws IOException {
    Folders.copySources(Umaxpro.example("command"), folder);
    umaxpro("run", "study.yaml", "-n", 2, "--out", "out").expectSuccess();
    Folders.edit(folder.resolve("strut.awk"), "Euler", "the");
    assertThat(umaxpro("extend", "out", "--add", 1).expectExit(2).err())
        .contains("the model's file strut.awk has changed");
  }

  @Test
  void exportedInputsComeBackAsTheSameEstimates() throws IOException {
    umaxpro("run", COLUMN, "-n", 12, "--count", 2, "--out", "direct").expectSuccess();
    List<String> exported =
        umaxpro("sample", COLUMN, "-n", 12, "--count", 2).expectSuccess().out().lines().toList();
    List<String> runs = Files.readAllLines(folder.resolve("direct/runs.csv"));
    List<String> table = new ArrayList<>();
    for (int row = 0; row < runs.size(); row++) {
      table.add(runs.get(row).split(",", -1)[5] + "," + exported.get(row));
    }
    Collections.reverse(table.subList(1, table.size()));
    Files.write(folder.resolve("back.csv"), table);
    assertThat(
            umaxpro("analyze", COLUMN, "back.csv", "-n", 12, "--count", 2, "--json")
                .expectSuccess()
                .out())
        .isEqualTo(Files.readString(folder.resolve("direct/summary.json")));
    Files.write(folder.resolve("back.csv"), table.subList(0, 24));
    assertThat(
            umaxpro("analyze", COLUMN, "back.csv", "-n", 12, "--count", 2, "--out", "fewer")
                .expectExit(3)
                .out())
        .contains("Missing runs: 1\n");
  }

  @Test
  void failedRunsAreListedAndEndWithCode3() throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"),
        """
        variables: {x: {distribution: uniform, min: -1, max: 9}}
        sampling: {n: 20, seed: 1}
        model: {type: formula, responses: {y: sqrt(x)}}
        analysis: {failure: {large: y > 100}}
        """);
    assertThat(umaxpro("run", "s.yaml").expectExit(3).out())
        .contains(
            "18 of 20 runs succeeded, 2 failed",
            "conditional on success",
            "(x = -0.",
            "NaN",
            "up to 0.1");
  }

  @Test
  void noResultDependsOnTheLocale() throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"),
        Files.readString(COLUMN)
            .replace("lognormal", "LOGNORMAL")
            .replace("sampler: umaxpro", "placement: MIDPOINT"));
    Set<String> outputs = new HashSet<>();
    for (String language : List.of("en", "de", "tr")) {
      String printed =
          Umaxpro.in(folder, "-Duser.language=" + language)
              .run("run", "s.yaml", "-n", 12, "--count", 2, "--out", language)
              .expectSuccess()
              .out();
      outputs.add(
          printed
              + Files.readString(folder.resolve(language + "/runs.csv"))
              + Files.readString(folder.resolve(language + "/report.html")));
    }
    assertThat(outputs.size()).isOne();
  }

  @Test
  void aDrawnSeedIsReportedAndExtensionKeepsTheRows() throws IOException {
    Result first = umaxpro("sample", "-n", 8, "-d", 2, "-q").expectSuccess();
    String seed = first.err().replaceAll("(?s).*seed (\\d+).*", "$1");
    umaxpro("sample", "-n", 8, "-d", 2, "--seed", seed, "-o", "d.csv").expectSuccess();
    assertThat(folder.resolve("d.csv")).hasContent(first.out());
    assertThat(umaxpro("sample", "-n", 13, "--extend", "d.csv").expectSuccess().out())
        .startsWith(first.out())
        .hasLineCount(14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rnu s.yaml|Did you mean 'run'",
        "run s.yaml|no such file",
        "sample -n 5 -d 2 --sampler umaxpor|Installed: halton",
        "sample -n 5 -d 2 --time-limit 10|with its unit",
        "sample -n 5 -d 2 -o nowhere/d.csv|folder does not exist",
        "status .|not a result folder"
      })
  void badInputEndsWithCode2AndNoStackTrace(String line, String message) {
    Result result = umaxpro((Object[]) line.split(" ", -1)).expectExit(2);
    assertThat(result.err()).startsWith("error: ").contains(message).doesNotContain("\tat ");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aFullOutputIsAFailure() {
    assertThat(shell("\"$U\" sample -n 5 -d 2 >/dev/full").expectExit(1).err()).contains("error: ");
  }

  @Test
  void aTerminalGetsAProgressBar() {
    Path script = Programs.require("script");
    assertThat(
            shell(script + " -qec '\"$U\" sample -n 9 -d 2 --count 3 -o d.csv' /dev/null")
                .expectSuccess()
                .out())
        .containsPattern("\r\\w+ \\[[#.]+] \\d+/\\d+");
  }

  @Test
  void initWritesAStudyThatRunsAndOverwritesNothing() throws IOException {
    umaxpro("init").expectSuccess();
    assertThat(umaxpro("run", "study.yaml").expectSuccess().err()).doesNotContain("warning");
    Files.writeString(folder.resolve("study.yaml"), "mine");
    umaxpro("init").expectExit(2);
    assertThat(folder.resolve("study.yaml")).hasContent("mine");
  }

  @Test
  void initCopiesAnExampleWithItsDeck() {
    Programs.require("ccx");
    umaxpro("init", "calculix-cantilever", "-o", "my beam").expectSuccess();
    assertThat(umaxpro("check", "my beam/study.yaml").expectSuccess().out()).contains("Responses:");
  }
}
