package org.umaxpro.internal.rounding;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.text.Figures;

/** A number and its interval, rounded no finer than the interval warrants. */
public final class Rounded {
  private static final int FEWEST_DIGITS = 2;
  private static final int PROBABILITY_DIGITS = 3;
  private static final int EXACT_DIGITS = 6;
  private static final int MOST_DIGITS = 15;
  private static final String NOTHING = "–";

  /** Each is infinite or NaN where there is none. */
  private final double value;

  private final double low;
  private final double high;
  private final DoubleFunction<String> digits;

  private Rounded(double value, double low, double high, DoubleFunction<String> digits) {
    this.value = value;
    this.low = low;
    this.high = high;
    this.digits = digits;
  }

  /** Rounds an estimate of a response: nobody needs a ten-thousandth of its standard deviation. */
  public static Rounded response(Estimate estimate, double std) {
    return response(estimate.value(), estimate.low(), estimate.high(), std);
  }

  static Rounded response(double value, double low, double high, double std) {
    double offset = StrictMath.log10(Math.abs(value) / std);
    double most = Double.isFinite(offset) ? Math.max(EXACT_DIGITS, offset + 5) : MOST_DIGITS;
    return new Rounded(value, low, high, x -> round(x, high - low, (int) most));
  }

  /** Rounds a probability. It is never shown as 0, and the ends 0 and 1 bound nothing. */
  public static Rounded probability(Estimate estimate) {
    return probability(estimate.value(), estimate.low(), estimate.high());
  }

  static Rounded probability(double value, double low, double high) {
    return new Rounded(
        value > 0 ? value : Double.NaN,
        low > 0 ? low : Double.NaN,
        high < 1 || low > 0 ? high : Double.NaN,
        // Near 1, the digits that matter are those of the distance to it.
        x ->
            x > 0.99 && x < 1
                ? Figures.of(x, 1 - magnitude(1 - x))
                : round(x, high - low, PROBABILITY_DIGITS));
  }

  /** Rounds the reliability index of a condition's answer. */
  public static Rounded index(FailureSummary failure) {
    Estimate beta = failure.beta();
    double target =
        failure.reliability().map(r -> r.targetBeta().orElse(Double.NaN)).orElse(Double.NaN);
    return index(beta.value(), beta.low(), beta.high(), target);
  }

  /** Rounds a reliability index that has no target. */
  public static Rounded index(Estimate beta) {
    return index(beta.value(), beta.low(), beta.high(), Double.NaN);
  }

  static Rounded index(double value, double low, double high, double target) {
    // An end that rounded to the target would seem to contradict the verdict.
    int count = Math.abs(low - target) < 0.01 || Math.abs(high - target) < 0.01 ? 3 : 2;
    DoubleFunction<String> digits = x -> decimals(x, count);
    double scale = StrictMath.pow(10, count);
    // Ends that would print alike are rounded outwards.
    return Double.isFinite(low) && digits.apply(low).equals(digits.apply(high))
        ? new Rounded(
            value, Math.floor(low * scale) / scale, Math.ceil(high * scale) / scale, digits)
        : new Rounded(value, low, high, digits);
  }

  /**
   * Returns a variable's value, with digits that tell it from the mean however small the scatter.
   */
  public static String input(Variable variable, double x) {
    double offset = StrictMath.log10(Math.abs(x) / variable.marginal().std());
    int digits = offset > 2 && offset < 13 ? 3 + (int) offset : 4;
    // A search leaves a residue where the value is 0.
    boolean residue = offset < -4 && variable.marginal().quantile(0.01) < 0;
    return variable.label(x).orElse(Figures.of(residue ? 0 : x, digits));
  }

  /** Returns the shares of the runs that may have failed, which are exact. */
  public static String range(FailureSummary.Bracket bracket) {
    return (bracket.low() > 0 ? Figures.of(bracket.low(), PROBABILITY_DIGITS) : "up")
        + " to "
        + Figures.of(bracket.high(), PROBABILITY_DIGITS);
  }

  /** Returns a surrogate's Q², rounded down so that an imperfect fit never shows as 1. */
  public static String fit(double q2) {
    return decimals(Math.floor(q2 * 1e4) / 1e4, 4);
  }

  /** Returns a number with a fixed count of decimals, and no sign if it rounds to 0. */
  public static String decimals(double number, int count) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).setScale(count, RoundingMode.HALF_EVEN).toPlainString()
        : NOTHING;
  }

  /** Returns whether there is a value, and not only its bounds. */
  public boolean hasValue() {
    return Double.isFinite(value);
  }

  /** Returns whether the interval has an end. */
  public boolean isBounded() {
    return Double.isFinite(low) || Double.isFinite(high);
  }

  /** Returns whether a lone bound stands for the value, so that the interval says no more. */
  public boolean isOnlyABound() {
    return !hasValue() && Double.isFinite(low) != Double.isFinite(high);
  }

  /** Returns the value, or else its lone bound. */
  public String valueText() {
    if (isOnlyABound()) {
      return Double.isFinite(low) ? "> " + digits.apply(low) : "< " + digits.apply(high);
    }
    return hasValue() ? digits.apply(value) : NOTHING;
  }

  /** Returns the interval's ends, unless they are too close to be told apart. */
  public String intervalText() {
    if (!isBounded()) {
      return "unbounded";
    }
    if (!Double.isFinite(low) || !Double.isFinite(high)) {
      return Double.isFinite(low)
          ? "at least " + digits.apply(low)
          : "at most " + digits.apply(high);
    }
    return low < high && digits.apply(low).equals(digits.apply(high))
        ? "within rounding"
        : digits.apply(low) + " to " + digits.apply(high);
  }

  /** Keeps two digits of the interval's width, so its ends differ and nothing looks exact. */
  private static String round(double number, double width, int mostDigits) {
    if (number == 0 || !(width > 0) || Double.isInfinite(width)) {
      return Figures.of(number, width == 0 ? EXACT_DIGITS : EXACT_DIGITS - 2);
    }
    int wanted = Math.min(MOST_DIGITS, magnitude(number) - magnitude(width) + 2);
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
