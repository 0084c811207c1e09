package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Await;
import org.umaxpro.it.Command;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Format1;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/** The executor slurm on a real cluster, through the command. */
class SlurmIT {
  /** Notes its start, and waits while "hold" exists. A signal makes it print a wrong result. */
  private static final String SOLVER =
      """
      trap 'echo "y = -1"; exit 0' TERM
      echo "$1" >>"$NOTES/started"
      while [ -e "$NOTES/hold" ] || [ -e "$NOTES/hold-$1" ]; do sleep 0.05; done
      echo "y = $1"
      """;

  private static Cluster cluster;
  private Path folder;
  private Path out;

  @BeforeAll
  static void placeCluster(@TempDir Path scratch) {
    cluster = new Cluster(scratch);
  }

  @AfterAll
  static void stopCluster() throws IOException {
    cluster.close();
  }

  @BeforeEach
  void makeAwkwardFolder(@TempDir Path scratch) throws Exception {
    cluster.start();
    folder = Files.createDirectories(scratch.resolve("it's \"100%a\" $(false) `x` ü"));
    out = folder.resolve("out");
    Files.createDirectories(folder.resolve("bin"));
  }

  @AfterEach
  void emptyQueue() throws Exception {
    if (cluster.isStarted()) {
      cluster.cancelAll();
    }
  }

  private Command umaxpro() {
    return cluster
        .connect(Umaxpro.in(folder))
        .env("NOTES", folder.toString())
        .env("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
  }

  private void writeStudy(int runs, String solver, String modelKeys, String executionKeys)
      throws IOException {
    Files.writeString(folder.resolve("solve.sh"), solver);
    StudyFiles.write(
        folder,
        runs,
        "model: {type: command, command: [sh, solve.sh, '{{x}}', 'a b; $HOME ''\"*'], files: [solve.sh],"
            + " responses: {y: {regex: 'y = (\\S+)'}}"
            + modelKeys
            + "}\n"
            + "execution: {executor: slurm, poll: 500ms"
            + executionKeys
            + "}\n");
  }

  /** Puts a script before one of SLURM's commands, which it can call as $REAL. */
  private Path intercept(String program, String script) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bin").resolve(program),
            "#!/bin/sh\nREAL=" + Programs.require(program) + "\n" + script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private List<String> notes(String name) throws IOException {
    return StudyFiles.lines(folder.resolve(name));
  }

  private void assertEachRanOnce(int runs) throws IOException {
    assertThat(StudyFiles.column(out, "y")).hasSize(runs).isEqualTo(StudyFiles.column(out, "x"));
    assertThat(notes("started")).hasSize(runs).doesNotHaveDuplicates();
  }

  @Test
  void calculixGivesTheLocalResultsOverSeveralArrays() throws Exception {
    Programs.require("ccx");
    Files.copy(Umaxpro.example("calculix-cantilever/beam.inp"), folder.resolve("beam.inp"));
    // Only the runs are compared, and fitting surrogates would take longer than making them.
    String study =
        Files.readString(Umaxpro.example("calculix-cantilever/study.yaml"))
            .replace("surrogate: true", "surrogate: false");
    Path local = Files.writeString(folder.resolve("local.yaml"), study);
    Files.writeString(folder.resolve("study.yaml"), study + "execution: {executor: slurm}\n");
    assertThat(
            StudyFiles.run(umaxpro(), "-n", 12)
                .expectSuccess()
                .err()
                .lines()
                .filter(l -> l.contains("SLURM job")))
        .hasSize(3);
    umaxpro().run("run", local, "-n", 12, "--out", "local").expectSuccess();
    assertThat(out.resolve("runs.csv")).hasSameTextualContentAs(folder.resolve("local/runs.csv"));
  }

  @Test
  void bucklingIsSolvedAgainOnTheNode() throws Exception {
    Programs.require("ccx");
    String overloaded =
        CalculixIT.pull("*STEP\n*BUCKLE\n1", "{{-(3.5 - sqrt(9.25)) / 8 / (0.3 + x / 10)}}", "");
    Files.writeString(
        folder.resolve("m.inp"),
        CalculixIT.CUBE.replace("{{E}}", "1") + CalculixIT.HELD + overloaded);
    StudyFiles.write(
        folder,
        2,
        """
        model: {type: calculix, deck: m.inp, responses: {y: {result: buckling, mode: 1}}}
        execution: {executor: slurm, poll: 500ms}
        """);
    StudyFiles.run(umaxpro()).expectSuccess();

    assertThat(StudyFiles.column(out, "y")[0])
        .isCloseTo(0.3 + StudyFiles.column(out, "x")[0] / 10, within(1e-5));
  }

  @Test
  void detachesThrottlesPassesOptionsOnAndCollectsLater() throws Exception {
    String checks =
        "[ \"$2\" = 'a b; $HOME '\\''\"*' ] && [ \"$LOADED,$OMP_NUM_THREADS\" = yes,2 ] || exit 9\n";
    writeStudy(
        7,
        checks + SOLVER,
        "",
        ", partition: short, account: lab, time: 90s, memory: 0.25G, cpus: 2, max_parallel: 4, setup: [export LOADED=yes, cd /], options: [--comment=my study]");
    Path hold = Files.createFile(folder.resolve("hold"));
    StudyFiles.run(umaxpro(), "--detach").expectSuccess();
    Await.until("four have started", () -> notes("started").size() == 4);
    StudyFiles.run(umaxpro(), "--detach").expectSuccess();
    assertThat(cluster.queue("%P %a %l %m %C %k"))
        .hasSize(7)
        .containsOnly("short lab 2:00 256M 2 my study");
    assertThat(cluster.queue("%T")).filteredOn("RUNNING"::equals).hasSize(4);
    assertThat(Tree.number(Json.parse(umaxpro().run("status", "out", "--json").out()), "active"))
        .isEqualTo(7);

    Files.delete(hold);
    cluster.awaitEmptyQueue();
    // By the time the user is back, squeue has forgotten the jobs, and they want another response.
    Folders.edit(
        folder.resolve("study.yaml"), "responses: \\{", "responses: {z: {regex: '= (.+)'}, ");
    intercept("squeue", "exit 0\n");
    StudyFiles.run(umaxpro()).expectSuccess();
    assertEachRanOnce(7);
  }

  @Test
  void eachDetachedCallCollectsABatchOfAdaptiveAndSubmitsTheNext() throws Exception {
    Files.writeString(folder.resolve("solve.sh"), SOLVER);
    Files.writeString(
        folder.resolve("study.yaml"),
        """
        variables: {x: {distribution: normal, mean: 0, std: 1}}
        model: {type: command, command: [sh, solve.sh, '{{x}}'], files: [solve.sh], responses: {y: {regex: 'y = (.+)'}}}
        analysis: {failure: {high: y > 3}}
        reliability: {method: adaptive, batch: 5}
        execution: {executor: slurm, poll: 500ms}
        """);
    Object summary;
    int calls = 0;
    do {
      assertThat(++calls).isLessThan(6);
      cluster.awaitEmptyQueue();
      summary = Json.parse(StudyFiles.run(umaxpro(), "--detach", "--json").expectSuccess().out());
    } while (Tree.text(summary, "state").equals("waiting"));

    assertThat(calls).isGreaterThan(2);
    assertThat(Tree.text(summary, "state")).isEqualTo("finished");
    assertThat(Tree.number(summary, "failure", "high", "answer", "value"))
        .isCloseTo(1.3498980316e-3, withinPercentage(10));
    assertEachRanOnce((int) Tree.number(summary, "runs", "total"));
  }

  /** The interceptor kills umaxpro, which is the parent of the script around sbatch. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kill -9 $UMAXPRO $PPID",
        "submit \"$@\" >/dev/null; kill -9 $UMAXPRO $PPID",
        "kill -9 $UMAXPRO; until [ -e \"$NOTES/resumed\" ]; do sleep 0.05; done; submit \"$@\""
      })
  void aKillDuringSubmissionSubmitsNothingTwice(String moment) throws Exception {
    writeStudy(7, SOLVER, "", "");
    intercept(
        "sbatch",
        """
        submit() { $REAL "$@" && echo >>"$NOTES/submitted"; }
        UMAXPRO=$(cut -d' ' -f4 /proc/$PPID/stat)
        if mkdir "$NOTES/once" 2>/dev/null; then %s; else submit "$@"; fi
        """
            .formatted(moment));
    StudyFiles.run(umaxpro()).expectExit(137);
    try (Command.Running resumed = umaxpro().start(StudyFiles.arguments())) {
      Await.until(
          "it waits or ends",
          () -> resumed.err().contains("waiting for the sbatch") || !resumed.process().isAlive());
      Files.createFile(folder.resolve("resumed"));
      resumed.await().expectSuccess();
    }
    assertEachRanOnce(7);
    assertThat(notes("submitted")).hasSize(2);
  }

  @Test
  void keepsWithinASubmitLimitAndOutlastsASilentScheduler() throws Exception {
    writeStudy(6, SOLVER, "", "");
    // Real limits need an accounting database, so this refuses as sbatch then does.
    intercept(
        "sbatch",
        """
        for word; do case $word in --array=0-*) last=${word#*0-} ;; esac; done
        if [ $((last + 1 + $(%s -h -r | wc -l))) -le 3 ]; then exec $REAL "$@"; fi
        echo >>"$NOTES/refused"
        echo "sbatch: error: QOSMaxSubmitJobPerUserLimit" >&2
        echo "sbatch: error: Batch job submission failed: Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)" >&2
        exit 1
        """
            .formatted(Programs.require("squeue")));
    // Runs that end at once are collected from their files, with no question to the scheduler.
    Files.createFile(folder.resolve("hold"));
    intercept(
        "squeue",
        """
        case $* in *--name=*) rm "$NOTES/hold" 2>/dev/null && echo Socket timed out >&2 && exit 1 ;; esac
        exec $REAL "$@"
        """);
    assertThat(StudyFiles.run(umaxpro()).expectSuccess().err())
        .contains("Socket timed out; trying again");
    assertThat(notes("refused")).isNotEmpty();
    assertEachRanOnce(6);
  }

  @Test
  void everyWayToEndBadlyHasItsReason() throws Exception {
    String fates =
        "case $1 in 0.1) echo no licence >&2; exit 4 ;; 0.3) sleep 99 ;; 0.5) kill -9 $(cut -d' ' -f4 /proc/$PPID/stat) ;; esac\n";
    writeStudy(5, fates + SOLVER, ", timeout: 3s", "");
    Files.createFile(folder.resolve("hold-0.7"));
    StudyFiles.run(umaxpro()).expectExit(3);
    assertThat(StudyFiles.reasons(out))
        .satisfiesExactlyInAnyOrder(
            reason -> assertThat(reason).isEqualTo("exit code 4: no licence"),
            reason -> assertThat(reason).startsWith("timed out after 3 s"),
            reason -> assertThat(reason).startsWith("timed out after 3 s"),
            reason -> assertThat(reason).startsWith("the SLURM task vanished without a result"));
  }

  @Test
  void cancellingKeepsWhatHadFinishedAndFailsTheRest() throws Exception {
    writeStudy(
        5,
        "[ -e \"$NOTES/first\" ] && touch \"$NOTES/hold\"; touch \"$NOTES/first\"\n" + SOLVER,
        "",
        ", max_parallel: 1");
    StudyFiles.run(umaxpro(), "--detach").expectSuccess();
    Await.until("the second run waits", () -> notes("started").size() == 2);
    assertThat(umaxpro().run("cancel", "out").expectSuccess().out()).contains("4 runs");
    cluster.awaitEmptyQueue();
    StudyFiles.run(umaxpro()).expectExit(3);
    assertThat(StudyFiles.reasons(out)).hasSize(4).containsOnly("the SLURM task was cancelled");
    assertThat(notes("started")).hasSize(2);
  }

  @Test
  void mistakesInTheExecutionSectionAreExplained() throws Exception {
    writeStudy(2, SOLVER, "", ", partition: nowhere");
    assertThat(StudyFiles.run(umaxpro()).expectExit(2).err())
        .contains("invalid partition specified: nowhere");
    writeStudy(2, SOLVER, "", ", setup: [no-module load ccx]");
    StudyFiles.run(umaxpro()).expectExit(3);
    assertThat(StudyFiles.reasons(out))
        .hasSize(2)
        .allMatch(reason -> reason.endsWith("this set-up command failed: no-module load ccx"));
    assertThat(notes("started")).isEmpty();
  }

  @Test
  void aPreemptedOrSignalledProgramHasNoResultAlthoughItExitsWith0() throws Exception {
    Files.writeString(folder.resolve("step.sh"), SOLVER.replace("TERM", "TERM INT"));
    writeStudy(
        3,
        """
        case $1 in
          0.1*) srun sh "$NOTES/step.sh" "$1" ;;
          0.5) srun sh "$NOTES/step.sh" "$1" 2>solver.log ;;
          *) echo $SLURM_JOB_ID >"$NOTES/plain"; exec sh "$NOTES/step.sh" "$1" ;;
        esac
        """,
        "",
        ", memory: 100M");
    Files.createFile(folder.resolve("hold"));

    try (Command.Running running = umaxpro().start(StudyFiles.arguments())) {
      Await.until("all have started", () -> notes("started").size() == 3);
      cluster
          .command("scancel", "--full", "--signal=INT")
          .run(notes("plain").get(0))
          .expectSuccess();
      Await.until("the signalled task has ended", () -> cluster.queue("%i").size() == 2);
      cluster
          .command("sbatch", "--partition=urgent", "--cpus-per-task=16", "--output=/dev/null")
          .run("--wrap=true")
          .expectSuccess();
      running.await().expectExit(3);
    }

    assertThat(StudyFiles.reasons(out))
        .satisfiesExactlyInAnyOrder(
            reason -> assertThat(reason).contains("preempted"),
            reason -> assertThat(reason).contains("preempted"),
            reason -> assertThat(reason).endsWith("the SLURM task was sent the signal INT"));
  }

  @Test
  void waitsForAResultThatShowsLateAndSaysWhatItIgnores() throws Exception {
    StudyFiles.write(
        folder,
        2,
        """
        model: {type: command, command: ['true'], responses: {y: {file: y.txt, regex: '(.+)'}}}
        execution: {executor: slurm, options: [--signal=USR1@60]}
        """);
    // The files show only once umaxpro has twice been told that the jobs have ended.
    intercept(
        "squeue",
        """
        $REAL "$@" | tee "$NOTES/queue"
        if [ "$(grep -c COMPLETED "$NOTES/queue")" = 2 ] && ! mkdir "$NOTES/once" 2>/dev/null; then
          for run in "$NOTES"/out/work/run-*; do echo 1 >"$run/y.txt"; done
        fi
        """);

    assertThat(StudyFiles.run(umaxpro().env("SBATCH_CLUSTERS", "other")).expectSuccess().err())
        .contains("SBATCH_CLUSTERS is 'other', but is ignored", "--signal and SBATCH_SIGNAL are");
    assertThat(StudyFiles.column(out, "y")).containsExactly(1, 1);
  }

  @Test
  void stopsWithSbatchsWordsWhenNotOneTaskMayBeSubmitted() throws Exception {
    writeStudy(2, SOLVER, "", "");
    intercept("sbatch", "echo 'sbatch: error: AssocMaxSubmitJobLimit' >&2; exit 1\n");

    assertThat(StudyFiles.run(umaxpro()).expectExit(1).err())
        .containsPattern("SLURM takes not even one run.*AssocMaxSubmitJobLimit");
  }

  @Test
  void foldersOfRelease1OpenResumeAndGrow() throws Exception {
    Path study = Format1.copy("slurm", folder);
    Format1.run(study, "results");
    Format1.assertHasStoredRuns("slurm", study.resolve("results"), 0);

    umaxpro().run("run", "slurm/study.yaml", "--out", "slurm/interrupted").expectSuccess();
    assertThat(notes("started")).hasSize(2);
    umaxpro().run("extend", "slurm/interrupted", "--add", 2).expectSuccess();

    assertThat(notes("started")).hasSize(4);
    Format1.assertHasStoredRuns("slurm", study.resolve("interrupted"), 2);
  }

  @Test
  void anotherExecutorFirstCollectsWhatSlurmHadFinished() throws Exception {
    Path study = Format1.copy("slurm", folder);
    Folders.edit(study.resolve("study.yaml"), "execution:.*", "");

    umaxpro().run("run", "slurm/study.yaml", "--out", "slurm/interrupted").expectSuccess();

    assertThat(notes("started")).hasSize(2);
    Format1.assertHasStoredRuns("slurm", study.resolve("interrupted"), 0);
  }
}
