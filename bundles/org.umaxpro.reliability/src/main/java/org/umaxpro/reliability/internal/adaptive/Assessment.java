package org.umaxpro.reliability.internal.adaptive;

import java.util.List;
import java.util.Optional;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.TailIntegral;

/** What some runs say about one goal. */
final class Assessment {
  /** Below this, a probability is not refined: no run could be made that far out. */
  private static final double UNREACHABLE = 1e-12;

  private static final int PAIRED_POINTS = 100;

  /** Without this floor, errors on the reference problems reached half the tolerance. */
  private static final double MOST_SHRUNK = 0.67;

  private final Goal goal;
  private final SystemMargin margin;
  private final List<Run> runs;
  private final Goal.Integration integration;
  private final Goal.Integration rough;
  private final TailIntegral integral;
  private final double yardstick;
  private final double shrinkage;
  private final FailedRuns failed;
  private final BoundaryRuns boundary;

  /**
   * Integrates a margin.
   *
   * @param rough how to make the integrals that only guide the runs
   * @param precision that of the estimate itself
   */
  Assessment(
      Goal goal, SystemMargin margin, List<Run> runs, Goal.Integration rough, double precision) {
    this.goal = goal;
    this.margin = margin;
    this.runs = runs;
    this.rough = rough;
    integration =
        new Goal.Integration(rough.integrator(), precision, rough.seed(), rough.monitor());
    integral = goal.integrate(integration, margin, margin.dimension());
    yardstick = goal.yardstick(integral, margin);
    shrinkage = shrinkage(width(integral.doubt()));
    failed = new FailedRuns(margin, threshold(), runs, this::integrate);
    boundary = new BoundaryRuns(margin, threshold(), integral, runs);
  }

  Goal goal() {
    return goal;
  }

  SystemMargin margin() {
    return margin;
  }

  List<Run> runs() {
    return runs;
  }

  /** Returns the integral over the surrogates, which fill in for failed runs. */
  TailIntegral integral() {
    return integral;
  }

  FailedRuns failed() {
    return failed;
  }

  BoundaryRuns boundary() {
    return boundary;
  }

  double threshold() {
    return goal.threshold(integral);
  }

  double probability() {
    return goal.probability(integral);
  }

  /** Returns the estimate, with an interval that reaches to failed runs being failures. */
  Band estimate() {
    Band own = ofSurrogates();
    return failed.integral().map(worst -> goal.withUnknown(own, worst, failed.mass())).orElse(own);
  }

  /** Returns the estimate as if the surrogates were right about the failed runs. */
  Band ofSurrogates() {
    Band whole = integral.estimate();
    Band doubt = integral.doubt();
    double value = whole.value();
    return new Band(
        value - shrunk(value - whole.low(), value - doubt.low()),
        value,
        value + shrunk(whole.high() - value, doubt.high() - value));
  }

  /** Returns the estimate for a model without its noise, if it has any. */
  Optional<Band> withoutNoise() {
    int d = margin.inputs().variables().size();
    return margin.dimension() == d
        ? Optional.empty()
        : Optional.of(goal.integrate(integration, margin, d).estimate());
  }

  /** Integrates the same margin with other bands, roughly. */
  TailIntegral integrate(RareEventIntegrator.Integrand other) {
    return goal.integrate(rough, other, margin.dimension());
  }

  /** Returns the lowest margins that are reached with some probability. */
  TailIntegral lowest(double probability) {
    return rough
        .integrator()
        .quantile(
            margin,
            probability,
            margin.dimension(),
            rough.precision(),
            rough.seed(),
            rough.monitor());
  }

  /** Returns the half-width of an interval, in the terms of the tolerance. */
  double width(Band interval) {
    double half = (interval.high() - interval.low()) / 2;
    return half == 0 ? 0 : half / yardstick;
  }

  /** Returns the part of the width that more runs can remove. */
  double doubt() {
    return shrinkage * width(integral.doubt());
  }

  /** Returns the part of the width that more sampling can remove. */
  double samplingWidth() {
    double whole = width(integral.estimate());
    double doubt = width(integral.doubt());
    return Math.sqrt(Math.max(0, whole * whole - doubt * doubt));
  }

  /** Returns whether neither the runs nor the surrogates show any failure. */
  boolean neverFails() {
    return probability() < UNREACHABLE && !boundary.hasRunBeyond();
  }

  /** Returns whether neither the runs nor the surrogates show anything but failure. */
  boolean alwaysFails() {
    return probability() > 1 - UNREACHABLE && !boundary.hasRunShort();
  }

  /**
   * The integrator's interval takes the surrogates to err in one direction everywhere. They say
   * themselves that errors at distant points cancel, but are too sure of it at kinks. So the
   * interval goes halfway, in logarithms, and only once it is narrow enough for errors to add
   * linearly.
   */
  private double shrinkage(double width) {
    if (!(width < 1)) {
      return 1;
    }
    double coherence = new DoubtfulPoints(margin, integral, PAIRED_POINTS).coherence();
    return width + (1 - width) * Math.max(MOST_SHRUNK, Math.sqrt(Math.sqrt(coherence)));
  }

  /** Shrinks the doubt within one side of an interval, to which the sampling adds in squares. */
  private double shrunk(double side, double doubt) {
    return shrinkage == 1
        ? side
        : Math.sqrt(Math.max(0, side * side - (1 - shrinkage * shrinkage) * doubt * doubt));
  }

  /** Widens an interval to take in another. */
  static Band spanning(Band own, Band other) {
    return new Band(
        Math.min(own.low(), other.low()), own.value(), Math.max(own.high(), other.high()));
  }
}
