package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.vector.Vectors;

/**
 * Keeps runs that gave no answer from counting as safe. Where the surrogate predicts failure, they
 * agree with it. Elsewhere, every point that is nearer to such a run than to a successful one, or
 * {@link OutOfRange}, may be a failure, until further runs show that the region is small or that
 * the run was an accident.
 */
final class FailedRuns {
  /** A success this near shows that a run failed by accident, as of a licence or a node. */
  private static final double BESIDE = 0.1;

  private final SystemMargin margin;
  private final List<Run> runs;
  private final List<Run> failed;
  private final List<Run> successful;
  private final List<Run> unexplained = new ArrayList<>();
  private final List<OutOfRange> tails;
  private final Optional<TailIntegral> integral;
  private int beyond;

  FailedRuns(
      SystemMargin margin,
      double threshold,
      List<Run> runs,
      Function<RareEventIntegrator.Integrand, TailIntegral> integrate) {
    this.margin = margin;
    this.runs = runs;
    Map<Boolean, List<Run>> byFailure =
        runs.stream()
            .collect(Collectors.partitioningBy(run -> Double.isNaN(run.margin(margin.state()))));
    failed = margin.isExact() ? List.of() : byFailure.getOrDefault(true, List.of());
    successful = byFailure.getOrDefault(false, List.of());
    Band[] predicted = margin.at(failed.stream().map(Run::u).toArray(double[][]::new));
    for (int i = 0; i < predicted.length; i++) {
      if (predicted[i].value() < threshold) {
        beyond++;
      } else if (gap(successful, failed.get(i).u()) > BESIDE * BESIDE) {
        unexplained.add(failed.get(i));
      }
    }
    // Where the variable alone takes the structure to failure, that is cause enough.
    tails =
        OutOfRange.find(margin.inputs(), successful, failed).stream()
            .filter(
                tail ->
                    !Collections.disjoint(tail.failed(), unexplained)
                        || margin.at(new double[][] {tail.outermost()})[0].value() >= threshold)
            .toList();
    integral =
        unexplained.isEmpty() && tails.isEmpty()
            ? Optional.empty()
            : Optional.of(integrate.apply(this::withUnknown));
  }

  List<Run> all() {
    return failed;
  }

  /** Returns how many lie where failure is predicted. */
  int beyond() {
    return beyond;
  }

  /** Returns how many lie where the surrogate sees no failure, with no success beside them. */
  int unexplained() {
    return unexplained.size();
  }

  /** Returns the tails of single variables in which the model may not work. */
  List<OutOfRange> tails() {
    return tails;
  }

  /** Returns the integral whose interval takes in their regions, if there are any. */
  Optional<TailIntegral> integral() {
    return integral;
  }

  /** Returns the probability of their regions, as far as the surrogate calls them safe. */
  double mass() {
    return Points.mass(unknown());
  }

  /**
   * Returns whether the model's failures have been mapped as far as is worth the runs. That is
   * sooner if they lie so near that their region must exceed the probability that can be allowed.
   */
  boolean isMapped(double allowed) {
    boolean hopeless =
        unexplained.stream().anyMatch(run -> StandardNormal.cdf(-Vectors.norm(run.u())) > allowed);
    return unexplained.stream().filter(Run::own).count() >= (hopeless ? 1L : 2L) * patience();
  }

  /** Returns whether the latest runs have all failed, so that more would too. */
  boolean isStuck() {
    return runs.size() >= patience()
        && runs.subList(runs.size() - patience(), runs.size()).stream()
            .allMatch(run -> run.own() && failed.contains(run));
  }

  /**
   * Returns points that would shrink the regions with more than some probability, largest first.
   */
  List<double[]> wanted(double negligible) {
    Stream<double[]> probes =
        tails.stream()
            .filter(tail -> tail.probability() > negligible / tails.size())
            .sorted(Comparator.comparingDouble(OutOfRange::succeeded))
            .flatMap(tail -> tail.probe(BESIDE).stream());
    return Stream.concat(probes, retries(negligible).stream()).toList();
  }

  private List<double[]> retries(double negligible) {
    Map<Run, List<TailIntegral.Particle>> regions = new LinkedHashMap<>();
    for (TailIntegral.Particle particle : unknown()) {
      double[] point = particle.point();
      if (isOutOfRange(point)) {
        continue;
      }
      Run nearest =
          Collections.min(
              unexplained,
              Comparator.comparingDouble(run -> Vectors.squaredDistance(run.u(), point)));
      regions.computeIfAbsent(nearest, unused -> new ArrayList<>()).add(particle);
    }
    double each = negligible / Math.max(1, regions.size());
    return regions.entrySet().stream()
        .filter(region -> Points.mass(region.getValue()) > each)
        .sorted(Comparator.comparingDouble(region -> -Points.mass(region.getValue())))
        .map(region -> retry(region.getKey(), region.getValue(), Points.beta(each)))
        .toList();
  }

  /**
   * A success between a far run and the origin puts its region beyond a plane. A lone run nearer in
   * is tried again beside itself. One among other failed runs has a region that must be mapped.
   */
  private double[] retry(Run run, List<TailIntegral.Particle> region, double harmless) {
    double[] u = run.u();
    double radius = Vectors.norm(u);
    if (radius > harmless + BESIDE) {
      return Vectors.times(harmless / radius, u);
    }
    long failedNeighbours =
        runs.stream()
            .sorted(Comparator.comparingDouble(other -> Vectors.squaredDistance(u, other.u())))
            .limit(4)
            .filter(failed::contains)
            .count();
    if (failedNeighbours >= 3) {
      return Points.resampled(region, 1).get(0).point();
    }
    double[] aside = Points.normal(1, u.length, runs.size())[0];
    double step = BESIDE / 4 / Vectors.norm(aside);
    Arrays.setAll(aside, v -> u[v] + step * aside[v]);
    return aside;
  }

  private int patience() {
    return 6 + margin.inputs().variables().size();
  }

  private List<TailIntegral.Particle> unknown() {
    return integral.stream()
        .flatMap(found -> found.particles().stream())
        .filter(p -> p.margin().low() == Double.NEGATIVE_INFINITY && p.margin().value() >= 0)
        .toList();
  }

  private Band[] withUnknown(double[][] points) {
    Band[] bands = margin.at(points);
    for (int j = 0; j < bands.length; j++) {
      if (isOutOfRange(points[j]) || gap(unexplained, points[j]) < gap(successful, points[j])) {
        bands[j] = new Band(Double.NEGATIVE_INFINITY, bands[j].value(), bands[j].high());
      }
    }
    return bands;
  }

  private boolean isOutOfRange(double[] point) {
    return tails.stream().anyMatch(tail -> tail.contains(point));
  }

  private static double gap(List<Run> runs, double[] point) {
    double least = Double.POSITIVE_INFINITY;
    for (Run run : runs) {
      least = Math.min(least, Vectors.squaredDistance(run.u(), point));
    }
    return least;
  }
}
