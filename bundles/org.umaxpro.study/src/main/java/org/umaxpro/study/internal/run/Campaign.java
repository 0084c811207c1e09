package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.StudyStatus.State;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Execution;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Store;

/** Hands unfinished runs to the executor, batch after batch, until none needs another attempt. */
public final class Campaign {
  /** If so many first runs fail, the set-up is more likely at fault than the inputs. */
  static final int TRIAL_RUNS = 5;

  private final ModelDefinition model;
  private final Execution execution;
  private final RunOptions options;
  private final Monitor monitor;
  private boolean verified;
  private boolean begun;

  public Campaign(ModelDefinition model, Execution execution, RunOptions options, Monitor monitor) {
    this.model = model;
    this.execution = execution;
    this.options = options;
    this.monitor = monitor;
  }

  /** Returns whether the first runs have all failed, and no other has succeeded. */
  public static boolean hasFalseStart(Ledger ledger, int retries) {
    return ledger.successes() == 0
        && ledger.size() > 0
        && IntStream.range(0, Math.min(TRIAL_RUNS, ledger.size()))
            .allMatch(run -> ledger.isSettled(run, retries));
  }

  /** Checks, once, that runs could start from here. */
  public void verify() throws IOException {
    if (!verified) {
      execution.executor().check(model);
      model.verify(monitor);
      verified = true;
    }
  }

  /** Makes those of the wanted runs that are missing. */
  State carryOut(Store store, IntPredicate wanted) throws IOException {
    if (!begun) {
      begin(store);
      begun = true;
    }
    Ledger ledger = store.ledger();
    boolean trial = needsTrial(store);
    while (true) {
      int[] runs = Arrays.stream(ledger.unsettled(execution.retries())).filter(wanted).toArray();
      if (runs.length == 0) {
        return State.FINISHED;
      }
      if (mustStop(ledger)) {
        execution.executor().cancel(store.layout().executor(execution.executorId()));
        return State.STOPPED;
      }
      verify();
      store.prepareForRuns();
      trial &= ledger.successes() == 0;
      int trialEnd = Math.max(Math.max(TRIAL_RUNS, workers().orElse(1)), runs[0] + 1);
      var batch =
          new JournalBatch(
              this,
              store,
              trial ? Arrays.stream(runs).filter(run -> run < trialEnd).toArray() : runs);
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

  private void begin(Store store) throws IOException {
    Ledger ledger = store.ledger();
    // After a false start, the same command means that the user has mended something.
    if (IntStream.range(0, ledger.size()).anyMatch(ledger::hasFailed)
        && (options.retriesFailed() || mustStop(ledger))) {
      store.reopenFailures();
    }
    int reused = ledger.size() - ledger.unsettled(execution.retries()).length;
    if (reused > 0) {
      monitor.info("reusing " + reused + " of " + Figures.count(ledger.size(), "run"));
    }
  }

  /** Counts the runs that the executor has under way outside this process. */
  public int countActive(Store store) throws IOException {
    return execution.executor().countActive(store.layout().executor(execution.executorId()));
  }

  /** Records the runs that the executor finished earlier, and starts none. */
  public void collect(Store store) throws IOException {
    int[] runs = store.ledger().unsettled(execution.retries());
    if (runs.length > 0) {
      execution.executor().collect(new JournalBatch(this, store, runs), monitor.withoutProgress());
    }
  }

  /** Retries come after a whole batch, so a false start would show only once all had failed. */
  private boolean needsTrial(Store store) {
    return execution.retries() > 0
        && stopsEarly()
        && !options.detaches()
        && !Files.exists(store.layout().executors());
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
    return !options.keepsGoing() && !isCheap(model);
  }

  public static boolean isCheap(ModelDefinition model) {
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
