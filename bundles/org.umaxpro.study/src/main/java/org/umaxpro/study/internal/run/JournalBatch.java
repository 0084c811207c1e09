package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.study.internal.definition.Execution;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Outcome;
import org.umaxpro.study.internal.folder.Store;

/** One attempt at each of some runs. A report counts only once the journal has taken it. */
final class JournalBatch implements Batch {
  private final Campaign campaign;
  private final Store store;
  private final Ledger ledger;
  private final int[] runs;
  private final int[] attempts;
  private final BitSet outstanding = new BitSet();
  private final int retries;
  private int settled;
  private int unrecorded;
  private boolean needsRetries;
  private volatile boolean abandoned;

  JournalBatch(Campaign campaign, Store store, int[] runs) {
    this.campaign = campaign;
    this.store = store;
    this.ledger = store.ledger();
    this.runs = runs;
    this.unrecorded = runs.length;
    this.attempts = Arrays.stream(runs).map(ledger::nextAttempt).toArray();
    this.retries = campaign.execution().retries();
    this.settled = ledger.size() - ledger.unsettled(retries).length;
    Arrays.stream(runs).forEach(outstanding::set);
  }

  @Override
  public ModelDefinition model() {
    return campaign.model();
  }

  @Override
  public List<Run> runs() {
    return new AbstractList<>() {
      @Override
      public Run get(int index) {
        return ledger.attempt(runs[index], attempts[index]);
      }

      @Override
      public int size() {
        return runs.length;
      }
    };
  }

  @Override
  public OptionalInt workers() {
    return campaign.workers();
  }

  @Override
  public boolean isDetached() {
    return campaign.options().detaches();
  }

  @Override
  public Path folder(Run run) {
    return store.layout().work(run);
  }

  @Override
  public Path stateFolder() {
    return store.layout().executor(campaign.execution().executorId());
  }

  @Override
  public void succeeded(Run run, Map<String, Double> responses) throws IOException {
    succeeded(run, RunOutput.of(responses));
  }

  @Override
  public void succeeded(Run run, RunOutput output) throws IOException {
    report(run, Outcome.of(ledger.responses(), store.manifest().outputs().curves(), output));
  }

  @Override
  public void failed(Run run, String reason) throws IOException {
    report(run, Outcome.failure(reason));
  }

  private void report(Run run, Outcome outcome) throws IOException {
    int index = run.number() - 1;
    if (!take(index)) {
      return;
    }
    store.record(index, run.attempt(), outcome);
    count(index, outcome);
    Execution.Keep keep = campaign.execution().keep();
    if (model() instanceof ExternalModel
        && (keep == Execution.Keep.NONE
            || (keep == Execution.Keep.FAILED && outcome.succeeded()))) {
      try {
        DurableFiles.deleteTree(folder(run));
      } catch (IOException e) {
        campaign.monitor().warning("cannot remove " + folder(run) + ": " + e.getMessage());
      }
    }
  }

  /** Lets only the first report of a run through. */
  private synchronized boolean take(int run) {
    boolean first = outstanding.get(run);
    outstanding.clear(run);
    return first;
  }

  private synchronized void count(int run, Outcome outcome) {
    unrecorded--;
    if (ledger.isSettled(run, retries)) {
      settled++;
    } else {
      needsRetries = true;
    }
    if (!outcome.succeeded()) {
      synchronized (ledger) {
        abandoned = abandoned || campaign.mustStop(ledger);
      }
    }
    showProgress();
  }

  synchronized void showProgress() {
    campaign.monitor().progress("Running", settled, ledger.size());
  }

  synchronized boolean isComplete() {
    return unrecorded == 0;
  }

  synchronized boolean needsRetries() {
    return needsRetries;
  }

  /** Returns whether the executor was told to end because the first runs all failed. */
  boolean isAbandoned() {
    return abandoned;
  }

  Monitor executorMonitor() {
    Monitor outer = campaign.monitor();
    return new Monitor() {
      @Override
      public void warning(String message) {
        outer.warning(message);
      }

      @Override
      public void info(String message) {
        outer.info(message);
      }

      @Override
      public boolean isCancelled() {
        return abandoned || outer.isCancelled();
      }
    };
  }
}
