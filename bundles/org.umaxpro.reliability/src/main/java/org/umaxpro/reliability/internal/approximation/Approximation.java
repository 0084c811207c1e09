package org.umaxpro.reliability.internal.approximation;

import java.util.List;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.input.Measurements;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.reliability.internal.direct.Campaign;
import org.umaxpro.reliability.internal.direct.ModelCalls;
import org.umaxpro.reliability.internal.direct.Refusals;

/** What FORM and SORM share: all but the curvatures. */
abstract class Approximation implements ReliabilityMethod {
  /** The default budget, in gradients for each mode; a smooth one takes about five. */
  private static final int GRADIENTS = 60;

  /** The curvatures of this many variables take 20,000 runs, more than sampling would. */
  private static final int MOST_CURVED = 200;

  private final boolean secondOrder;

  Approximation(boolean secondOrder) {
    this.secondOrder = secondOrder;
  }

  @Override
  public void check(ReliabilityProblem problem, ReliabilityOptions options, boolean freeModel) {
    Refusals.requireTargets(problem, options);
    Refusals.requireNoPercentiles(id(), options);
    for (Variable variable : problem.inputs().variables()) {
      if (variable.marginal().factor().isDiscrete() && !variable.isFixed()) {
        throw noGradient("the variable " + variable.name() + " is discrete");
      }
      if (variable.marginal().measurements().filter(Measurements::isEmpirical).isPresent()) {
        throw noGradient(
            "the variable " + variable.name() + " is empirical, with a kink at each value");
      }
    }
    for (FailureCondition condition : problem.failures()) {
      if (!condition.limitState().isGraded()) {
        throw noGradient(
            "the condition " + condition.name() + " has a part that only says yes or no");
      }
    }
    int d = dimension(problem);
    if (secondOrder && d > MOST_CURVED) {
      throw new InvalidInputException(
          "the method sorm takes at most "
              + MOST_CURVED
              + " variables, but there are "
              + d
              + "; use form or importance");
    }
    Refusals.requireBudget(id(), options, 2 * (d + 1), "for two gradients");
  }

  @Override
  public Reliability estimate(
      ReliabilityProblem problem,
      ReliabilityOptions options,
      Evaluator evaluator,
      Monitor monitor) {
    check(problem, options, evaluator.freeModel().isPresent());
    int d = dimension(problem);
    long modes = problem.failures().stream().mapToInt(c -> c.limitState().modes().size()).sum();
    long usual = modes * (d + 3) * (GRADIENTS + (secondOrder ? 2 * d : 0));
    // With no budget, the method's own limit must not move when it resumes.
    int earlier = evaluator.runs().size() - evaluator.runs().withRole(id()).size();
    int budget = options.maxRuns().orElse((int) Math.min(Integer.MAX_VALUE, usual + earlier));
    var calls = new ModelCalls(id(), problem.inputs(), evaluator, budget, monitor);
    List<ApproximationTask> tasks =
        problem.failures().stream()
            .map(c -> new ApproximationTask(id(), secondOrder, problem, c, calls))
            .toList();
    return new Campaign(id(), calls, options, tasks, List.of()).run(evaluator);
  }

  private static int dimension(ReliabilityProblem problem) {
    return (int) problem.inputs().variables().stream().filter(v -> !v.isFixed()).count();
  }

  private InvalidInputException noGradient(String cause) {
    return new InvalidInputException(
        "the method "
            + id()
            + " needs gradients, but "
            + cause
            + "; use auto, adaptive, importance or subset");
  }
}
