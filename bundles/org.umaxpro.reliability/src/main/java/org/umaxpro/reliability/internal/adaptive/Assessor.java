package org.umaxpro.reliability.internal.adaptive;

import java.util.List;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;

/** Fits, integrates, and applies the stopping rule. */
final class Assessor {
  /** At the usual tolerance, this leaves about 200 particles in doubt when the method ends. */
  private static final double ROUGH_PRECISION = 0.08;

  /** The standard error of a reported probability, as a share of the tolerance. */
  private static final double FINE_PRECISION = 0.1;

  /** Sampling aims at this share of the width that the doubt leaves it. */
  private static final double FOR_SAMPLING = 0.75;

  private final Surrogates surrogates;
  private final RareEventIntegrator integrator;
  private final double tolerance;
  private final long seed;
  private final Monitor monitor;

  Assessor(
      ReliabilityProblem problem,
      AdaptiveMethod.Parts parts,
      ReliabilityOptions options,
      Monitor monitor) {
    surrogates = new Surrogates(problem, parts.fitter(), monitor);
    integrator = parts.integrator();
    tolerance = options.tolerance().orElse(AdaptiveMethod.TOLERANCE);
    seed = options.seed();
    this.monitor = monitor;
  }

  /**
   * Judges a goal, unless too few runs have its margin.
   *
   * @param finely whether the integral is to be reported, and not only to guide the next batch
   */
  Optional<StoppingRule> judge(Goal goal, List<Run> runs, boolean finely) {
    List<Run> earlier = runs.subList(0, Math.max(0, runs.size() - StoppingRule.LOOK_BACK));
    return surrogates
        .margin(goal, runs)
        .map(
            margin ->
                finely ? assessFinely(goal, margin, runs) : assess(goal, margin, runs, rough()))
        .map(found -> new StoppingRule(found, tolerance, () -> surrogates.margin(goal, earlier)));
  }

  /** What a precision does to a percentile depends on its tail, so it may take a second try. */
  private Assessment assessFinely(Goal goal, SystemMargin margin, List<Run> runs) {
    double precision = FINE_PRECISION * tolerance;
    Assessment first = assess(goal, margin, runs, precision);
    double doubt = first.doubt();
    double room = Math.sqrt(Math.max(0, tolerance * tolerance - doubt * doubt));
    double excess = first.samplingWidth() / (FOR_SAMPLING * room);
    return goal instanceof Goal.Percentile && excess > 1 && Double.isFinite(excess)
        ? assess(goal, margin, runs, precision / excess)
        : first;
  }

  private Assessment assess(Goal goal, SystemMargin margin, List<Run> runs, double precision) {
    return new Assessment(
        goal,
        margin,
        runs,
        new Goal.Integration(integrator, rough(), 1_000_003 * seed + runs.size(), monitor),
        precision);
  }

  /** A tighter tolerance leaves fewer particles in doubt, so it needs more of them. */
  private double rough() {
    return ROUGH_PRECISION * Math.max(0.125, Math.min(1, tolerance / AdaptiveMethod.TOLERANCE));
  }
}
