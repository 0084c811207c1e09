package org.umaxpro.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.reliability.internal.DesignPoints;
import org.umaxpro.reliability.internal.direct.ModelCalls;
import org.umaxpro.reliability.internal.direct.Score;
import org.umaxpro.reliability.internal.search.BudgetSpentException;
import org.umaxpro.reliability.internal.search.Ending;
import org.umaxpro.reliability.internal.search.FailureRegions;
import org.umaxpro.reliability.internal.search.Margins;
import org.umaxpro.reliability.internal.search.Probes;
import org.umaxpro.reliability.internal.search.Region;

/**
 * Looks for every region in which a condition is met, to start importance sampling there. Each way
 * of looking has its blind spot: gradients stop at kinks and jumps, probes miss in many dimensions,
 * and subset simulation follows whichever mode falls first.
 */
final class Exploration {
  /** Above this probability, plain sampling is as good, and its interval is exact. */
  static final double FREQUENT = 0.2;

  /** The spread of each variable in the outer probes, in standard deviations. */
  private static final double WIDE = 2.5;

  private final ModelCalls calls;
  private final LimitState limitState;
  private final Margins samples;
  private final Margins searches;
  private final FailureRegions found;
  private final Thoroughness effort;
  private final UniformRandomProvider random;
  private @Nullable SubsetPass pass;
  private int searched;
  private boolean complete = true;

  Exploration(
      ModelCalls calls,
      LimitState limitState,
      Score score,
      Thoroughness effort,
      UniformRandomProvider random) {
    this.calls = calls;
    this.limitState = limitState;
    this.samples = calls.forSamples(score);
    this.found = new FailureRegions(calls.inputs(), limitState, this::search);
    this.searches = calls.forSearch(score);
    this.effort = effort;
    this.random = random;
  }

  FailureRegions found() {
    return found;
  }

  Optional<SubsetPass> pass() {
    return Optional.ofNullable(pass);
  }

  /** Returns the margin of the whole at each point. */
  double[] margins(double[][] points) {
    return Arrays.stream(samples.at(points)).mapToDouble(limitState::combine).toArray();
  }

  /** Returns the density to start from, or nothing if no failure was found. */
  Optional<Mixture> explore() {
    if (limitState.isGraded()) {
      attempt(found::searchFromOrigin);
      attempt(() -> complete &= found.searchFromProbes(effort.starts() + calls.dimension()));
    }
    if (effort.alwaysDescends() || !isMapped()) {
      pass =
          new SubsetPass(limitState, samples, random).toFailure(calls.dimension(), effort.level());
    }
    Cloud failing = cloud(p -> p.margin() < 0 && !p.isUnknown());
    Cloud unknown = cloud(SubsetPass.Particle::isUnknown);
    attempt(() -> found.searchFrom(Arrays.asList(failing.points()), effort.starts()));
    if (failing.total() > FREQUENT) {
      return Optional.of(Mixture.plain());
    }
    attempt(() -> found.searchFrom(failingProbes(), effort.starts()));
    return mixture(failing, unknown);
  }

  /** Returns whether every hint of a region was followed, or subset simulation stood in. */
  boolean isComplete() {
    return effort.alwaysDescends()
        || (complete && !found.unresolved().containsValue(Ending.BUDGET));
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (BudgetSpentException e) {
      complete = false;
    }
  }

  /** Searches stop at their allowance, so that runs are left to sample with. */
  private double[][] search(double[][] points) {
    searched += points.length;
    if (searched > effort.allowance()) {
      throw new BudgetSpentException();
    }
    return searches.at(points);
  }

  /** Whether the searches alone are to be trusted, which they cannot be across discrete levels. */
  private boolean isMapped() {
    return !found.regions().isEmpty()
        && found.regions().get(0).beta() > 0
        && calls.failedRuns() == 0
        && calls.inputs().variables().stream()
            .allMatch(v -> v.isFixed() || !v.marginal().factor().isDiscrete());
  }

  private Cloud cloud(Predicate<SubsetPass.Particle> test) {
    return pass == null ? Cloud.EMPTY : pass.cloud(test);
  }

  private List<double[]> failingProbes() {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double inner = 1.1 * Probes.radius(found.regions());
    // In many dimensions a random direction is nearly at right angles to any region.
    double outer = Math.max(effort.farthest() * inner, WIDE * Math.sqrt(calls.dimension()));
    List<double[]> probes = new ArrayList<>();
    for (double radius : new double[] {inner, outer}) {
      for (int i = 0; i < effort.directions(); i++) {
        probes.add(Vectors.withLength(radius, Vectors.gaussian(calls.dimension(), normal::sample)));
      }
    }
    double[] margins = margins(probes.toArray(double[][]::new));
    return IntStream.range(0, margins.length)
        .filter(i -> margins[i] < 0)
        .mapToObj(probes::get)
        .toList();
  }

  /**
   * Gives each region a bump at its design point, and one at its failing points if it is curved.
   */
  private Optional<Mixture> mixture(Cloud failing, Cloud unknown) {
    List<Region> regions = found.regions();
    List<Bump> bumps = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    double total = 0;
    for (int k = 0; k < regions.size(); k++) {
      int index = k;
      Cloud held = failing.where(i -> DesignPoints.deepest(regions, failing.points()[i]) == index);
      double firstOrder =
          regions.get(k).beta() > 0 ? StandardNormal.cdf(-regions.get(k).beta()) : 0;
      double weight = held.size() > 0 ? held.total() : firstOrder;
      if (held.size() > 0 && Math.abs(StrictMath.log(weight / firstOrder)) > 1) {
        bumps.add(Bump.at(held.mean()).fittedTo(held));
        weights.add(weight);
      }
      if (firstOrder > 1e-4 * total) {
        bumps.add(Bump.beyond(regions.get(k)));
        weights.add(Math.min(weight, firstOrder));
      }
      total += weight;
    }
    if (regions.isEmpty() && failing.size() > 0) {
      total = failing.total();
      bumps.add(Bump.at(failing.mean()));
      weights.add(total);
    }
    if (unknown.size() > 0) {
      bumps.add(Bump.at(unknown.mean()));
      weights.add(total > 0 ? Math.min(unknown.total(), total / 2) : 1);
    }
    if (total > FREQUENT) {
      return Optional.of(Mixture.plain());
    }
    return bumps.isEmpty()
        ? Optional.empty()
        : Optional.of(new Mixture(bumps, weights.build().toArray()));
  }
}
