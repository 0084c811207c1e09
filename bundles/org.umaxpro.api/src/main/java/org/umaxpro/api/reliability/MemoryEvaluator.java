package org.umaxpro.api.reliability;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.umaxpro.api.analysis.Runs;

/** Runs a function in the calling thread, and keeps the runs in memory. */
final class MemoryEvaluator implements Evaluator {
  private final ReliabilityProblem problem;
  private final UnaryOperator<double[]> model;
  private final boolean free;
  private final Runs.Builder runs;
  private final Map<List<Double>, double[]> outcomes = new HashMap<>();

  MemoryEvaluator(ReliabilityProblem problem, UnaryOperator<double[]> model, boolean free) {
    this.problem = problem;
    this.model = model;
    this.free = free;
    this.runs = table();
  }

  @Override
  public Runs runs() {
    return runs.build();
  }

  @Override
  public boolean affords(double[][] points, int maxRuns) {
    long fresh =
        Arrays.stream(points)
            .map(MemoryEvaluator::key)
            .filter(key -> !outcomes.containsKey(key))
            .distinct()
            .count();
    return fresh == 0 || outcomes.size() + fresh <= maxRuns;
  }

  @Override
  public Runs evaluate(String role, double[][] points) {
    runs.role(role);
    Runs.Builder batch = table().role(role);
    for (double[] point : points) {
      batch.add(0, point, outcomes.computeIfAbsent(key(point), unused -> run(point)));
    }
    return batch.build();
  }

  @Override
  public Optional<UnaryOperator<double[]>> freeModel() {
    return free ? Optional.of(model) : Optional.empty();
  }

  private double[] run(double[] point) {
    double[] responses = model.apply(point.clone()).clone();
    runs.add(0, point, responses);
    return responses;
  }

  private Runs.Builder table() {
    return Runs.builder(problem.inputs().variables(), problem.responses());
  }

  private static List<Double> key(double[] point) {
    return Arrays.stream(point).boxed().toList();
  }
}
