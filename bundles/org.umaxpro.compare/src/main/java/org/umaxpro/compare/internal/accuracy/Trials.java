package org.umaxpro.compare.internal.accuracy;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.internal.parallel.Parallel;

/** Draws every design of a plan, runs it, and keeps its estimates. */
final class Trials {
  private final Plan plan;
  private final Optional<Predictions> predictions;

  /** By cell, then by response and slot, then by repeat; NaN where a design gave no estimate. */
  private final double[][][] estimates;

  /** Guarded by this, as are the reasons. */
  private final long[] failedRuns;

  private final FirstReason runFailure = new FirstReason();
  private final FirstReason fitFailure = new FirstReason();

  /** Keeps the reason of the earliest task, whichever thread reports first. */
  private static final class FirstReason {
    private int task = Integer.MAX_VALUE;
    private String text = "";

    synchronized void offer(int from, String reason) {
      if (from < task) {
        task = from;
        text = reason;
      }
    }

    synchronized String text() {
      return text;
    }
  }

  Trials(Plan plan, Optional<Predictions> predictions) {
    this.plan = plan;
    this.predictions = predictions;
    estimates =
        new double[plan.cells.size()][plan.problem.responses().size() * plan.slots()][plan.repeats];
    failedRuns = new long[plan.cells.size()];
  }

  /** Goes through all cells in each repeat, so that the time left can be told from the start. */
  void run(Monitor monitor) {
    int total = plan.cells.size() * plan.repeats;
    var done = new AtomicInteger();
    Monitor inner = monitor.withoutProgress();
    Parallel.forEach(
        total,
        plan.threads,
        monitor,
        task -> {
          run(task, inner);
          monitor.progress("Comparing", done.incrementAndGet(), total);
        });
  }

  private void run(int task, Monitor monitor) {
    int cell = task % plan.cells.size();
    int repeat = task / plan.cells.size();
    SampleRequest request = plan.request(plan.cells.get(cell), repeat);
    Design design = plan.cells.get(cell).sampler().sample(request, monitor);
    var sample = new Sample(plan.problem, design, plan.activeColumns(repeat), monitor);
    record(task, cell, sample.failures());
    for (int r = 0; r < plan.problem.responses().size(); r++) {
      double[] sorted = sample.sortedValues(r);
      int slot = r * plan.slots();
      for (Statistic statistic : plan.statistics) {
        estimates[cell][slot++][repeat] = statistic.of(sorted);
      }
      if (predictions.isPresent()) {
        try {
          estimates[cell][slot][repeat] =
              predictions.get().error(sample, r, request.seed(), monitor);
        } catch (InvalidInputException e) {
          estimates[cell][slot][repeat] = Double.NaN;
          fitFailure.offer(task, String.valueOf(e.getMessage()));
        }
      }
    }
  }

  private synchronized void record(int task, int cell, Failures failures) {
    failedRuns[cell] += failures.failed();
    if (failures.failed() > 0) {
      runFailure.offer(task, failures.firstReason());
    }
  }

  /** Returns the estimates of the designs that gave one. */
  double[] estimates(int cell, int response, int slot) {
    return Arrays.stream(estimates[cell][response * plan.slots() + slot])
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  synchronized long failedRuns(int cell) {
    return failedRuns[cell];
  }

  synchronized Failures failures() {
    long points = plan.cells.stream().mapToLong(cell -> cell.request().size()).sum();
    return new Failures(points * plan.repeats, Arrays.stream(failedRuns).sum(), runFailure.text());
  }

  /** Says why some design allowed no surrogate; empty if all did. */
  String fitFailure() {
    return fitFailure.text();
  }
}
