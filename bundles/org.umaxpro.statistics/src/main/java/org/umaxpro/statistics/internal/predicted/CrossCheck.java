package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Guard;
import org.umaxpro.statistics.internal.estimate.Interval;

/**
 * Holds a good surrogate's estimates against the runs. One direct interval in twenty misses the
 * truth, so a gap between the two is not yet evidence against the surrogate.
 */
final class CrossCheck {
  /** A gap that independent runs leave less often than this is no accident. */
  private static final double CHANCE = 1e-5;

  private static final double STANDARD_ERRORS = 5;
  private static final String CONTRADICTED = "the runs contradict it";

  private final Successes all;

  CrossCheck(Successes all) {
    this.all = all;
  }

  /** Marks an estimate as unreliable, for a reason that follows "because". */
  static Interval doubted(Interval estimate, Interval direct, String what, String reason) {
    return estimate
        .spanning(direct)
        .unreliable()
        .noting(
            "Do not rely on the surrogate for "
                + what
                + ", because "
                + reason
                + ". Use the estimate from the runs. The interval is widened to take in theirs.");
  }

  /**
   * Holds an estimate against the same one from the model itself.
   *
   * @param spread of the response, a millionth of which is no difference
   */
  static Interval against(Interval estimate, Interval model, String name, double spread) {
    double slack = Plateau.NEGLIGIBLE * spread;
    return estimate.meets(model.spanning(model.low() - slack, model.high() + slack))
        ? estimate
        : estimate
            .spanning(model)
            .unreliable()
            .noting(
                "The model itself contradicts the surrogate for "
                    + name
                    + ". Its interval is widened to take in the model's.");
  }

  /** Returns the estimates, with those marked that fall on a plateau or contradict the runs. */
  Description<Interval> checked(
      Fit fit, Description<Interval> predicted, Description<Interval> direct) {
    return Description.of(
        mean(fit, predicted, direct),
        predicted.std(),
        List.copyOf(predicted.percentiles().keySet()),
        p -> percentile(fit, p / 100, predicted.percentile(p), direct.percentile(p)));
  }

  /**
   * Objects to a probability whose interval misses the direct one, unless chance explains the gap
   * and every left-out run is put on its right side of the condition.
   */
  Optional<String> objection(
      FailureCondition condition, List<Fit> fits, Interval predicted, Interval direct) {
    if (all.size() == 0 || predicted.meets(direct)) {
      return Optional.empty();
    }
    double[] met = Arrays.stream(all.indicator(condition)).filter(x -> !Double.isNaN(x)).toArray();
    return tooMany(met, x -> x != 0, predicted.high())
            || tooMany(met, x -> x == 0, 1 - predicted.low())
            || fits.stream().anyMatch(fit -> misclassifies(fit, condition))
        ? Optional.of("its interval does not meet the one from the runs")
        : Optional.empty();
  }

  private Interval mean(Fit fit, Description<Interval> predicted, Description<Interval> direct) {
    Interval mean = predicted.mean();
    if (all.size() == 0 || mean.meets(direct.mean())) {
      return mean;
    }
    double std = Math.max(predicted.std().value(), direct.std().value());
    double gap = Math.max(mean.low() - direct.mean().value(), direct.mean().value() - mean.high());
    return gap > STANDARD_ERRORS * (std / Math.sqrt(DistinctInputs.values(all)))
        ? doubted(mean, direct.mean(), "the mean of " + fit.name(), CONTRADICTED)
        : mean;
  }

  private Interval percentile(Fit fit, double share, Interval predicted, Interval direct) {
    String what = "this percentile of " + fit.name();
    List<Plateau> near =
        fit.plateaus().stream()
            .filter(level -> level.value() == direct.value() || level.holds(predicted.value()))
            .toList();
    double slack = Plateau.NEGLIGIBLE * fit.spread();
    for (Plateau plateau : near) {
      double value = plateau.value();
      if (value >= predicted.low() - slack && value <= predicted.high() + slack) {
        return predicted.spanning(value, value);
      }
    }
    if (!near.isEmpty()) {
      Plateau plateau = near.get(0);
      return doubted(
          predicted.spanning(plateau.value(), plateau.value()),
          direct,
          what,
          plateau.describe(fit.name()) + ", a plateau that a smooth surrogate cannot follow");
    }
    if (all.size() == 0 || predicted.meets(direct)) {
      return predicted;
    }
    double[] values = all.response(fit.response());
    return tooMany(values, y -> y < predicted.low(), share)
            || tooMany(values, y -> y > predicted.high(), 1 - share)
        ? doubted(predicted, direct, what, CONTRADICTED)
        : predicted;
  }

  /** The binomial test. Runs that share the values of an input count as fewer. */
  private boolean tooMany(double[] values, DoublePredicate event, double probability) {
    double worth = Math.min(1, (double) DistinctInputs.values(all) / values.length);
    double count = worth * (double) Arrays.stream(values).filter(event).count();
    return count > 0
        && BetaDistribution.of(count, worth * values.length - count + 1)
                .cumulativeProbability(probability)
            < CHANCE;
  }

  private static boolean misclassifies(Fit fit, FailureCondition condition) {
    double[] met = fit.runs().indicator(condition);
    double[] leftOut = fit.surrogate().leaveOneOut();
    for (int i = 0; i < met.length; i++) {
      double[] responses = fit.runs().responses(i);
      responses[fit.response()] = leftOut[i];
      if (Double.compare(Guard.indicator(condition, fit.runs().inputs(i), responses), met[i])
          != 0) {
        return true;
      }
    }
    return false;
  }
}
