package org.umaxpro.reliability.internal.direct;

import java.util.ArrayList;
import java.util.List;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.reliability.internal.search.BudgetSpentException;

/** Advances the tasks of one study in turn, so that none takes the whole budget. */
public final class Campaign {
  private final String method;
  private final ModelCalls calls;
  private final ReliabilityOptions options;
  private final List<Task<FailureReliability.Builder>> conditions;
  private final List<Task<RefinedPercentile>> percentiles;

  /** Collects the tasks of the method with an id. */
  public Campaign(
      String method,
      ModelCalls calls,
      ReliabilityOptions options,
      List<? extends Task<FailureReliability.Builder>> conditions,
      List<? extends Task<RefinedPercentile>> percentiles) {
    this.method = method;
    this.calls = calls;
    this.options = options;
    this.conditions = List.copyOf(conditions);
    this.percentiles = List.copyOf(percentiles);
  }

  /** Works until every task has ended, and tells the evaluator the result before each batch. */
  public Reliability run(Evaluator evaluator) {
    calls.beforeRuns(() -> evaluator.report(result(calls.runsSoFar())));
    List<Task<?>> active = new ArrayList<>(conditions);
    active.addAll(percentiles);
    while (!active.isEmpty()) {
      active.removeIf(task -> !advance(task));
    }
    return result(calls.total());
  }

  private static boolean advance(Task<?> task) {
    try {
      return task.advance();
    } catch (BudgetSpentException e) {
      return false;
    }
  }

  private Reliability result(int runs) {
    List<RefinedPercentile> refined = percentiles.stream().map(Task::result).toList();
    boolean cutShort = calls.isSpent() && !refined.stream().allMatch(RefinedPercentile::converged);
    return Reliability.of(
            method, runs, conditions.stream().map(task -> finish(task, runs)).toList())
        .withPercentiles(refined)
        .withNotes(cutShort ? List.of(budgetNote()) : List.of());
  }

  private FailureReliability finish(Task<FailureReliability.Builder> task, int runs) {
    FailureReliability.Builder result = task.result().runs(runs).targetBeta(options.targetBeta());
    if (calls.isSpent() && !result.build().converged()) {
      result.note(budgetNote());
    }
    return result.build();
  }

  private String budgetNote() {
    return "The budget of "
        + Figures.count(calls.maxRuns(), "run")
        + " ended before "
        + method
        + " had converged; raise max_runs to go on.";
  }
}
