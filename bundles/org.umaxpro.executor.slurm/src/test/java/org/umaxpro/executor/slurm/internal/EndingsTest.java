package org.umaxpro.executor.slurm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.model.RunFailedException;

/** Endings that a test cluster takes minutes to bring about, or cannot. */
class EndingsTest {
  @TempDir Path folder;
  private List<Task> tasks;

  @BeforeEach
  void makeArray() throws IOException {
    tasks = JobArray.create(folder, List.of("a", "b", "c", "d")).tasks();
  }

  private void assertFails(String state, String reason) {
    assertThatThrownBy(() -> Endings.exitCode(tasks.get(0), state, folder))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aProgramThatSlurmStoppedHasNoResultWhateverItsExitCode() throws Exception {
    Files.writeString(tasks.get(0).file(Task.EXIT), "0\n");
    assertThat(Endings.exitCode(tasks.get(0), "", folder)).isZero();
    Files.writeString(
        tasks.get(0).file(Task.LOG),
        "slurmstepd: error: *** JOB 7 ON node CANCELLED AT 2026-01-01T10:00:00 DUE TO TIME LIMIT ***\n");
    assertFails("", "timed out at its time limit");
  }

  @Test
  void aTaskWithoutAnExitCodeIsExplainedByItsState() {
    assertFails("NODE_FAIL", "node failed");
    assertFails("OUT_OF_MEMORY", "raise 'memory'");
    assertFails("", "vanished without a result; it never started");
  }

  @Test
  void readsTheQueueWithItsRangesAndUnknownStates() {
    String name = tasks.get(0).array().name();
    JobQueue queue =
        JobQueue.parse(
            "CLUSTER: test\n"
                + name
                + "|7|0|NEW_STATE|None\n"
                + name
                + "|7|1|PENDING|PartitionTimeLimit\n"
                + name
                + "|7|2-3%1|CANCELLED|None\nother|8|2|RUNNING|None\n");
    assertThat(tasks).map(queue::isActive).containsExactly(true, true, false, false);
    assertThat(queue.state(tasks.get(3))).isEqualTo("CANCELLED");
    assertThat(queue.obstacles()).containsExactly("PartitionTimeLimit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          AssocMaxSubmitJobLimit | Job violates accounting/QOS policy (job submit limit, ...);QUEUE_FULL
          Job violates accounting/QOS policy (job submit limit, ...);MAYBE_TOO_MANY
          QOSMaxWallDurationPerJobLimit | Job violates accounting/QOS policy (job submit limit, ...);INVALID
          Batch job submission failed: Invalid job array specification;MAYBE_TOO_MANY
          Socket timed out on send/recv operation;UNCERTAIN
          Invalid account or account/partition combination specified;INVALID
          """)
  void tellsRefusalsApart(String complaint, Refusal expected) {
    assertThat(Refusal.of(complaint)).isEqualTo(expected);
  }

  @Test
  void aStepsNoticeCountsWhereverItWentUnlessItCameWithTheInput() throws Exception {
    Task task = tasks.get(0);
    Path run = Files.createDirectory(folder.resolve("run"));
    Path log = run.resolve("solver.log");
    Files.writeString(
        log,
        "error: *** STEP 7.0 ON n1 CANCELLED AT 2026-01-01T00:00:00 ***\n" + "u\n".repeat(9999));
    Files.setLastModifiedTime(log, FileTime.fromMillis(1000));
    Files.setLastModifiedTime(Files.createFile(task.file(Task.CLAIM)), FileTime.fromMillis(2000));
    Files.writeString(task.file(Task.EXIT), "0\n");
    assertThat(Endings.exitCode(task, "COMPLETED", run)).isZero();

    Files.setLastModifiedTime(log, FileTime.fromMillis(3000));
    assertThatThrownBy(() -> Endings.exitCode(task, "COMPLETED", run))
        .hasMessageEndingWith("STEP 7.0 ON n1 CANCELLED AT 2026-01-01T00:00:00");
    assertThatThrownBy(() -> Endings.exitCode(task, "PREEMPTED", run))
        .hasMessage("the SLURM task was preempted");
  }

  @Test
  void tellsTheReasonsThatNeverClearFromThoseThatDo() {
    String never =
        "MaxMemPerLimit QOSNotAllowed AccountNotAllowed QOSMinGRES QOSMinCpuNotSatisfied"
            + " QOSMaxCpuPerNode DependencyNeverSatisfied AssocGrpCPUMinutesLimit"
            + " AssocGrpBillingMinutes QOSGrpWallLimit ReservationDeleted JobHoldMaxRequeue"
            + " QOSMaxWallDurationPerJobLimit JobHeldUser InvalidQOS";
    String passing =
        "None Priority Resources Dependency JobArrayTaskLimit AssocGrpCPURunMinutesLimit"
            + " QOSGrpMemoryRunMinutes QOSMaxJobsPerUserLimit QOSMaxNodePerUserLimit"
            + " MaxJobsPerAccount AssocGrpCpuLimit Licenses Reservation";
    String queue = (never + " " + passing).replaceAll("(\\S+) ?", "a|7|0|PENDING|$1\n");

    assertThat(JobQueue.parse(queue).obstacles()).containsExactlyInAnyOrder(never.split(" "));
  }
}
