package org.umaxpro.reliability.internal.simulation;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.reliability.internal.DesignPoints;
import org.umaxpro.reliability.internal.Results;
import org.umaxpro.reliability.internal.direct.ModelCalls;
import org.umaxpro.reliability.internal.direct.Score;
import org.umaxpro.reliability.internal.direct.Task;
import org.umaxpro.reliability.internal.search.FailureRegions;

/**
 * Importance sampling of one condition: an exploration, then batches until the tolerance is met.
 */
final class ImportanceTask implements Task<FailureReliability.Builder> {
  /** It gives up after as many draws without a hit as this many first batches. */
  private static final int PATIENCE = 10;

  private final String name;
  private final ModelCalls calls;
  private final Thoroughness effort;
  private final int smallest;
  private final UniformRandomProvider random;
  private final Exploration exploration;
  private final Evidence evidence;
  private List<DesignPoint> designPoints = List.of();
  private @Nullable Batches batches;
  private boolean fruitless;
  private long drawn;

  ImportanceTask(
      ReliabilityProblem problem,
      FailureCondition condition,
      ReliabilityOptions options,
      ModelCalls calls,
      Thoroughness effort) {
    this.name = condition.name();
    this.calls = calls;
    this.effort = effort;
    this.smallest = Math.max(effort.batch(), options.batch().orElse(0));
    this.random = RandomStreams.of(options.seed(), name.hashCode());
    var score = new Score(condition.limitState(), problem.responses().size());
    this.exploration = new Exploration(calls, condition.limitState(), score, effort, random);
    this.evidence = new Evidence(Defaults.tolerance(options, calls, 0.01));
  }

  @Override
  public boolean advance() {
    if (batches == null) {
      return explore();
    }
    Batches.Batch batch = batches.next(evidence.shortfall());
    double[] margins = batch.margins();
    double[] weights = batch.cloud().weights();
    drawn += margins.length;
    evidence.count(margins.length, batch.say());
    for (int i = 0; i < margins.length; i++) {
      evidence.add(margins[i] < 0 ? weights[i] : 0, Double.isNaN(margins[i]) ? weights[i] : 0);
    }
    evidence.mark(calls.runsSoFar());
    batches.learn(batch, 0);
    locate(batches.failing());
    return evidence.shortfall() > 1 && !isInVain();
  }

  @Override
  public FailureReliability.Builder result() {
    var result = FailureReliability.builder(name, ImportanceSampling.ID);
    if (fruitless) {
      return exploration.pass().map(pass -> NoFailure.describe(pass, result)).orElse(result);
    }
    evidence.describe(result);
    if (isInVain()) {
      return result.note(
          "No run around the boundary met the condition. Its margin may only touch 0, as that of a"
              + " clipped response does; check the comparison.");
    }
    if (!exploration.isComplete()) {
      result
          .verified(false)
          .note(
              "The search for regions of failure was cut short, so the probability may be above"
                  + " the interval. A larger max_runs allows a longer one.");
    }
    return Results.designPoints(result, calls.inputs(), designPoints);
  }

  private boolean isInVain() {
    return evidence.isEmpty() && drawn >= (long) PATIENCE * smallest;
  }

  private boolean explore() {
    Optional<Mixture> start;
    try {
      start = exploration.explore();
    } finally {
      double[] shares =
          exploration.found().regions().stream()
              .mapToDouble(r -> StandardNormal.cdf(-r.beta()))
              .toArray();
      designPoints = DesignPoints.describe(calls.inputs(), exploration.found(), shares);
    }
    fruitless = start.isEmpty();
    if (fruitless) {
      return false;
    }
    batches = new Batches(calls, exploration::margins, start.get(), smallest, random);
    for (int k = 0; k < effort.trials() && !start.get().isPlain(); k++) {
      batches.learn(batches.trial(), 0);
    }
    return true;
  }

  private void locate(Cloud failing) {
    if (failing.size() > 0) {
      FailureRegions found = exploration.found();
      double[] shares = DesignPoints.shares(found.regions(), failing.points(), failing.weights());
      designPoints = DesignPoints.describe(calls.inputs(), found, shares);
    }
  }
}
