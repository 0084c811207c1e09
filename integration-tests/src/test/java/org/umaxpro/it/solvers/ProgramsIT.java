package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.it.Await;
import org.umaxpro.it.Command;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/** External programs under the local executor, through the command. */
@EnabledOnOs(OS.LINUX)
class ProgramsIT {
  @TempDir Path folder;

  /** Each run notes its process, and the first two then wait while their own file "hold" exists. */
  private void writeWaitingStudy() throws IOException {
    Files.writeString(
        folder.resolve("solve.sh"),
        """
        trap 'echo "y = -1"; exit 0' INT
        echo $$ >>"$NOTES/started"
        while [ -e "$NOTES/hold-${PWD##*-}" ]; do sleep 0.02; done
        echo "y = $1"
        """);
    Files.createFile(folder.resolve("hold-0001"));
    Files.createFile(folder.resolve("hold-0002"));
    StudyFiles.write(
        folder,
        4,
        """
        model:
          type: command
          command: [sh, solve.sh, "{{x}}"]
          files: [solve.sh]
          responses: {y: {regex: 'y = (\\S+)'}}
        execution: {workers: 2, keep: all}
        """);
  }

  /** Lets any solver that a failed test left behind come to its end. */
  @AfterEach
  void release() throws IOException {
    Files.deleteIfExists(folder.resolve("hold-0001"));
    Files.deleteIfExists(folder.resolve("hold-0002"));
  }

  private Command umaxpro() {
    return Umaxpro.in(folder).env("NOTES", folder.toString());
  }

  private List<String> started() throws IOException {
    return StudyFiles.lines(folder.resolve("started"));
  }

  private boolean hasNotedAnExitCode() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("out/executor"))) {
      return files.anyMatch(
          file -> file.toString().endsWith(".exit") && file.toFile().length() > 0);
    }
  }

  private void assertResumesWith(int starts) throws IOException {
    StudyFiles.run(umaxpro()).expectSuccess();
    Path out = folder.resolve("out");
    assertThat(StudyFiles.column(out, "y")).isEqualTo(StudyFiles.column(out, "x"));
    assertThat(started()).hasSize(starts).noneMatch(StudyFiles::isRunning);
  }

  @Test
  void afterAKillAnOrphanThatFinishedIsKeptAndOneThatHangsIsEnded() throws Exception {
    writeWaitingStudy();
    try (Command.Running first = umaxpro().start(StudyFiles.arguments())) {
      Await.until("two runs are under way", () -> started().size() == 2);
      first.signal("KILL");
      first.await();
    }
    Files.delete(folder.resolve("hold-0001"));
    Await.until(
        "one has ended", () -> started().stream().filter(StudyFiles::isRunning).count() == 1);
    Await.until("its exit code is noted", this::hasNotedAnExitCode);
    String hanging = started().stream().filter(StudyFiles::isRunning).findFirst().orElseThrow();
    try {
      Command.of(folder, "sh", "-c", "kill -s STOP " + hanging).run().expectSuccess();
      Files.delete(folder.resolve("hold-0002"));
      assertResumesWith(5);
    } finally {
      ProcessHandle.of(Long.parseLong(hanging)).ifPresent(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  void cancelEndsOrphansButNotTheRunsOfALiveStudy() throws Exception {
    writeWaitingStudy();
    try (Command.Running study = umaxpro().start(StudyFiles.arguments())) {
      Await.until("two runs are under way", () -> started().size() == 2);
      umaxpro().run("cancel", "out");
      assertThat(started()).hasSize(2).allMatch(StudyFiles::isRunning);
      study.signal("KILL");
      study.await();
    }
    umaxpro().run("cancel", "out").expectSuccess();
    assertThat(started()).noneMatch(StudyFiles::isRunning);
  }

  @Test
  void ctrlCAtATerminalFailsNoRunAndLeavesNoProcess() throws Exception {
    writeWaitingStudy();
    // A terminal signals its foreground group, in which SIGINT is never ignored.
    Command inOwnGroup =
        Command.of(
                folder,
                Programs.require("setsid").toString(),
                "env",
                "--default-signal=INT",
                Umaxpro.HOME.resolve("bin/umaxpro").toString())
            .env("UMAXPRO_CACHE", Umaxpro.HOME.resolveSibling("cache").toString())
            .env("NOTES", folder.toString());
    try (Command.Running first = inOwnGroup.start(StudyFiles.arguments())) {
      Await.until("two runs are under way", () -> started().size() == 2);
      Command.of(folder, "sh", "-c", "kill -s INT -- -" + first.process().pid())
          .run()
          .expectSuccess();
      first.await().expectExit(130);
    }
    assertThat(started()).noneMatch(StudyFiles::isRunning);
    release();
    assertResumesWith(6);
  }

  @Test
  void theCommandExampleGivesEulersLoad() throws Exception {
    Umaxpro.in(folder)
        .run("run", Umaxpro.example("command/study.yaml"), "--out", "out")
        .expectSuccess();
    Path out = folder.resolve("out");
    double[] modulus = StudyFiles.column(out, "E");
    double[] diameter = StudyFiles.column(out, "d");
    double[] load = StudyFiles.column(out, "P_cr");
    List<String> rows = Files.readAllLines(out.resolve("runs.csv"));
    assertThat(load).hasSize(32);
    for (int run = 0; run < load.length; run++) {
      double pinned =
          Math.pow(Math.PI, 3) * 1000 * modulus[run] * Math.pow(diameter[run], 4) / 64 / 4e6;
      assertThat(load[run])
          .isCloseTo(
              rows.get(run + 1).contains("fixed") ? 4 * pinned : pinned, withinPercentage(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource({"standard, $2 == \"x\" { print 2 * $1 }", "aprepro, $2 == \"x\" { print 2 * $4 }"})
  void aDakotaDriverRunsUnchanged(String format, String program) throws Exception {
    Path helper =
        Files.writeString(
            folder.resolve("simulate"), "#!/bin/sh\nLC_ALL=C awk '" + program + "' \"$1\"\n");
    assertThat(helper.toFile().setExecutable(true)).isTrue();
    Files.writeString(
        folder.resolve("driver.sh"),
        """
        #!/bin/sh
        y=$(simulate "$1")
        if [ "$y" = 0.25 ]; then echo FAIL; else echo "$y f1"; echo 1.0D+03 f2; fi >"$2"
        """);
    StudyFiles.write(
        folder,
        4,
        "model: {type: dakota-driver, command: [./driver.sh], files: [driver.sh], responses: [f1, f2], format: "
            + format
            + "}\n");
    StudyFiles.run(umaxpro()).expectExit(3);
    Path out = folder.resolve("out");
    assertThat(StudyFiles.column(out, "f1"))
        .containsExactly(
            DoubleStream.of(StudyFiles.column(out, "x"))
                .map(x -> x < 0.2 ? Double.NaN : 2 * x)
                .toArray());
    assertThat(StudyFiles.reasons(out))
        .singleElement()
        .asString()
        .contains("the driver reports a failure");
  }
}
