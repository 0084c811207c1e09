package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.file.Execution;
import org.umaxpro.study.internal.folder.Contents;
import org.umaxpro.study.internal.folder.JournalWriter;
import org.umaxpro.study.internal.folder.Ledger;

/** Hands unfinished runs to the executor, batch after batch, until none needs another attempt. */
public final class Campaign {
  /** If so many first runs fail, the set-up is more likely at fault than the inputs. */
  static final int TRIAL_RUNS = 5;

  private final ModelDefinition model;
  private final Execution execution;
  private final RunOptions options;
  private final Monitor monitor;

  public Campaign(ModelDefinition model, Execution execution, RunOptions options, Monitor monitor) {
    this.model = model;
    this.execution = execution;
    this.options = options;
    this.monitor = monitor;
  }

  /** Returns whether the first runs have all failed, and no other has succeeded. */
  public static boolean hasFalseStart(Ledger ledger, int retries) {
    return ledger.successes() == 0
        && IntStream.range(0, Math.min(TRIAL_RUNS, ledger.size()))
            .allMatch(run -> ledger.isSettled(run, retries));
  }

  /** Checks that runs could start from here. */
  public void verify() throws IOException {
    execution.executor().check(model);
    model.verify(monitor);
  }

  /**
   * Makes the runs that are missing.
   *
   * @param verified whether {@link #verify} has just been called
   */
  public State carryOut(Contents stored, boolean verified) throws IOException {
    Ledger ledger = stored.ledger();
    boolean anyFailed = IntStream.range(0, ledger.size()).anyMatch(ledger::hasFailed);
    // After a false start, the same command means that the user has mended something.
    Contents contents =
        anyFailed && (options.retriesFailed() || mustStop(ledger))
            ? stored.reopenFailures()
            : stored;
    int missing = ledger.unsettled(execution.retries()).length;
    if (missing < ledger.size()) {
      monitor.info(
          "reusing " + (ledger.size() - missing) + " of " + Figures.count(ledger.size(), "run"));
    }
    if (missing > 0 && !verified) {
      verify();
    }
    if (missing > 0) {
      contents.layout().clearResults();
    }
    try (var journal =
        new JournalWriter(contents.layout().journal(), contents.journal(), !isCheap())) {
      return runBatches(contents, journal);
    }
  }

  private State runBatches(Contents contents, JournalWriter journal) throws IOException {
    Ledger ledger = contents.ledger();
    Path state = contents.layout().executor(execution.executorId());
    boolean trial = needsTrial(contents);
    while (true) {
      int[] runs = ledger.unsettled(execution.retries());
      if (runs.length == 0) {
        return State.FINISHED;
      }
      if (mustStop(ledger)) {
        execution.executor().cancel(state);
        return State.STOPPED;
      }
      trial &= ledger.successes() == 0;
      int trialSize = Math.max(TRIAL_RUNS, workers().orElse(1));
      int[] chosen = trial ? Arrays.stream(runs).filter(run -> run < trialSize).toArray() : runs;
      var batch = new JournalBatch(this, contents, journal, chosen);
      execute(batch);
      if (!batch.isComplete() && !batch.isAbandoned() && !batch.needsRetries()) {
        if (options.detaches()) {
          return State.WAITING;
        }
        throw new IllegalStateException(
            "the executor '" + execution.executorId() + "' did not report every run");
      }
    }
  }

  /** Retries come after a whole batch, so a false start would show only once all had failed. */
  private boolean needsTrial(Contents contents) {
    return execution.retries() > 0
        && stopsEarly()
        && !options.detaches()
        && !Files.exists(contents.layout().executors());
  }

  private void execute(JournalBatch batch) throws IOException {
    batch.showProgress();
    try {
      execution.executor().execute(batch, batch.executorMonitor());
    } catch (CancellationException e) {
      monitor.checkCancelled();
      if (!batch.isAbandoned()) {
        throw e;
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  boolean mustStop(Ledger ledger) {
    return stopsEarly() && hasFalseStart(ledger, execution.retries());
  }

  private boolean stopsEarly() {
    return !options.keepsGoing() && !isCheap();
  }

  private boolean isCheap() {
    return model instanceof InProcessModel inProcess && inProcess.isCheap();
  }

  OptionalInt workers() {
    return options.workers().isPresent() ? options.workers() : execution.workers();
  }

  ModelDefinition model() {
    return model;
  }

  Execution execution() {
    return execution;
  }

  RunOptions options() {
    return options;
  }

  Monitor monitor() {
    return monitor;
  }
}
