package org.umaxpro.input.internal.family;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.internal.text.Figures;

/**
 * The key {@code characteristic}: a value, the share of the distribution below it, or both.
 *
 * @param place where it stands
 */
record Characteristic(Setting place, Optional<Double> value, Optional<Double> probability) {
  /** The search reaches 2^37 standard deviations from the value. */
  private static final int MOST_DOUBLINGS = 40;

  private static final double FIRST_STEP_IN_STDS = 0.125;
  private static final double NUDGE_IN_STDS = 1e-3;

  static Characteristic read(Setting setting) {
    if (!setting.isMapping()) {
      return new Characteristic(setting, Optional.of(setting.asNumber()), Optional.empty());
    }
    if (setting.allowOnly("percentile", "value").asMap().isEmpty()) {
      throw setting.error("give value, percentile or both");
    }
    return new Characteristic(
        setting,
        setting.find("value").map(Setting::asNumber),
        setting.find("percentile").map(Characteristic::probability));
  }

  private static double probability(Setting percentile) {
    boolean signed = percentile.asText().strip().endsWith("%");
    double probability = signed ? percentile.asFraction() : percentile.asNumber() / 100;
    if (!(probability > 0 && probability < 1)) {
      throw percentile.error("the value is " + percentile + ", but must lie between 0 and 100");
    }
    if (!signed && probability < 0.01) {
      String percent = Figures.of(100 * probability, 12);
      throw percentile.error(
          "a percentile counts from 0 to 100. For the fractile "
              + percent
              + ", write "
              + Figures.of(1e4 * probability, 12)
              + "; if you do mean "
              + percent
              + " percent, write "
              + percent
              + "%");
    }
    return probability;
  }

  /** Returns the value, which is the percentile of a distribution unless it was stated. */
  double valueIn(Marginal marginal) {
    return value.orElseGet(() -> marginal.quantile(probability.orElseThrow()));
  }

  /** Returns the value, given that it must stand in for the mean. */
  double required() {
    if (value.isEmpty() || probability.isEmpty()) {
      throw place.error(
          "with no mean, it needs both parts, as in {percentile: 5, value: 355}; or add the mean");
    }
    return value.get();
  }

  /**
   * Finds the distribution that has the value at the percentile. It steps away from the value until
   * the mean is bracketed, and then bisects, so it asks nothing of a family but its moments form.
   *
   * @param byMean makes the distribution with a mean, or throws if there is none
   * @param std about the standard deviation
   * @param sameSign whether the spread is a share of the mean, which must then not pass through 0
   */
  Marginal solve(DoubleFunction<Marginal> byMean, double std, boolean sameSign) {
    double target = required();
    double p = probability.orElseThrow();
    DoubleUnaryOperator miss =
        mean -> {
          try {
            return sameSign && mean * target <= 0
                ? Double.NaN
                : byMean.apply(mean).quantile(p) - target;
          } catch (InvalidInputException noSuchDistribution) {
            return Double.NaN;
          }
        };
    OptionalDouble start =
        Stream.of(1, -1)
            .flatMapToDouble(side -> steps(target, side * std))
            .filter(mean -> !Double.isNaN(miss.applyAsDouble(mean)))
            .findFirst();
    if (start.isEmpty()) {
      // The family says best what is wrong with the other keys.
      var unused = byMean.apply(target);
    }
    double from = start.orElse(target);
    double side = miss.applyAsDouble(from) > 0 ? -1 : 1;
    // With a fixed std, a far percentile rises again as the mean falls and the skew grows. The
    // solutions beyond that turn are absurdly skewed, so the search ends there.
    DoublePredicate passed =
        mean -> {
          double lack = -side * miss.applyAsDouble(mean);
          return !(lack > 0)
              || -side * miss.applyAsDouble(mean + side * NUDGE_IN_STDS * std) > lack;
        };
    double to = steps(from, side * std).filter(passed).findFirst().orElse(from);
    double mean = side * Shapes.firstAtWhich(m -> passed.test(side * m), side * from, side * to);
    if (!(Math.abs(miss.applyAsDouble(mean)) <= 1e-7 * std + 1e-13 * Math.abs(target))) {
      throw place.error(
          "no distribution of this family and spread has "
              + Figures.of(target, 12)
              + " as its percentile "
              + Figures.of(100 * p, 12)
              + "; check the value, and lower the spread or choose another family");
    }
    return byMean.apply(mean);
  }

  private static DoubleStream steps(double from, double std) {
    return DoubleStream.concat(
        DoubleStream.of(from),
        IntStream.range(0, MOST_DOUBLINGS)
            .mapToDouble(k -> from + Math.scalb(FIRST_STEP_IN_STDS * std, k)));
  }
}
