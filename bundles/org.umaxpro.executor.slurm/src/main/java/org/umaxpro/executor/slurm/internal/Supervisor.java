package org.umaxpro.executor.slurm.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.execution.Batch;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Run;
import org.umaxpro.internal.run.Attempts;
import org.umaxpro.internal.run.Pauses;
import org.umaxpro.internal.text.Figures;

/** Sees one batch through: takes over what was submitted before, submits the rest, and collects. */
final class Supervisor {
  private static final Duration SHORTEST_POLL = Duration.ofSeconds(1);
  private static final Duration OUTAGE = Duration.ofMinutes(30);
  private static final int LOOKS_AT_FILES_PER_POLL = 4;

  private final Batch batch;
  private final ExternalModel model;
  private final SlurmSettings settings;
  private final Monitor monitor;
  private final Slurm slurm;
  private final Collector collector;
  private final Set<String> warned = new HashSet<>();
  private final long start = System.nanoTime();
  private long lastAnswer = start;

  Supervisor(Batch batch, ExternalModel model, SlurmSettings settings, Monitor monitor) {
    this.batch = batch;
    this.model = model;
    this.settings = settings;
    this.monitor = monitor;
    this.slurm = new Slurm(monitor);
    // With the default poll, this is the minute for which NFS may cache a folder's content.
    this.collector = new Collector(batch, model, settings.poll().multipliedBy(2));
  }

  void run() throws IOException {
    try {
      supervise();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Records what has succeeded, and submits nothing. It works where SLURM cannot be asked, too. */
  void handOver() throws IOException {
    var runs = new Attempts(model, batch.runs());
    for (JobArray array : JobArray.all(batch.stateFolder())) {
      collector.adopt(array, runs);
    }
    JobQueue queue;
    try {
      queue = slurm.queue(collector.arrays());
    } catch (IOException unreachable) {
      queue = JobQueue.parse("");
    }
    try {
      collector.handOver(queue, monitor);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    collector.tidy();
  }

  private void supervise() throws IOException {
    var submitter = new Submitter(batch, model, settings, monitor, takeOver());
    while (true) {
      ask();
      submitter.submit(collector);
      collector.tidy();
      boolean submitted = submitter.waiting() == 0 || collector.wasCancelled();
      if ((collector.count() == 0 && submitted)
          || (batch.isDetached() && !collector.awaitsFiles())) {
        break;
      }
      watchFiles();
    }
    if (collector.wasCancelled()) {
      throw new CancellationException("the study's jobs were cancelled");
    }
    if (submitter.waiting() > 0) {
      monitor.warning(
          Figures.count(submitter.waiting(), "run")
              + " did not fit within the submit limit; the same command submits more as jobs end");
    }
  }

  /** Returns the runs that no array has. */
  private Collection<Run> takeOver() throws IOException {
    var unsubmitted = new Attempts(model, batch.runs());
    for (JobArray array : JobArray.all(batch.stateFolder())) {
      if (array.jobId().isPresent() || new Submission(array, slurm, monitor).recover()) {
        collector.adopt(array, unsubmitted);
      }
    }
    return unsubmitted.left();
  }

  /** A scheduler that does not answer says nothing about its tasks, so none fails for that. */
  private void ask() throws IOException {
    JobQueue queue;
    try {
      queue = slurm.queue(collector.arrays());
    } catch (IOException e) {
      collector.collectSuccesses(monitor);
      if (batch.isDetached() || System.nanoTime() - lastAnswer > OUTAGE.toNanos()) {
        throw new IOException(e.getMessage() + "; the jobs go on, and the same command resumes", e);
      }
      warnOnce("squeue", e.getMessage() + "; trying again");
      return;
    }
    lastAnswer = System.nanoTime();
    for (String obstacle : queue.obstacles()) {
      warnOnce(
          obstacle,
          "SLURM holds runs back for the reason "
              + obstacle
              + ", which waiting will not mend; see"
              + " squeue, or cancel the study's jobs");
    }
    collector.collectEnded(queue, monitor);
  }

  /** Waits a tenth of the time so far, so that short studies end soon and long ones ask seldom. */
  private void watchFiles() throws IOException {
    long nanos = Math.max(SHORTEST_POLL.toNanos(), (System.nanoTime() - start) / 10);
    Duration look =
        Duration.ofNanos(Math.min(nanos, settings.poll().toNanos()) / LOOKS_AT_FILES_PER_POLL);
    boolean anyOpen = collector.count() > 0;
    for (int i = 0; i < LOOKS_AT_FILES_PER_POLL && (!anyOpen || collector.count() > 0); i++) {
      Pauses.pause(look, monitor);
      collector.collectSuccesses(monitor);
    }
  }

  private void warnOnce(String topic, String message) {
    if (warned.add(topic)) {
      monitor.warning(message);
    }
  }
}
