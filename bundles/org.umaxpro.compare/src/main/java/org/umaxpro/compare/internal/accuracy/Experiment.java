package org.umaxpro.compare.internal.accuracy;

import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonRequest;

/** One comparison, from the request to the findings. */
public final class Experiment {
  private final Plan plan;
  private final Reference reference;
  private final Truths truths;
  private final Installed installed;
  private final Monitor monitor;

  /** Refuses a bad request before anything runs. */
  public Experiment(
      Problem problem, ComparisonRequest request, Installed installed, Monitor monitor) {
    this.installed = installed;
    this.monitor = monitor;
    plan = new Plan(problem, request, installed);
    reference = new Reference(plan, request.truthRuns(), installed.referenceSampler());
    truths = new Truths(plan, request.truths(), reference);
  }

  /** Does the work. */
  public Comparison run() {
    Optional<Predictions> predictions =
        plan.predicts
            ? Optional.of(
                new Predictions(
                    plan,
                    installed.fitter(),
                    installed.referenceSampler(),
                    monitor.withoutProgress()))
            : Optional.empty();
    reference.run(monitor);
    var trials = new Trials(plan, predictions);
    trials.run(monitor);
    return new Findings(plan, reference.failures(), truths, trials, predictions);
  }
}
