package org.umaxpro.benchmarks.estimates;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Analyzer;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;

/** The same study under many seeds, scored against the truth. */
final class Trials {
  private static final Analyzer ANALYZER = Services.required(Analyzer.class);

  private final Problem problem;
  private final List<Map<String, Object>> summaries;
  private final Source source;

  /** Which estimates are scored. */
  enum Source {
    DIRECT,
    SURROGATE,
    /** The answers, with a surrogate. */
    ANSWERS,
    /** The answers, with a free model. */
    FREE
  }

  /**
   * How one estimate fared.
   *
   * @param coverage the share of intervals that hold the truth
   * @param error the RMSE relative to the truth, among the studies that gave a value
   * @param halfWidth the median half width, relative to the truth
   * @param warned the share that was called unreliable, extrapolated or unverified
   */
  record Score(double coverage, double error, double halfWidth, double warned) {}

  /**
   * What to run. By default, points are placed at random, as in a study.
   *
   * @param sampler its id, and perhaps an effort and a placement: {@code umaxpro/quick/midpoint}
   * @param spare how many columns are optimised with the others, and then dropped
   */
  record Plan(String sampler, int n, int replicates, int spare) {
    IntFunction<Runs> bySeed(Problem problem) {
      String[] words = sampler.split("/", -1);
      Sampler chosen = Problems.sampler(words[0]);
      return seed -> {
        SampleRequest request = SampleRequest.of(n, problem.dimension() + spare).withSeed(seed);
        if (chosen.info().supports(SampleOption.PLACEMENT)) {
          request =
              request.withPlacement(
                  words.length > 2
                      ? Setting.of(words[2]).asChoice(Placement.class)
                      : Placement.RANDOM);
        }
        if (words.length > 1) {
          request = request.withEffort(Setting.of(words[1]).asChoice(Effort.class));
        }
        return problem.run(chosen, request, replicates);
      };
    }

    Runs run(Problem problem, int seed) {
      return bySeed(problem).apply(seed);
    }
  }

  /** Analyses the runs of the seeds from 1 on. */
  Trials(Problem problem, Plan plan, int seeds, boolean throughSurrogate) {
    this(problem, plan, seeds, throughSurrogate ? Source.SURROGATE : Source.DIRECT);
  }

  Trials(Problem problem, Plan plan, int seeds, Source source) {
    IntFunction<Runs> runs = plan.bySeed(problem);
    this.problem = problem;
    this.source = source;
    Analysis analysis =
        source == Source.FREE
            ? problem.analysis().withFreeModel(problem.model())
            : problem.analysis().withSurrogate(source != Source.DIRECT);
    summaries =
        Parallel.map(
            seeds,
            Parallel.defaultThreads(),
            Monitor.NONE,
            i ->
                ANALYZER
                    .analyze(
                        problem.inputs(), runs.apply(i + 1), analysis.withSeed(i + 1), Monitor.NONE)
                    .toMap());
  }

  Score score(String path) {
    return score(path, Objects.requireNonNull(problem.truths().get(path), path));
  }

  /** Scores against any value, so that a test can show that a wrong one is noticed. */
  Score score(String path, double truth) {
    List<String> keys = List.of(path.split("/", -1));
    String section = path.endsWith("/probability") ? "failure" : "responses";
    String[] inner = keys.subList(1, keys.size()).toArray(String[]::new);
    int covered = 0;
    int warned = 0;
    double[] squares = new double[summaries.size()];
    double[] widths = new double[summaries.size()];
    for (int i = 0; i < widths.length; i++) {
      Object owner = Tree.at(summaries.get(i), section, keys.get(0));
      Object part =
          switch (source) {
            case DIRECT -> owner;
            case SURROGATE -> Tree.at(owner, "surrogate");
            case ANSWERS, FREE -> Tree.at(owner, "answer");
          };
      Object estimate = Objects.requireNonNullElse(Tree.at(part, inner), Tree.map(part));
      double low = Tree.number(estimate, "low");
      double high = Tree.number(estimate, "high");
      double error = Tree.number(estimate, "value") / truth - 1;
      covered += low <= truth && truth <= high ? 1 : 0;
      boolean poor =
          Tree.text(part, "reliable").equals("false")
              || Tree.text(estimate, "verified").equals("false");
      warned += poor || Tree.at(estimate, "extrapolated") != null ? 1 : 0;
      squares[i] = error * error;
      widths[i] = (high - low) / 2 / Math.abs(truth);
    }
    Arrays.sort(widths);
    return new Score(
        (double) covered / widths.length,
        Math.sqrt(Arrays.stream(squares).filter(Double::isFinite).average().orElse(Double.NaN)),
        widths[widths.length / 2],
        (double) warned / widths.length);
  }
}
