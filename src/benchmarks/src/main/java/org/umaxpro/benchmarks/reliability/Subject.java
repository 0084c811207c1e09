package org.umaxpro.benchmarks.reliability;

import java.util.function.UnaryOperator;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.service.Services;

/** A problem as a method sees it, with its model and its true failure probability. */
record Subject(
    String name, ReliabilityProblem problem, UnaryOperator<double[]> model, double truth) {
  int dimension() {
    return problem.inputs().variables().size();
  }

  /** Runs the method that the options name. Only {@code auto} is told that the model is free. */
  Reliability solve(ReliabilityOptions options) {
    Evaluator evaluator =
        options.method().equals("auto")
            ? Evaluator.free(problem, model)
            : Evaluator.inMemory(problem, model);
    return Provider.select("method", options.method(), Services.all(ReliabilityMethod.class))
        .estimate(problem, options, evaluator, Monitor.NONE);
  }
}
