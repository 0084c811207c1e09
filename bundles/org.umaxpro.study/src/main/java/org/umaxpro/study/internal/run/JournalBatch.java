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
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.Run;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.study.internal.file.Execution;
import org.umaxpro.study.internal.folder.Contents;
import org.umaxpro.study.internal.folder.JournalFormat;
import org.umaxpro.study.internal.folder.JournalWriter;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Outcome;

/** One attempt at each of some runs. A report counts only once the journal has taken it. */
final class JournalBatch implements Batch {
  private final Campaign campaign;
  private final Layout layout;
  private final Ledger ledger;
  private final JournalWriter journal;
  private final JournalFormat format;
  private final int[] runs;
  private final int[] attempts;
  private final BitSet outstanding = new BitSet();
  private final int retries;
  private int settled;
  private boolean needsRetries;
  private volatile boolean abandoned;

  JournalBatch(Campaign campaign, Contents contents, JournalWriter journal, int[] runs) {
    this.campaign = campaign;
    this.layout = contents.layout();
    this.ledger = contents.ledger();
    this.journal = journal;
    this.format = new JournalFormat(ledger.variables(), ledger.responses());
    this.runs = runs;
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
        int run = runs[index];
        return Run.of(
            run + 1, attempts[index], InputPoint.of(ledger.variables(), ledger.inputs(run)));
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
    return layout.work(run);
  }

  @Override
  public Path stateFolder() {
    return layout.executor(campaign.execution().executorId());
  }

  @Override
  public void succeeded(Run run, Map<String, Double> responses) throws IOException {
    report(run, Outcome.of(ledger.responses(), responses::get));
  }

  @Override
  public void failed(Run run, String reason) throws IOException {
    report(run, Outcome.failure(reason));
  }

  private void report(Run run, Outcome outcome) throws IOException {
    enter(
        run.number() - 1,
        outcome,
        format.line(run.number(), run.attempt(), run.point().values(), outcome));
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

  private synchronized void enter(int run, Outcome outcome, byte[] line) throws IOException {
    if (!outstanding.get(run)) {
      return;
    }
    journal.append(line);
    outstanding.clear(run);
    ledger.apply(run, outcome);
    if (ledger.isSettled(run, retries)) {
      settled++;
    } else {
      needsRetries = true;
    }
    abandoned |= !outcome.succeeded() && campaign.mustStop(ledger);
    showProgress();
  }

  synchronized void showProgress() {
    campaign.monitor().progress("Running", settled, ledger.size());
  }

  synchronized boolean isComplete() {
    return outstanding.isEmpty();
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
