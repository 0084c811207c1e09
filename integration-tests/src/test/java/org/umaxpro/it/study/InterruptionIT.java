package org.umaxpro.it.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.it.Await;
import org.umaxpro.it.Command;
import org.umaxpro.it.Command.Result;
import org.umaxpro.it.Command.Running;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/** Ends a study of real processes in every way, and compares it with one that ran through. */
class InterruptionIT {
  private static final int RUNS = 40;
  private static final int WORKERS = 2;

  @TempDir static Path folder;
  private static String expected;

  @BeforeAll
  static void runUninterrupted() throws IOException {
    Files.writeString(
        folder.resolve("solve.sh"), "echo \"$1\" >> \"$CALLS\"\nsleep 0.04\necho \"u = $1\"\n");
    Files.writeString(
        folder.resolve("s.yaml"),
        """
        variables: {x: {distribution: normal, mean: 10, std: 2}}
        sampling: {n: 40, seed: 3}
        model:
          type: command
          command: [sh, solve.sh, "{{x}}"]
          files: [solve.sh]
          responses: {u: {regex: 'u = (\\S+)'}}
        execution: {workers: 2, keep: none}
        """);
    umaxpro("whole").run("run", "s.yaml", "--out", "whole").expectSuccess();
    assertThat(folder.resolve("whole/work")).as("keep: none").isEmptyDirectory();
    expected = results("whole");
  }

  private static Command umaxpro(String out) {
    return Umaxpro.in(folder).env("CALLS", folder.resolve(out + ".calls").toString());
  }

  private static String results(String out) throws IOException {
    return Files.readString(folder.resolve(out + "/runs.csv"))
        + Files.readString(folder.resolve(out + "/summary.json"));
  }

  private static List<String> lines(String file) throws IOException {
    return Files.exists(folder.resolve(file))
        ? Files.readAllLines(folder.resolve(file))
        : List.of();
  }

  private static void resumeAndCompare(String out, int interruptions) throws IOException {
    umaxpro(out).run("run", "s.yaml", "--out", out).expectSuccess();
    assertThat(results(out)).isEqualTo(expected);
    assertThat(lines(out + "/journal.jsonl")).hasSize(RUNS);
    assertThat(lines(out + ".calls")).hasSizeBetween(RUNS, RUNS + interruptions * WORKERS);
  }

  @Test
  void survivesKillsAtRandomMoments() throws Exception {
    var random = new SplittableRandom(7);
    int kills = 6;
    for (int kill = 0; kill < kills; kill++) {
      int calls = lines("killed.calls").size() + 1 + random.nextInt(5);
      boolean whileStarting = kill == 0;
      try (Running study = umaxpro("killed").start("run", "s.yaml", "--out", "killed")) {
        Await.until(
            "the moment",
            () ->
                !study.process().isAlive()
                    || (whileStarting
                        ? Files.exists(folder.resolve("killed"))
                        : lines("killed.calls").size() >= calls));
        Thread.sleep(random.nextInt(50));
        study.process().destroyForcibly().waitFor();
      }
    }
    resumeAndCompare("killed", kills);
  }

  @Test
  void aSignalEndsItCleanly() throws Exception {
    try (Running study = umaxpro("signal").start("run", "s.yaml", "--out", "signal")) {
      Await.until("some runs", () -> lines("signal.calls").size() >= 3);
      study.process().destroy();
      assertThat(study.await().err()).contains("the same command resumes");
    }
    assertThat(umaxpro("signal").run("status", "signal").expectSuccess().out())
        .contains("Incomplete")
        .doesNotContain("failed");
    resumeAndCompare("signal", 1);
  }

  @Test
  void aSecondProcessIsTurnedAway() throws Exception {
    try (Running first = umaxpro("shared").start("run", "s.yaml", "--out", "shared")) {
      Await.until("a run", () -> !lines("shared.calls").isEmpty());
      first.signal("STOP");
      assertThat(umaxpro("shared").run("run", "s.yaml", "--out", "shared").expectExit(2).err())
          .contains("in use");
      assertThat(umaxpro("shared").run("status", "shared").expectSuccess().out())
          .contains("Running");
      first.signal("CONT");
      first.await().expectSuccess();
    }
    resumeAndCompare("shared", 0);
  }

  /**
   * A limit on the size of files tears a write just as a full disk does, and needs no privilege.
   */
  @Test
  void survivesAJournalThatCannotGrow() throws Exception {
    try (Running study = umaxpro("full").start("run", "s.yaml", "--out", "full")) {
      Await.until("a run", () -> !lines("full.calls").isEmpty());
      study.signal("STOP");
      long limit = Files.size(folder.resolve("full/journal.jsonl")) + 1500;
      Command.of(folder, Programs.require("prlimit").toString())
          .run("--pid", study.process().pid(), "--fsize=" + limit)
          .expectSuccess();
      study.signal("CONT");
      Result result = study.await().expectExit(1);
      assertThat(result.err()).contains("journal.jsonl", "Finished runs are kept");
    }
    resumeAndCompare("full", 1);
  }
}
