package org.umaxpro.statistics.internal.predicted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.estimate.Interval;

/** The probability of a failure condition, through the surrogates of the responses that it uses. */
final class PredictedProbability {
  private final FailureCondition condition;
  private final PredictedCondition predicted;
  private final boolean onInputs;
  private final Fit leastInformed;
  private final Population population;
  private final double[][] probes;
  private final double[] met;
  private final double[] drawn;

  PredictedProbability(
      FailureCondition condition,
      PredictedCondition predicted,
      InputModel inputs,
      UniformRandomProvider random,
      Monitor monitor) {
    this.condition = condition;
    this.predicted = predicted;
    List<Fit> fits = predicted.fits();
    leastInformed = Collections.min(fits, Comparator.comparingInt(fit -> fit.runs().size()));
    population =
        new Population(inputs, predicted.direction(monitor), leastInformed.runs().size(), random);
    Optional<double[]> exact = predicted.onInputs().flatMap(c -> c.evaluate(population, monitor));
    onInputs = exact.isPresent();
    met = exact.orElseGet(() -> population.evaluate(predicted::at, monitor));
    probes = population.probes();
    drawn = onInputs ? new double[0] : draw(random, monitor);
  }

  /** Returns the surrogates on which the estimate rests: none for a condition on inputs alone. */
  List<Fit> fits() {
    return onInputs ? List.of() : predicted.fits();
  }

  /** Says why not to rely on the estimate, if a plateau next to the boundary decides it. */
  Optional<String> plateau() {
    return Boundary.amongPredictions(predicted, population);
  }

  /** Repeats the estimate on possible true responses. */
  private double[] draw(UniformRandomProvider random, Monitor monitor) {
    List<double[][]> responses = new ArrayList<>();
    for (Fit fit : fits()) {
      double[] means = Arrays.stream(probes).mapToDouble(fit.surrogate()::mean).toArray();
      responses.add(fit.draw(probes, means, random.nextLong(), monitor));
    }
    double[] shares = new double[Margins.DRAWS];
    Arrays.setAll(
        shares,
        draw -> {
          monitor.checkCancelled();
          double[] metHere = new double[probes.length];
          Arrays.setAll(metHere, i -> predicted.at(probes[i], k -> responses.get(k)[draw][i]));
          return population.weigh(metHere).share(1);
        });
    return shares;
  }

  Interval estimate() {
    Weighted whole = population.weigh(met);
    double value = whole.share(1);
    Interval estimate = value > 0 && value < 1 ? interior(value) : bound(value);
    double undefined = whole.share(Double.NaN);
    if (undefined > 0.01 * value) {
      estimate =
          estimate
              .spanning(estimate.low(), Math.min(1, estimate.high() + undefined))
              .noting(
                  "The condition is undefined with a probability of "
                      + Figures.of(undefined, 2)
                      + ", which only the interval's upper end counts as failure.");
    }
    return onInputs ? estimate : flagged(estimate, value < 0.5 ? 1 : 0);
  }

  /** Works in log odds, where errors of rare events are about symmetric. */
  private Interval interior(double value) {
    double[] copies = population.copies(met).stream().mapToDouble(copy -> copy.share(1)).toArray();
    double integration = Margins.ofIntegration(copies) / (value * (1 - value));
    double probed = atProbes().share(1);
    double undisturbed = logOdds(probed > 0 && probed < 1 ? probed : value);
    var margins =
        Margins.of(integration, Arrays.stream(drawn).map(p -> logOdds(p) - undisturbed).toArray());
    return Interval.of(
        value,
        logistic(logOdds(value) - margins.below()),
        logistic(logOdds(value) + margins.above()),
        Margins.METHOD);
  }

  /** Bounds a probability for which every prediction agrees. */
  private Interval bound(double value) {
    var margins =
        Margins.of(population.resolution(), Arrays.stream(drawn).map(p -> p - value).toArray());
    return value == 0
        ? Interval.of(Double.NaN, 0, Math.min(1, margins.above()), Margins.METHOD)
            .noting("The surrogate finds no failure, so there is only an upper bound.")
        : Interval.of(1, Math.max(0, 1 - margins.below()), 1, Margins.METHOD)
            .noting("The surrogate finds only failure, so rely on the lower bound only.");
  }

  /** Says so if the rarer outcome, 1 or 0, is known from predictions alone. */
  private Interval flagged(Interval estimate, int rarer) {
    String reason;
    Weighted probed = atProbes();
    if (Arrays.stream(leastInformed.runs().indicator(condition)).noneMatch(x -> x == rarer)) {
      reason = (rarer == 1 ? "none" : "each") + " of the surrogate's runs meets the condition";
    } else if (probed.average(i -> met[i] == rarer && leastInformed.isOutside(probes[i]) ? 2 : 0)
        > probed.share(rarer)) {
      reason = "it is mostly decided at inputs beyond the surrogate's runs";
    } else {
      return estimate;
    }
    return estimate.flagging(
        PredictedResponse.EXTRAPOLATED,
        true,
        "The probability of "
            + condition.name()
            + " rests on extrapolation: "
            + reason
            + ". It holds only if the response goes on as smoothly there.");
  }

  private Weighted atProbes() {
    return population.weigh(Arrays.copyOf(met, probes.length));
  }

  private static double logOdds(double p) {
    return StrictMath.log(p / (1 - p));
  }

  private static double logistic(double logOdds) {
    return 1 / (1 + StrictMath.exp(-logOdds));
  }
}
