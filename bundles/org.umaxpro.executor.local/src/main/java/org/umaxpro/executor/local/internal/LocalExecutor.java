package org.umaxpro.executor.local.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.execution.RunExecutor;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.parallel.Parallel;

/** Shares a batch out among worker threads. */
final class LocalExecutor implements RunExecutor {
  @FunctionalInterface
  private interface Attempt {
    RunOutput make(Run run) throws IOException, RunFailedException;
  }

  @Override
  public void check(ModelDefinition model) {
    if (model instanceof ExternalModel external) {
      external.checkInstalled();
    } else if (!(model instanceof InProcessModel)) {
      throw new InvalidInputException(
          "the model " + model.getClass().getName() + " is neither in-process nor external");
    }
  }

  @Override
  public void execute(Batch batch, Monitor monitor) throws IOException {
    if (batch.isDetached()) {
      throw new InvalidInputException(
          "the executor 'local' cannot detach, as nothing would be left to make the runs; run"
              + " without detaching, or choose a cluster in the study's execution section");
    }
    var stop = new Stop(monitor);
    if (batch.model() instanceof InProcessModel model && model.isCheap()) {
      int workers = batch.workers().orElse(Parallel.defaultThreads());
      runAll(batch, batch.runs(), workers, stop, run -> model.evaluateOutput(run.point()));
    } else if (batch.model() instanceof InProcessModel model) {
      try (var interrupter = new Interrupter(stop)) {
        runAll(
            batch,
            batch.runs(),
            batch.workers().orElse(1),
            stop,
            run -> interrupter.evaluate(model, run.point()));
      }
    } else if (batch.model() instanceof ExternalModel model) {
      var tickets = new Tickets(batch.stateFolder());
      List<Run> left = Orphans.settle(batch, model, tickets);
      // A solver may use every core, much memory or the only licence.
      int workers = batch.workers().orElse(1);
      var runner = new ProgramRunner(batch, model, tickets);
      runAll(batch, left, workers, stop, run -> runner.run(run, stop));
      tickets.removeAll();
    } else {
      check(batch.model());
    }
  }

  @Override
  public void collect(Batch batch, Monitor monitor) throws IOException {
    if (batch.model() instanceof ExternalModel model) {
      Orphans.settle(batch, model, new Tickets(batch.stateFolder()));
    }
  }

  @Override
  public int cancel(Path stateFolder) throws IOException {
    return Orphans.end(new Tickets(stateFolder));
  }

  private static void runAll(Batch batch, List<Run> runs, int workers, Stop stop, Attempt attempt)
      throws IOException {
    try {
      Parallel.forEach(
          runs.size(),
          workers,
          stop,
          index -> {
            try {
              report(batch, runs.get(index), attempt, stop);
            } catch (IOException e) {
              throw stop.because(new UncheckedIOException(e));
            } catch (RuntimeException e) {
              throw stop.because(e);
            }
          });
    } catch (RuntimeException e) {
      RuntimeException first = stop.because(e);
      if (first instanceof UncheckedIOException unchecked) {
        // An interrupt closes channels, which is a cancellation and no fault of the disk.
        stop.checkCaller();
        throw unchecked.getCause();
      }
      throw first;
    }
  }

  private static void report(Batch batch, Run run, Attempt attempt, Monitor monitor)
      throws IOException {
    try {
      batch.succeeded(run, attempt.make(run));
    } catch (RunFailedException e) {
      monitor.checkCancelled();
      batch.failed(run, e.reason());
    }
  }
}
