package org.umaxpro.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/** The method {@code importance}. */
@Component(property = "reliability.method=" + ImportanceSampling.ID)
public final class ImportanceSampling implements ReliabilityMethod {
  static final String ID = "importance";

  private static final int USUAL_RUNS = 5000;

  /** Returns the number of conditions and percentiles. */
  public static int targets(ReliabilityProblem problem, ReliabilityOptions options) {
    return problem.failures().size()
        + options.percentiles().values().stream().mapToInt(List::size).sum();
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Importance sampling of the real model around its design points; about a thousand runs";
  }

  @Override
  public void check(ReliabilityProblem problem, ReliabilityOptions options, boolean freeModel) {
    Refusals.requireTargets(problem, options);
    int least = 100 + 10 * problem.inputs().variables().size();
    Refusals.requireBudget(
        ID, options, least * targets(problem, options), "to find where failure is and sample it");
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
    var effort = Thoroughness.of(calls, targets(problem, options));
    List<ImportanceTask> conditions =
        problem.failures().stream()
            .map(c -> new ImportanceTask(problem, c, options, calls, effort))
            .toList();
    List<PercentileTask> percentiles = new ArrayList<>();
    for (Map.Entry<String, List<Double>> asked : options.percentiles().entrySet()) {
      for (double percent : asked.getValue()) {
        percentiles.add(
            new PercentileTask(problem, asked.getKey(), percent, options, calls, effort));
      }
    }
    return new Campaign(ID, calls, options, conditions, percentiles).run(evaluator);
  }
}
