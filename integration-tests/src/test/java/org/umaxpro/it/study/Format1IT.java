package org.umaxpro.it.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Command.Result;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Format1;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/**
 * What release 1.0.0 stored opens whole. If one of these fails, mend the product or add a
 * migration: users have such folders, so the fixtures must never be regenerated.
 */
class Format1IT {
  private static final Path FIXTURES = Format1.FIXTURES;

  @TempDir Path folder;

  @BeforeEach
  void copyFixtures() throws IOException {
    Folders.copySources(FIXTURES, folder);
  }

  @ParameterizedTest
  @CsvSource({"formula, 3", "command, 0", "files, 0", "calculix, 0", "dakota, 0"})
  void aStudyReusesEveryRun(String study, int exit) throws Exception {
    if (study.equals("calculix")) {
      Programs.require("ccx");
    }
    assertAsStored(
        study, umaxpro(study, "run", "study.yaml", "--out", "results", "--json").expectExit(exit));
  }

  @Test
  void aFolderMadeFromATableIsAnalysedAgain() throws Exception {
    assertAsStored("table", umaxpro("table", "analyze", "results", "--json").expectExit(3));
  }

  @Test
  void aFolderGrowsAndKeepsItsRuns() throws IOException {
    umaxpro("command", "extend", "results", "--add", 2).expectSuccess();
    List<String> stored = Files.readAllLines(FIXTURES.resolve("command/results/runs.csv"));
    assertThat(Files.readAllLines(folder.resolve("command/results/runs.csv")))
        .hasSize(stored.size() + 2)
        .startsWith(stored.toArray(String[]::new));
  }

  @Test
  void aStoredSurrogatePredicts() throws IOException {
    Files.writeString(folder.resolve("points.csv"), "E,d,ends\n210,30,pinned\n");
    String row =
        umaxpro("command", "predict", "results", "../points.csv")
            .expectSuccess()
            .out()
            .lines()
            .toList()
            .get(1);
    double euler = Math.PI * Math.PI * 210_000 * (Math.PI * Math.pow(30, 4) / 64) / (2000 * 2000);
    assertThat(Double.parseDouble(row.split(",", -1)[3])).isCloseTo(euler, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"design.csv", "design.npy", "design.dakota"})
  void aDesignReadsBackExactly(String design) throws IOException {
    assertThat(umaxpro(".", "sample", "--extend", design, "-n", 6).expectSuccess().out())
        .startsWith(Files.readString(FIXTURES.resolve("design.csv")));
  }

  private Result umaxpro(String study, Object... arguments) {
    return Umaxpro.in(folder.resolve(study)).run(arguments);
  }

  private void assertAsStored(String study, Result result) throws Exception {
    Path stored = FIXTURES.resolve(study).resolve("results");
    Path opened = folder.resolve(study).resolve("results");
    for (String file : List.of("journal.jsonl", "design.csv", "runs.csv")) {
      assertThat(opened.resolve(file)).hasSameTextualContentAs(stored.resolve(file));
    }
    Object before = Json.parse(Files.readString(stored.resolve("summary.json")));
    Object now = Json.parse(result.out());
    assertThat(Tree.map(now, "runs")).containsAllEntriesOf(Tree.map(before, "runs"));
    assertKeepsKeys(before, now);
    assertThat(opened.resolve("report.html")).isNotEmptyFile();
  }

  /** A later release may estimate better, but a script must find every key. */
  private static void assertKeepsKeys(Object before, Object now) {
    if (before instanceof Map<?, ?>) {
      assertThat(Tree.map(now).keySet()).containsAll(Tree.map(before).keySet());
      Tree.map(before).forEach((key, value) -> assertKeepsKeys(value, Tree.at(now, key)));
    }
  }

  @Test
  void theManifestsDigestsNameAChangedFile() throws IOException {
    Folders.edit(folder.resolve("files/strut.awk"), "0\\.5", "0.7");

    assertThatThrownBy(() -> Format1.run(folder.resolve("files"), "results"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("strut.awk");
  }

  @Test
  void aStoredResultOfASignalledStepIsWithdrawn() throws IOException {
    Path study = folder.resolve("slurm");
    Folders.edit(study.resolve("study.yaml"), "execution:.*", "");
    Files.writeString(
        study.resolve("results/work/run-0002/stderr.txt"),
        "slurmstepd: error: *** STEP 9.0 ON n1 CANCELLED AT 2026-01-01T00:00:00 ***\n");

    // The second time, the journal must tell.
    for (int i = 0; i < 2; i++) {
      Format1.run(study, "results");
      assertThat(Files.readAllLines(study.resolve("results/runs.csv")))
          .filteredOn(row -> row.contains(",failed"))
          .singleElement()
          .asString()
          .startsWith("2,");
    }
  }
}
