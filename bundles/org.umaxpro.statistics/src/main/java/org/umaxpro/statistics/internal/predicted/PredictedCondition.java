package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.statistics.internal.estimate.Guard;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.integral.FailureRegion;
import org.umaxpro.statistics.internal.integral.Particles;
import org.umaxpro.statistics.internal.integral.SystemMargin;

/**
 * The probability of a failure condition, through the surrogates of the responses that it reads.
 */
final class PredictedCondition {
  private final FailureCondition condition;
  private final InputModel inputs;
  private final List<Fit> all;
  private final List<Fit> read;
  private final List<Fit> needed;
  private final FailureRegion region;

  PredictedCondition(
      FailureCondition condition,
      InputModel inputs,
      List<Fit> fits,
      UniformRandomProvider random,
      Monitor monitor) {
    this.condition = condition;
    this.inputs = inputs;
    LimitState state = condition.limitState();
    all = fits;
    read =
        Arrays.stream(Readings.of(state, fits.get(0).runs(), inputs, random))
            .mapToObj(fits::get)
            .toList();
    // Trying a function out may overlook a response, which must not change the number.
    needed = state.declaresResponses() ? read : all;
    var margin = new SystemMargin(state, inputs, this::predict, this::doubts, random);
    region = new FailureRegion(margin, inputs, random, monitor);
  }

  /** Returns the surrogates on which it rests: none for a condition on the inputs alone. */
  List<Fit> fits() {
    return read;
  }

  Map<String, Double> importance() {
    return region.importance();
  }

  Interval estimate(Budget budget) {
    Interval estimate = region.probability(budget.points(), budget.precision(), Answer.SURROGATE);
    if (Double.isNaN(estimate.value())) {
      estimate =
          estimate.noting("The surrogate finds no failure, so there is only an upper bound.");
    } else if (estimate.value() == 1) {
      estimate =
          estimate.noting("The surrogate finds only failure, so rely on the lower bound only.");
    }
    Optional<String> why = read.isEmpty() ? Optional.empty() : extrapolation();
    return why.isEmpty()
        ? estimate
        : estimate
            .extrapolating()
            .noting(
                "The probability of "
                    + condition.name()
                    + " rests on extrapolation: "
                    + why.get()
                    + ". It holds only if the response goes on as smoothly there.");
  }

  /** Says why not to rely on the estimate, if a plateau next to the boundary decides it. */
  Optional<String> plateau() {
    return read.stream()
        .flatMap(
            fit ->
                fit.plateaus().stream()
                    .filter(
                        plateau ->
                            shareWhere(x -> decides(fit, plateau, x)) > Boundary.OF_PREDICTIONS)
                    .map(plateau -> plateau.describe(fit.name())))
        .map(
            level ->
                level + ", which is closer to the condition's boundary than the surrogate can tell")
        .findFirst();
  }

  private boolean decides(Fit fit, Plateau plateau, double[] physical) {
    double[] responses = predict(physical);
    if (!plateau.holds(responses[fit.response()])) {
      return false;
    }
    double predicted = Guard.indicator(condition, physical, responses);
    responses[fit.response()] = plateau.value();
    return Boundary.flips(condition, physical, responses, fit, predicted);
  }

  /** Says why, if the rarer outcome is known from predictions alone. */
  private Optional<String> extrapolation() {
    Fit leastInformed = Collections.min(read, Comparator.comparingInt(fit -> fit.runs().size()));
    int rarer = region.mostlyFails() ? 0 : 1;
    if (Arrays.stream(leastInformed.runs().indicator(condition)).noneMatch(x -> x == rarer)) {
      return Optional.of(
          (rarer == 1 ? "none" : "each") + " of the surrogate's runs meets the condition");
    }
    return shareWhere(leastInformed::isOutside) > 0.5
        ? Optional.of("it is mostly decided at inputs beyond the surrogate's runs")
        : Optional.empty();
  }

  /** Returns the share of the region that has, or may have, the rarer outcome. */
  private double shareWhere(Predicate<double[]> ofPhysical) {
    List<TailIntegral.Particle> particles = region.particles();
    List<TailIntegral.Particle> chosen =
        particles.stream()
            .filter(p -> ofPhysical.test(inputs.fromStandardNormal(p.point())))
            .toList();
    return chosen.isEmpty() ? 0 : Particles.mass(chosen) / Particles.mass(particles);
  }

  private double[] predict(double[] physical) {
    double[] responses = new double[all.size()];
    Arrays.fill(responses, Double.NaN);
    for (Fit fit : needed) {
      responses[fit.response()] = fit.surrogate().mean(physical);
    }
    return responses;
  }

  private double[] doubts(double[] physical) {
    double[] doubts = new double[all.size()];
    for (Fit fit : read) {
      doubts[fit.response()] = fit.doubt(physical);
    }
    return doubts;
  }
}
