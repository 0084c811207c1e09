package org.umaxpro.study.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.umaxpro.api.model.Curve;

/** Where a study's runs are kept. What it takes is stored first, and then entered in its ledger. */
public abstract class Store implements Closeable {
  private final Ledger ledger;
  private Manifest manifest;

  Store(Manifest manifest, Ledger ledger) {
    this.manifest = manifest;
    this.ledger = ledger;
  }

  public final Ledger ledger() {
    return ledger;
  }

  public final Manifest manifest() {
    return manifest;
  }

  /** Returns where solvers and executors work. */
  public abstract Layout layout();

  /** Returns a run's curve, if it has given one. */
  public abstract Optional<Curve> curve(String response, int run) throws IOException;

  /** Replaces the manifest by one of the same responses. */
  public void update(Manifest changed) throws IOException {
    manifest = changed;
  }

  /** Adds runs to the design. */
  public void grow(Manifest changed, Plan plan) throws IOException {
    update(changed);
    ledger.grow(plan);
  }

  /** Adds runs that are no part of the design, and that no method chose. */
  public final void add(String role, List<double[]> points) throws IOException {
    add(role, "", points, List.of());
  }

  /** Adds runs that a method chose, with the estimates that led to them. */
  public void add(String role, String method, List<double[]> points, List<Milestone> soFar)
      throws IOException {
    ledger.pass(soFar);
    points.forEach(point -> ledger.place(ledger.size(), role, method, point));
  }

  /** Fails now, rather than after a solver's run, if outcomes could not be recorded. */
  public void prepareForRuns() throws IOException {}

  /** Records an attempt. Several threads may record at once, while nothing else changes. */
  public void record(int run, int attempt, Outcome outcome) throws IOException {
    synchronized (ledger) {
      ledger.apply(run, attempt, outcome);
    }
  }

  /**
   * Records a result from elsewhere, which replaces the run's earlier one even if it is a failure.
   */
  public void correct(int run, Outcome outcome) throws IOException {
    int attempt = Math.max(1, ledger.answeringAttempt(run));
    if (!outcome.succeeded()) {
      ledger.withdraw(run);
    }
    ledger.apply(run, attempt, outcome);
  }

  /** Marks the failed runs as still to be made. */
  public void reopenFailures() throws IOException {
    ledger.reopenFailures();
  }
}
