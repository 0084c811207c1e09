package org.umaxpro.reliability.internal.adaptive;

import java.util.List;
import java.util.Optional;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.TailIntegral;

/** What some runs say about one goal. */
final class Assessment {
  /** Below this, a probability is not refined: no run could be made that far out. */
  private static final double UNREACHABLE = 1e-12;

  private final Goal goal;
  private final SystemMargin margin;
  private final List<Run> runs;
  private final Goal.Integration integration;
  private final TailIntegral integral;
  private final double yardstick;
  private final FailedRuns failed;
  private final BoundaryRuns boundary;

  Assessment(Goal goal, SystemMargin margin, List<Run> runs, Goal.Integration integration) {
    this.goal = goal;
    this.margin = margin;
    this.runs = runs;
    this.integration = integration;
    integral = goal.integrate(integration, margin, margin.dimension());
    yardstick = goal.yardstick(integral, margin);
    failed =
        new FailedRuns(
            margin,
            threshold(),
            runs,
            wider -> goal.integrate(integration, wider, margin.dimension()));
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
    return failed
        .integral()
        .map(worst -> spanning(integral.estimate(), worst.estimate()))
        .orElse(integral.estimate());
  }

  /** Returns the estimate for a model without its noise, if it has any. */
  Optional<Band> withoutNoise() {
    int d = margin.inputs().variables().size();
    return margin.dimension() == d
        ? Optional.empty()
        : Optional.of(goal.integrate(integration, margin, d).estimate());
  }

  /** Returns the half-width of an interval, in the terms of the tolerance. */
  double width(Band interval) {
    double half = (interval.high() - interval.low()) / 2;
    return half == 0 ? 0 : half / yardstick;
  }

  /** Returns the part of the width that more runs can remove. */
  double doubt() {
    return width(integral.doubt());
  }

  /** Returns whether neither the runs nor the surrogates show any failure. */
  boolean neverFails() {
    return probability() < UNREACHABLE && !boundary.hasRunBeyond();
  }

  /** Returns whether neither the runs nor the surrogates show anything but failure. */
  boolean alwaysFails() {
    return probability() > 1 - UNREACHABLE && !boundary.hasRunShort();
  }

  /** Widens an interval to take in another. */
  static Band spanning(Band own, Band other) {
    return new Band(
        Math.min(own.low(), other.low()), own.value(), Math.max(own.high(), other.high()));
  }
}
