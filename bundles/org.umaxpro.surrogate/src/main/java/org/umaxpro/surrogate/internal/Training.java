package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.scale.Scale;

/**
 * Maximises the marginal likelihood. A step costs the cube of the number of runs, so the restarts
 * see a sample of them, and only the best goes on with all.
 */
final class Training {
  private static final int STARTS = 4;
  private static final int SAMPLED_RUNS = 128;
  private static final int SAMPLED_RUNS_PER_INPUT = 6;
  private static final double SHORTEST_SCALE = 0.01;
  private static final double LONGEST_SCALE = 1e5;

  /** Rounding errors grow with the matrix, and the nugget has to cover them. */
  private static final double LEAST_NUGGET_PER_RUN = 2e-15;

  private static final double GREATEST_NUGGET = 0.1;

  /** An input has no effect if its length scale is this many times the shortest. */
  private static final double IDLE = 1e3;

  private static final int MOST_WARPS_TRIED = 8;

  /** Another view of an input must be e² times as likely, or it would be chosen by chance. */
  private static final double EVIDENCE_FOR_A_WARP = 2;

  private final double[][] points;
  private final double[] responses;
  private final Monitor monitor;

  /** The features and the covariance that explain the runs best. */
  record Choice(Features features, Covariance covariance) {}

  private record Attempt(Features features, BoundedSearch search) {
    static final Comparator<Attempt> BEST_FIRST =
        Comparator.comparingDouble(attempt -> attempt.search.value());
  }

  /** Takes standardised responses that are not all 0. */
  Training(double[][] points, double[] responses, Monitor monitor) {
    this.points = points;
    this.responses = responses;
    this.monitor = monitor;
  }

  Choice choose(Features plain, long seed) {
    int d = points[0].length;
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    Training sample = sample(Math.max(SAMPLED_RUNS, SAMPLED_RUNS_PER_INPUT * d), random);
    Attempt best = sample.warped(sample.restarted(plain, random));
    BoundedSearch search = best.search();
    if (sample.points.length < points.length) {
      search = search(best.features(), search.position()).run(30, 0.001 * points.length);
    }
    double[] position = withoutIdleInputs(best.features(), search.position());
    return new Choice(best.features(), Covariance.ofLogarithms(position, d));
  }

  /**
   * Runs that differ only in inputs without effect are repeats too. Their perfect agreement drives
   * the other length scales down, so the search goes on with them merged.
   */
  private double[] withoutIdleInputs(Features features, double[] position) {
    int d = points[0].length;
    double idle = Arrays.stream(position, 0, d).min().orElseThrow() + StrictMath.log(IDLE);
    if (IntStream.range(0, d)
        .filter(v -> position[v] < idle)
        .allMatch(v -> features.variables().get(v).marginal().factor().isDiscrete())) {
      return position; // Levels have nothing between them to predict.
    }
    double[][] projected = new double[points.length][d];
    for (int i = 0; i < points.length; i++) {
      for (int v = 0; v < d; v++) {
        projected[i][v] = points[position[v] < idle ? i : 0][v];
      }
    }
    var merged = new Repeats(features.variables(), projected, responses);
    if (merged.points().length == points.length) {
      return position;
    }
    var fewer = new Training(merged.points(), merged.responses(), monitor);
    return fewer.search(features, position).run(60, 0.01).position();
  }

  /** Returns the best of several starts, of which every second takes logarithms where it may. */
  private Attempt restarted(Features plain, UniformRandomProvider random) {
    int d = points[0].length;
    Features logarithmic = plain.with(plain.warpable(), Warp.LOGARITHM);
    List<double[]> starts = IntStream.range(0, STARTS).mapToObj(k -> start(k, d, random)).toList();
    return best(
        STARTS, k -> attempt(k % 2 == 0 ? logarithmic : plain, starts.get(k), 60 + 2 * d, 0.01));
  }

  /** Tries the other views of one input at a time, the most influential first. */
  private Attempt warped(Attempt start) {
    List<Integer> inputs =
        start.features().warpable().stream()
            .sorted(Comparator.comparingDouble(v -> start.search().position()[v]))
            .limit(MOST_WARPS_TRIED)
            .toList();
    Attempt best = start;
    for (int v : inputs) {
      Features features = best.features();
      double[] position = best.search().position();
      List<Warp> others = Stream.of(Warp.values()).filter(w -> w != features.warp(v)).toList();
      Attempt tried =
          best(
              others.size(),
              k -> attempt(features.with(List.of(v), others.get(k)), position, 20, 0.2));
      if (tried.search().value() < best.search().value() - EVIDENCE_FOR_A_WARP) {
        tried.search().run(40, 0.01);
        best = tried;
      }
    }
    return best;
  }

  private Attempt best(int count, IntFunction<Attempt> attempt) {
    return Collections.min(
        Parallel.map(count, Parallel.defaultThreads(), monitor, attempt), Attempt.BEST_FIRST);
  }

  private Attempt attempt(Features features, double[] start, int mostSteps, double tolerance) {
    return new Attempt(features, search(features, start).run(mostSteps, tolerance));
  }

  /** Returns a smooth start, a rough and noisy one, and then random ones. */
  private static double[] start(int number, int d, UniformRandomProvider random) {
    double typical = StrictMath.log(d) / 2;
    double[] start = new double[d + 1];
    Arrays.setAll(
        start, v -> typical + (number == 0 ? 2 : number == 1 ? 0 : random.nextDouble(-1, 3)));
    start[d] = number == 0 ? -18 : number == 1 ? -6 : random.nextDouble(-20, -6);
    return start;
  }

  private Training sample(int size, UniformRandomProvider random) {
    if (points.length <= size) {
      return this;
    }
    int[] chosen = new PermutationSampler(random, points.length, size).sample();
    double[] values = Arrays.stream(chosen).mapToDouble(i -> responses[i]).toArray();
    if (Scale.of(values).spread() == 0) {
      return this; // The few runs that differ are all that there is to learn from.
    }
    return new Training(
        Arrays.stream(chosen).mapToObj(i -> points[i]).toArray(double[][]::new), values, monitor);
  }

  private BoundedSearch search(Features features, double[] start) {
    return new BoundedSearch(
        new Likelihood(new Sites(features, points), responses, monitor),
        start,
        bound(SHORTEST_SCALE, LEAST_NUGGET_PER_RUN * points.length),
        bound(LONGEST_SCALE, GREATEST_NUGGET));
  }

  private double[] bound(double lengthScale, double nugget) {
    double[] bound = new double[points[0].length + 1];
    Arrays.fill(bound, StrictMath.log(lengthScale));
    bound[bound.length - 1] = StrictMath.log(nugget);
    return bound;
  }
}
