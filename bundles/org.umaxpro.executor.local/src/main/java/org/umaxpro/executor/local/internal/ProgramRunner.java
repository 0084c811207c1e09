package org.umaxpro.executor.local.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.run.Attempts;
import org.umaxpro.internal.run.ExternalRuns;
import org.umaxpro.internal.run.Pauses;

/**
 * Makes one run of an external model: writes its input, waits for its program, reads its output.
 */
final class ProgramRunner {
  private static final long POLL_MILLIS = 20;

  /** Exit codes after SIGHUP, SIGINT and SIGTERM, and after Ctrl-C on Windows. */
  private static final Set<Integer> ASKED_TO_STOP = Set.of(129, 130, 143, 0xC000013A);

  private static final long MILLIS_FOR_OUR_SIGNAL = 1000;
  private static final long MILLIS_FOR_A_SHARED_TERMINAL = 200;

  private final Batch batch;
  private final ExternalModel model;
  private final Tickets tickets;
  private final Launcher launcher = new Launcher();

  ProgramRunner(Batch batch, ExternalModel model, Tickets tickets) {
    this.batch = batch;
    this.model = model;
    this.tickets = tickets;
  }

  RunOutput run(Run run, Monitor monitor) throws IOException, RunFailedException {
    Path folder = batch.folder(run);
    Invocation invocation = ExternalRuns.prepare(model, run, folder);
    Tickets.Ticket ticket = tickets.issue(Attempts.identity(model, run));
    Process process = launcher.start(invocation, folder, ticket.tag(), tickets.exitFile(ticket));
    boolean succeeded = false;
    try {
      tickets.noteProcess(ticket, process.toHandle());
      await(process, invocation.timeout(), folder, monitor);
      awaitOwnSignal(process.exitValue(), monitor);
      RunOutput responses = ExternalRuns.collect(model, folder, process.exitValue());
      succeeded = true;
      return responses;
    } finally {
      if (!succeeded) {
        // Without its ticket, nothing that the program writes as it dies can be taken for a result.
        try {
          tickets.revoke(ticket);
        } finally {
          new ProcessTree(ticket.tag(), Optional.of(process.toHandle())).end();
        }
        tickets.remove(ticket);
      }
    }
  }

  private static void await(Process process, Optional<Duration> limit, Path folder, Monitor monitor)
      throws RunFailedException {
    long start = System.nanoTime();
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        monitor.checkCancelled();
        if (limit.isPresent() && System.nanoTime() - start > limit.get().toNanos()) {
          throw new RunFailedException(ExternalRuns.timedOut(limit.get(), folder));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      monitor.checkCancelled();
    }
  }

  /**
   * A signal to a whole group of processes may end the program before this JVM has handled it. Such
   * a run was cut short, whatever its exit code says.
   */
  private void awaitOwnSignal(int exitCode, Monitor monitor) {
    if (ASKED_TO_STOP.contains(exitCode)) {
      Pauses.pause(Duration.ofMillis(MILLIS_FOR_OUR_SIGNAL), monitor);
    } else if (!launcher.shieldsFromTerminal()) {
      Pauses.pause(Duration.ofMillis(exitCode == 0 ? 0 : MILLIS_FOR_A_SHARED_TERMINAL), monitor);
    }
  }
}
