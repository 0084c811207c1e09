package org.umaxpro.reliability.internal.adaptive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.reliability.ReliabilityOptions;

/** Fits the surrogates that the goals need, each mode's once, and judges the goals by them. */
final class Assessor {
  /** At the usual tolerance, this leaves about 200 particles in doubt when the method ends. */
  private static final double ROUGH_PRECISION = 0.08;

  private final InputModel inputs;
  private final SurrogateFitter fitter;
  private final RareEventIntegrator integrator;
  private final double tolerance;
  private final long seed;
  private final Monitor monitor;
  private final Map<Object, ModeLearner> learners = new HashMap<>();

  Assessor(
      InputModel inputs, AdaptiveMethod.Parts parts, ReliabilityOptions options, Monitor monitor) {
    this.inputs = inputs;
    fitter = parts.fitter();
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
    double rough = ROUGH_PRECISION * Math.sqrt(tolerance / AdaptiveMethod.TOLERANCE);
    double precision = finely ? goal.finePrecision(tolerance) : Math.min(rough, tolerance);
    var integration =
        new Goal.Integration(integrator, precision, 1_000_003 * seed + runs.size(), monitor);
    List<Run> earlier = runs.subList(0, Math.max(0, runs.size() - StoppingRule.LOOK_BACK));
    return margin(goal, runs)
        .map(margin -> new Assessment(goal, margin, runs, integration))
        .map(assessment -> new StoppingRule(assessment, tolerance, () -> margin(goal, earlier)));
  }

  private Optional<SystemMargin> margin(Goal goal, List<Run> runs) {
    List<LimitState> modes = goal.state().modes();
    List<ModeFit> fits =
        modes.stream().flatMap(mode -> learner(goal, mode).fit(runs).stream()).toList();
    return fits.size() < modes.size()
        ? Optional.empty()
        : Optional.of(new SystemMargin(inputs, goal.state(), fits));
  }

  private ModeLearner learner(Goal goal, LimitState mode) {
    Object key = goal instanceof Goal.Percentile p ? List.of(p.response(), p.sign()) : mode;
    return learners.computeIfAbsent(
        key,
        unused -> new ModeLearner(mode, goal instanceof Goal.Percentile, inputs, fitter, monitor));
  }
}
