package org.umaxpro.report.internal.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.internal.text.Figures;

/** A number and its interval, rounded no finer than the interval warrants. */
record Rounded(double value, double low, double high, int mostDigits) {
  private static final int FEWEST_DIGITS = 2;
  private static final int EXACT_DIGITS = 6;
  private static final int MOST_DIGITS = 15;
  private static final String NOTHING = "–";

  Rounded(double value, double low, double high) {
    this(value, low, high, MOST_DIGITS);
  }

  static Rounded of(Estimate estimate) {
    return new Rounded(estimate.value(), estimate.low(), estimate.high());
  }

  /** Rounds an estimate of a response: nobody needs a ten-thousandth of its standard deviation. */
  static Rounded of(Estimate estimate, double std) {
    double offset = StrictMath.log10(Math.abs(estimate.value()) / std);
    int most =
        Double.isFinite(offset) ? Math.max(EXACT_DIGITS, (int) Math.ceil(offset) + 4) : MOST_DIGITS;
    return new Rounded(
        estimate.value(), estimate.low(), estimate.high(), Math.min(most, MOST_DIGITS));
  }

  /** Three digits are all that anybody uses of a probability. */
  static Rounded probability(Estimate estimate) {
    boolean nearOne = estimate.low() > 0.99;
    return new Rounded(
        estimate.value(), estimate.low(), estimate.high(), nearOne ? MOST_DIGITS : 3);
  }

  /** Returns a number with a fixed count of decimals, and no sign if it rounds to 0. */
  static String decimals(double number, int count) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).setScale(count, RoundingMode.HALF_EVEN).toPlainString()
        : NOTHING;
  }

  String valueText() {
    return Double.isFinite(value) ? round(value) : NOTHING;
  }

  /** A probability of which no case was seen is shown by its bound, never as 0. */
  String probabilityText() {
    if (!(value > 0)) {
      return high < 1 ? "< " + round(high) : NOTHING;
    }
    // Near 1, the digits that matter are those of the distance to it.
    return value > 0.99 && value < 1 ? Figures.of(value, 1 - magnitude(1 - value)) : valueText();
  }

  /** Every probability lies from 0 to 1, so those ends bound nothing. */
  String probabilityIntervalText() {
    if (low > 0) {
      return intervalText();
    }
    return high < 1 ? "up to " + round(high) : "none";
  }

  String intervalText() {
    return intervalText(this::round);
  }

  /** An index without a value is shown by the bound that it has. */
  String betaText(int decimals) {
    if (Double.isFinite(value) || Double.isFinite(low) == Double.isFinite(high)) {
      return decimals(value, decimals);
    }
    return Double.isFinite(low) ? "> " + decimals(low, decimals) : "< " + decimals(high, decimals);
  }

  String betaIntervalText(int decimals) {
    return Double.isFinite(low) || Double.isFinite(high)
        ? intervalText(end -> decimals(end, decimals))
        : "none";
  }

  private String intervalText(DoubleFunction<String> end) {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return end.apply(low) + " to " + end.apply(high);
    }
    if (Double.isFinite(low) || Double.isFinite(high)) {
      return Double.isFinite(low) ? "at least " + end.apply(low) : "at most " + end.apply(high);
    }
    return "unbounded";
  }

  /** Returns the numbers for a chart, which shows a null as an open end. */
  List<Double> numbers() {
    return List.of(value, low, high);
  }

  /** Keeps two digits of the interval's width, so its ends differ and nothing looks exact. */
  private String round(double number) {
    double width = high - low;
    if (number == 0 || !(width > 0) || Double.isInfinite(width)) {
      return Figures.of(number, width == 0 ? EXACT_DIGITS : EXACT_DIGITS - 2);
    }
    int wanted = magnitude(number) - magnitude(width) + 2;
    int digits = Math.max(FEWEST_DIGITS, Math.min(mostDigits, wanted));
    if (magnitude(number) < -4 || magnitude(number) >= EXACT_DIGITS) {
      return Figures.of(number, digits);
    }
    // Trailing zeros say how precise a number is, and line up with its neighbours.
    return decimals(number, digits - 1 - magnitude(number));
  }

  private static int magnitude(double number) {
    return (int) Math.floor(StrictMath.log10(Math.abs(number)));
  }
}
