package org.umaxpro.executor.local.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;

@EnabledOnOs(OS.LINUX)
class LocalExecutorTest {
  @TempDir Path root;

  private RecordingBatch batch(ModelDefinition model, int runs, int workers) {
    return new RecordingBatch(model, runs, OptionalInt.of(workers), root);
  }

  private Monitor cancellingOnceThereIs(String file) {
    return cancelling(() -> Files.exists(root.resolve(file)));
  }

  private static Monitor cancelling(BooleanSupplier condition) {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return condition.getAsBoolean();
      }
    };
  }

  private void assertAllEnded(int expected) throws IOException {
    List<String> pids = Files.readAllLines(root.resolve("pids"));
    assertThat(pids).hasSize(expected);
    for (String pid : pids) {
      // A zombie that nobody has reaped yet has no program.
      assertThat(Files.exists(Path.of("/proc", pid, "exe"))).as("%s runs", pid).isFalse();
    }
  }

  @Test
  void reportsEachRunOnceFromAFreshFolder() throws IOException {
    Files.writeString(Files.createDirectories(root.resolve("run 1")).resolve("stale"), "");
    var batch = batch(new ShellModel("cat; [ $1 != 3 -a ! -e stale ] && echo $(($1 * $1))"), 5, 2);
    batch.execute(Monitor.NONE);
    assertThat(batch.results).containsOnlyKeys(1, 2, 4, 5).containsEntry(4, Map.of("y", 16.0));
    assertThat(batch.failures).containsExactly(Map.entry(3, "exit code 1"));
  }

  @Test
  void runsOneProgramAtATimeUnlessAsked() throws IOException {
    var alone = new ShellModel("mkdir ../busy && sleep 0.03 && rmdir ../busy && echo 1");
    var serial = new RecordingBatch(alone, 3, OptionalInt.empty(), root);
    serial.execute(Monitor.NONE);
    assertThat(serial.results).hasSize(3);

    var meeting = "touch here; until [ -e ../run\\ $((3 - $1))/here ]; do sleep 0.01; done; echo 1";
    var parallel = batch(new ShellModel(meeting), 2, 2);
    parallel.execute(Monitor.NONE);
    assertThat(parallel.results).hasSize(2);
  }

  @Test
  @Tag("slow")
  void aTimeoutEndsEveryProcessHoweverItHides() throws IOException {
    String script =
        """
        note() { echo $! >>../pids; }
        (sleep 100 & note)
        (setsid sleep 100 & note)
        (env -i sleep 100 & note)
        trap '' TERM
        sleep 100 & note
        echo iterating >&2
        wait
        """;
    var batch = batch(new ShellModel(script, Duration.ofSeconds(1)), 1, 1);
    // The executor asks its monitor before it looks at the time, so this holds the timeout back.
    File errors = root.resolve("run 1/stderr.txt").toFile();
    batch.execute(
        cancelling(
            () -> {
              while (errors.exists() && errors.length() == 0) {
                LockSupport.parkNanos(10_000_000);
              }
              return false;
            }));
    assertThat(batch.failures).containsExactly(Map.entry(1, "timed out after 1 s: iterating"));
    assertAllEnded(4);
  }

  @Test
  void cancellingEndsTheProgramAndReportsNothing() throws IOException {
    var batch = batch(new ShellModel("sleep 100 & echo $! >../pids; touch ../up; wait"), 3, 1);
    assertThatThrownBy(() -> batch.execute(cancellingOnceThereIs("up")))
        .isInstanceOf(CancellationException.class);
    assertThat(batch.failures).isEmpty();
    assertAllEnded(1);
  }

  @Test
  void aProgramThatGetsTheSignalBeforeUsHasNotFailed() {
    var batch = batch(new ShellModel("touch ../signalled; kill -TERM $$"), 1, 1);
    // Our own signal comes too late for the first look after the program's.
    var looks = new AtomicInteger();
    Monitor late =
        cancelling(() -> Files.exists(root.resolve("signalled")) && looks.incrementAndGet() > 1);
    assertThatThrownBy(() -> batch.execute(late)).isInstanceOf(CancellationException.class);
    assertThat(batch.failures).isEmpty();
  }

  @Test
  void aFullDiskStopsEveryWorkerAndFailsNoRun() throws IOException {
    String script =
        """
        if [ $1 = 1 ]; then echo $$ >../pids; exec sleep 100; fi
        until [ -s ../pids ]; do sleep 0.01; done
        LC_ALL=C env echo 1 >/dev/full
        """;
    var batch = batch(new ShellModel(script), 2, 2);
    assertThatThrownBy(() -> batch.execute(Monitor.NONE))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("the disk ran full");
    assertThat(batch.failures).isEmpty();
    assertAllEnded(1);
  }

  @Test
  void aResultThatCouldNotBeRecordedIsRecoveredWithoutAnotherRun() throws IOException {
    var model = new ShellModel("echo $1 >>../started; echo 7");
    var unrecorded =
        new RecordingBatch(model, 2, OptionalInt.empty(), root) {
          @Override
          public void succeeded(Run run, Map<String, Double> responses) throws IOException {
            throw new IOException("the journal cannot be written");
          }
        };
    assertThatThrownBy(() -> unrecorded.execute(Monitor.NONE)).hasMessageContaining("journal");

    var resumed = batch(model, 2, 1);
    resumed.execute(Monitor.NONE);
    assertThat(resumed.results).containsOnlyKeys(1, 2);
    assertThat(root.resolve("started")).hasContent("1\n2");
  }

  @Test
  void anUnreachableInProcessModelStopsTheBatch() {
    var calls = new AtomicInteger();
    var batch =
        batch(
            new InProcessModel() {
              @Override
              public Map<String, Double> evaluate(InputPoint point) throws RunFailedException {
                return switch (calls.incrementAndGet()) {
                  case 1 -> Map.of("y", 1.0);
                  case 2 -> throw new RunFailedException("diverged");
                  default -> throw new UncheckedIOException(new IOException("server down"));
                };
              }

              @Override
              public List<String> responses() {
                return List.of("y");
              }

              @Override
              public String fingerprint() {
                return "";
              }
            },
            9,
            1);
    assertThatThrownBy(() -> batch.execute(Monitor.NONE))
        .isInstanceOf(IOException.class)
        .hasMessage("server down");
    assertThat(batch.results).containsOnlyKeys(1);
    assertThat(batch.failures).containsExactly(Map.entry(2, "diverged"));
  }
}
