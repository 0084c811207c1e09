package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.api.sampling.Sampler;

/** One use of the method: start wide, then judge and run in turn until nothing is left to do. */
final class Campaign {
  /** A surrogate's cost grows with the cube of its runs. */
  static final int MOST_OWN_RUNS = 1000;

  private final InputModel inputs;
  private final ReliabilityOptions options;
  private final List<Goal> goals;
  private final Evaluator evaluator;
  private final Assessor assessor;
  private final Sampler sampler;
  private final Monitor monitor;

  private final Findings findings;
  private final int budget;
  private final int batchSize;

  Campaign(
      ReliabilityProblem problem,
      ReliabilityOptions options,
      List<Goal> goals,
      Evaluator evaluator,
      AdaptiveMethod.Parts parts,
      Monitor monitor) {
    inputs = problem.inputs();
    this.options = options;
    this.goals = goals;
    this.evaluator = evaluator;
    assessor = new Assessor(problem, parts, options, monitor);
    sampler = parts.sampler();
    this.monitor = monitor;
    budget = options.maxRuns().orElse(AdaptiveMethod.MAX_RUNS);

    batchSize = options.batch().orElse(evaluator.workers());
    findings = new Findings(goals, options);
  }

  Reliability run() {
    finishInterruptedBatch();
    while (true) {
      monitor.checkCancelled();
      Runs stored = evaluator.runs();
      List<Run> runs = Run.finished(inputs, stored);
      int left =
          Math.min(
              budget - stored.size(), MOST_OWN_RUNS - (int) runs.stream().filter(Run::own).count());
      List<double[]> batch = fresh(start(runs, left), runs, left);
      List<StoppingRule> judged = judge(runs, false);
      if (batch.isEmpty()) {
        batch = next(judged, runs, left);
      }
      if (batch.isEmpty()) {
        judged = judge(runs, true);
        batch = next(judged, runs, left);
      }

      if (batch.isEmpty()) {
        return findings.last(judged, runs, stored.size() >= budget);
      }
      evaluator.report(findings.interim(judged, runs));
      evaluator.evaluate(AdaptiveMethod.ID, batch.toArray(double[][]::new));
    }
  }

  /** The next batch must follow from the whole of the last, as if nothing had happened. */
  private void finishInterruptedBatch() {
    Runs stored = evaluator.runs();
    double[][] missing =
        IntStream.range(0, stored.size())
            .filter(
                i ->
                    stored.status(i) == Runs.Status.MISSING
                        && stored.role(i).equals(AdaptiveMethod.ID))
            .mapToObj(stored::inputs)
            .toArray(double[][]::new);
    if (missing.length > 0) {
      List<Run> runs = Run.finished(inputs, stored);
      evaluator.report(findings.interim(judge(runs, false), runs));
      evaluator.evaluate(AdaptiveMethod.ID, missing);
    }
  }

  private List<StoppingRule> judge(List<Run> runs, boolean finely) {
    return goals.stream().flatMap(goal -> assessor.judge(goal, runs, finely).stream()).toList();
  }

  /** Returns the wide start, or a narrower one if the model failed too often; later, nothing. */
  private List<double[]> start(List<Run> runs, int left) {
    int d = inputs.variables().size();
    int size = Math.max(WideStart.size(d, budget), Math.min(batchSize, budget / 2));
    long own = runs.stream().filter(Run::own).count();
    long usable = runs.stream().filter(Run::succeeded).count();
    if (own == 0) {
      // Runs from elsewhere have taught the middle, so only the tails are missing.
      int count = usable >= size ? Math.min(size / 2 + 1, left / 2) : Math.min(size, left);
      return count > 0
          ? WideStart.points(inputs, sampler, count, 1, options.seed(), monitor)
          : List.of();
    }
    return usable > 0 && usable < WideStart.least(d) && own < 3L * size && left > 0
        ? WideStart.points(
            inputs,
            sampler,
            Math.min(size, left + 1),
            own > size ? 0.2 : 0.45,
            options.seed() + own,
            monitor)
        : List.of();
  }

  private List<double[]> next(List<StoppingRule> judged, List<Run> runs, int left) {
    int size = Math.min(left, batchSize);
    List<StoppingRule> open = judged.stream().filter(rule -> !rule.isDone()).toList();
    List<double[]> batch =
        fresh(physical(open.stream().flatMap(rule -> rule.wanted().stream()).toList()), runs, size);
    List<Assessment> doubtful =
        open.stream().filter(StoppingRule::needsRefining).map(StoppingRule::assessment).toList();
    if (batch.size() >= size || doubtful.isEmpty()) {
      return batch;
    }
    List<double[]> taken =
        Stream.concat(
                batch.stream().map(point -> Points.standard(inputs, point)),
                doubtful.stream()
                    .flatMap(each -> each.failed().all().stream())
                    .filter(Run::own)
                    .distinct()
                    .map(Run::u))
            .toList();
    List<double[]> chosen = DoubtReduction.choose(doubtful, taken, size - batch.size());
    if (chosen.isEmpty()) {
      // Nothing is in doubt, but that has yet to hold through a run.
      chosen = doubtful.stream().flatMap(each -> each.boundary().wanted().stream()).toList();
    }
    return fresh(Stream.concat(batch.stream(), physical(chosen).stream()).toList(), runs, size);
  }

  private List<double[]> physical(List<double[]> points) {
    return points.stream().map(u -> Points.physical(inputs, u)).toList();
  }

  /** Keeps the first points that no run has had. Discrete variables make repeats. */
  private static List<double[]> fresh(List<double[]> points, List<Run> runs, int most) {
    List<double[]> kept = new ArrayList<>();
    for (double[] point : points) {
      if (kept.size() < most
          && Stream.concat(kept.stream(), runs.stream().map(Run::physical))
              .noneMatch(other -> Arrays.equals(other, point))) {
        kept.add(point);
      }
    }
    return kept;
  }
}
