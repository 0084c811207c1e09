package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.TailIntegral;

/**
 * What a goal still lacks. A narrow interval is only the surrogate's opinion of itself, so it must
 * also have held through the latest runs, have runs at the boundary, and survive exploration.
 */
final class StoppingRule {
  /** The estimate must have held through so many runs. */
  static final int LOOK_BACK = 2;

  /** Where nothing fails, the search ends at this bound, which is a beta of 5.6. */
  static final double REMOTE = 1e-8;

  /** At this width the estimate says well enough how far out to explore. */
  private static final double ROUGHLY_KNOWN = 0.5;

  /** The shares of the tolerance that the surrogate's doubt, and failed runs, may take. */
  private static final double FOR_DOUBT = 0.9;

  private static final double FOR_FAILED_RUNS = 0.08;

  /** The shares of it that regions found by the stress test, and the latest runs, may change. */
  private static final double FOR_SUSPECTS = 0.5;

  private static final double FOR_LATEST_RUNS = 0.5;

  private final Assessment assessment;
  private final double tolerance;
  private final boolean narrow;
  private final List<double[]> retries;
  private final List<double[]> probes;
  private final boolean stable;

  /**
   * Judges an assessment.
   *
   * @param earlier gives the margin as it was {@link #LOOK_BACK} runs ago, if there was one
   */
  StoppingRule(Assessment assessment, double tolerance, Supplier<Optional<SystemMargin>> earlier) {
    this.assessment = assessment;
    this.tolerance = tolerance;
    boolean never = assessment.neverFails();
    double probability = never ? REMOTE : Math.max(assessment.probability(), REMOTE / 1000);
    narrow =
        never
            ? assessment.integral().doubt().high() <= REMOTE
            : assessment.doubt() <= FOR_DOUBT * tolerance;
    boolean known = narrow || assessment.doubt() <= ROUGHLY_KNOWN;
    double negligible = FOR_FAILED_RUNS * tolerance * probability;
    FailedRuns failed = assessment.failed();
    double added =
        assessment.width(assessment.estimate()) - assessment.width(assessment.ofSurrogates());
    boolean harmless =
        failed.mass() <= negligible || assessment.doubt() + added <= FOR_DOUBT * tolerance;
    retries =
        known && !harmless && !failed.isMapped(tolerance * probability)
            ? failed.wanted(negligible)
            : List.of();
    probes = new ArrayList<>(known ? Exploration.probes(assessment, probability) : List.of());
    if (never && narrow && !assessment.margin().isExact()) {
      Exploration.weakestPoint(assessment, REMOTE).ifPresent(weakest -> probes.add(0, weakest));
    }
    stable =
        narrow && (assessment.margin().isExact() || earlier.get().filter(this::agrees).isPresent());
    if (stable && !never && probes.isEmpty()) {
      StressTest.suspect(assessment, FOR_SUSPECTS * tolerance).ifPresent(probes::add);
    }
  }

  Assessment assessment() {
    return assessment;
  }

  /** Returns whether more runs would serve no purpose, whether or not the goal is met. */
  boolean isDone() {
    return assessment.margin().isExact()
        || assessment.failed().isStuck()
        || (!needsRefining() && wanted().isEmpty());
  }

  /** Returns whether the estimate has passed every test. */
  boolean isMet() {
    return stable
        && probes.isEmpty()
        && assessment.boundary().isApproached()
        && !assessment.neverFails()
        && !assessment.alwaysFails()
        && assessment.width(assessment.estimate()) <= tolerance;
  }

  /** Returns whether runs support the estimate, and those without an answer could not upset it. */
  boolean isVerified() {
    return assessment.boundary().isVerified()
        && (isMet() || assessment.failed().mass() <= tolerance * assessment.probability());
  }

  /**
   * Returns the estimate. If no run has crossed the boundary, only the exploration supports a
   * bound, so the surrogate's own would claim too much.
   */
  Band estimate() {
    Band estimate = assessment.estimate();
    double unseen = assessment.margin().isExact() ? 0 : stable && probes.isEmpty() ? REMOTE : 1;
    if (assessment.neverFails()) {
      return new Band(0, 0, Math.max(estimate.high(), unseen));
    }
    return assessment.alwaysFails()
        ? new Band(Math.min(estimate.low(), 1 - unseen), 1, 1)
        : estimate;
  }

  boolean isExplored() {
    return narrow && probes.isEmpty();
  }

  /** Returns whether runs where the sign is in doubt are of use. */
  boolean needsRefining() {
    return !stable || assessment.boundary().isThin();
  }

  /**
   * Returns points of standard normal space that the goal needs, other than to narrow the doubt.
   */
  List<double[]> wanted() {
    List<double[]> wanted = new ArrayList<>(retries);
    wanted.addAll(probes);
    BoundaryRuns boundary = assessment.boundary();
    boolean crossed = boundary.hasRunBeyond() || assessment.failed().beyond() > 0;
    if (narrow && !assessment.neverFails() && !(boundary.isApproached() && crossed)) {
      wanted.addAll(boundary.wanted());
    }
    return wanted;
  }

  /** Compares on the same particles, so that the error of sampling cancels. */
  private boolean agrees(SystemMargin earlier) {
    if (assessment.neverFails()) {
      return true;
    }
    List<TailIntegral.Particle> particles =
        Points.resampled(assessment.integral().particles(), 1000);
    double[][] points =
        particles.stream().map(TailIntegral.Particle::point).toArray(double[][]::new);
    Band[] before = earlier.at(points);
    long flipped =
        IntStream.range(0, points.length)
            .filter(
                j ->
                    before[j].value() < assessment.threshold()
                        != particles.get(j).margin().value() < 0)
            .count();
    return flipped <= FOR_LATEST_RUNS * tolerance * points.length;
  }
}
