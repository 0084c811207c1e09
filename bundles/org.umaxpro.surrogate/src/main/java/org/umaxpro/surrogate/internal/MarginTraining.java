package org.umaxpro.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.SurrogateMargin;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.scale.Scale;

/**
 * Chooses the most probable view of the inputs, scale of the margin and covariance. There may be
 * hardly more runs than parameters, where the likelihood alone would dismiss inputs by chance and
 * then be sure of itself, so the parameters have a prior.
 */
final class MarginTraining {
  private static final double SHORTEST_SCALE = 0.03;
  private static final double LONGEST_SCALE = 1e3;
  private static final double LEAST_NUGGET = 1e-11;
  private static final double GREATEST_NUGGET = 10;
  private static final double LEAST_TREND = 1e-4;
  private static final double GREATEST_TREND = 1e3;

  /** The prior standard deviation of the log length scales about their mean. */
  private static final double SCALES_DIFFER = 1.5;

  /** Solvers are mostly exact, so each factor e in the nugget must earn this log likelihood. */
  private static final double EVIDENCE_FOR_NOISE = 0.2;

  /** Another scale than the plain one must earn this log likelihood. */
  private static final double EVIDENCE_FOR_A_SCALE = 2;

  /** A refit takes as many steps as this over the cube of the number of runs allows. */
  private static final double REFIT_WORK = 2e7;

  private final List<Variable> variables;
  private final double[][] points;
  private final double[] margins;
  private final List<MarginScale> scales;
  private final List<Likelihood.Scaled> scalings;
  private final Monitor monitor;
  private final int d;

  private record Attempt(Features features, BoundedSearch search) {}

  MarginTraining(List<Variable> variables, double[][] points, double[] margins, Monitor monitor) {
    Limits.checkSizes(variables, points, margins);
    var merged = new Repeats(variables, points, Scale.of(margins).standardise(margins));
    this.variables = variables;
    this.points = Arrays.stream(merged.points()).map(double[]::clone).toArray(double[][]::new);
    this.margins = merged.select(margins);
    this.monitor = monitor;
    d = variables.size();
    scales = isConstant() ? List.of(MarginScale.PLAIN) : MarginScale.candidates(this.margins);
    scalings = scales.stream().map(this::scaled).toList();
  }

  /** Tries each view of the inputs from a smooth start and a rough one, and refines the best. */
  SurrogateMargin fit() {
    Features plain = Features.plain(variables, points).unbounded();
    if (isConstant()) {
      return conditioned(plain, start(0, LEAST_NUGGET));
    }
    List<Integer> skewed = plain.warpable().stream().filter(plain.positive()::contains).toList();
    List<Attempt> attempts = new ArrayList<>();
    for (List<Integer> logs :
        new LinkedHashSet<>(List.of(List.<Integer>of(), skewed, plain.positive()))) {
      Features features = plain.with(logs, Warp.LOGARITHM);
      attempts.add(new Attempt(features, search(features, start(1.5, 1e-8)).run(steps(8), 0.1)));
      attempts.add(new Attempt(features, search(features, start(0, 1e-3)).run(steps(8), 0.1)));
    }
    Attempt best = Collections.min(attempts, Comparator.comparingDouble(a -> a.search().value()));
    return conditioned(best.features(), best.search().run(steps(16), 0.02).position());
  }

  SurrogateMargin refit(Features features, double[] start) {
    int steps = steps(1);
    return conditioned(
        features,
        isConstant() || steps == 0 ? start : search(features, start).run(steps, 0.1).position());
  }

  private int steps(int effort) {
    double n = points.length;
    return (int) Math.min(30, Math.max(effort - 1, effort * REFIT_WORK / (n * n * n)));
  }

  private boolean isConstant() {
    return Scale.of(margins).spread() == 0;
  }

  private SurrogateMargin conditioned(Features features, double[] position) {
    var sites = new Sites(features, points);
    Covariance covariance = Covariance.ofLogarithms(position, d);
    Kriging plain = Kriging.of(sites, covariance, scalings.get(0).values(), monitor);
    int best = new Likelihood(sites, scalings, monitor).likeliest(plain.factor());
    return new MarginProcess(
        plain.with(scalings.get(best).values()), scales.get(best), margins, position);
  }

  private Likelihood.Scaled scaled(MarginScale scale) {
    double[] values = Arrays.stream(margins).map(scale::apply).toArray();
    Scale size = Scale.of(values);
    double jacobian = Arrays.stream(margins).map(scale::logSlope).reduce(0, Double::sum);
    double cost = values.length * StrictMath.log(size.spread()) - jacobian;
    return new Likelihood.Scaled(
        size.standardise(values),
        scale.equals(MarginScale.PLAIN) ? cost : cost + EVIDENCE_FOR_A_SCALE);
  }

  private BoundedSearch search(Features features, double[] start) {
    var likelihood = new Likelihood(new Sites(features, points), scalings, monitor);
    return new BoundedSearch(
        position -> withPrior(likelihood.at(position), position),
        start,
        position(SHORTEST_SCALE, LEAST_NUGGET, LEAST_TREND),
        position(LONGEST_SCALE, GREATEST_NUGGET, GREATEST_TREND));
  }

  private BoundedSearch.Value withPrior(BoundedSearch.Value likelihood, double[] position) {
    double mean = Arrays.stream(position, 0, d).reduce(0, Double::sum) / d;
    double[] slope = new double[position.length];
    double penalty = EVIDENCE_FOR_NOISE * position[d];
    slope[d] = EVIDENCE_FOR_NOISE;
    for (int v = 0; v < d; v++) {
      slope[v] = (position[v] - mean) / (SCALES_DIFFER * SCALES_DIFFER);
      penalty += slope[v] * (position[v] - mean) / 2;
    }
    return new BoundedSearch.Value(
        likelihood.value() + penalty,
        () -> {
          double[] gradient = likelihood.gradient().get();
          Arrays.setAll(gradient, i -> gradient[i] + slope[i]);
          return gradient;
        });
  }

  private double[] start(double smoothness, double nugget) {
    return position(Math.sqrt(d) * StrictMath.exp(smoothness), nugget, 0.1);
  }

  private double[] position(double lengthScale, double nugget, double trend) {
    double[] position = new double[d + 2];
    Arrays.fill(position, StrictMath.log(lengthScale));
    position[d] = StrictMath.log(nugget);
    position[d + 1] = StrictMath.log(trend);
    return position;
  }
}
