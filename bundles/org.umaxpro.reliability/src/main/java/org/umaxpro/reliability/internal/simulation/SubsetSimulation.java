package org.umaxpro.reliability.internal.simulation;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.reliability.internal.direct.Campaign;
import org.umaxpro.reliability.internal.direct.ModelCalls;
import org.umaxpro.reliability.internal.direct.Refusals;

/** The method {@code subset}. */
@Component(property = "reliability.method=" + SubsetSimulation.ID)
public final class SubsetSimulation implements ReliabilityMethod {
  static final String ID = "subset";

  private static final int USUAL_RUNS = 20_000;

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Subset simulation of the real model, for rough or high-dimensional problems; thousands of runs";
  }

  @Override
  public void check(ReliabilityProblem problem, ReliabilityOptions options, boolean freeModel) {
    Refusals.requireTargets(problem, options);
    Refusals.requireNoPercentiles(ID, options);
    Refusals.requireBudget(
        ID,
        options,
        SubsetTask.LEAST_RUNS * problem.failures().size(),
        "for a few levels of each condition");
  }

  @Override
  public Reliability estimate(
      ReliabilityProblem problem,
      ReliabilityOptions options,
      Evaluator evaluator,
      Monitor monitor) {
    boolean free = evaluator.freeModel().isPresent();
    check(problem, options, free);
    int budget = Defaults.budget(problem, options, free, USUAL_RUNS);
    var calls = new ModelCalls(ID, problem.inputs(), evaluator, budget, monitor);
    List<SubsetTask> tasks =
        problem.failures().stream().map(c -> new SubsetTask(problem, c, options, calls)).toList();
    return new Campaign(ID, calls, options, tasks, List.of()).run(evaluator);
  }
}
