package org.umaxpro.cli.internal.console;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.internal.text.Figures;

/** A number and its interval, with the digits that tell the ends apart. */
record Rounded(double value, double low, double high, DoubleFunction<String> digits) {
  private static final int LEAST_DIGITS = 4;
  private static final int AMPLE_DIGITS = 6;

  /** Further digits would show a double's rounding. */
  private static final int MOST_DIGITS = 16;

  /** Rounds an estimate of a response that has a standard deviation, or NaN. */
  static Rounded of(Estimate estimate, double std) {
    return of(estimate.value(), estimate.low(), estimate.high(), std);
  }

  static Rounded of(double value, double low, double high, double std) {
    double width =
        Double.isFinite(high - low)
            ? high - low
            : Math.abs(value - (Double.isFinite(low) ? low : high));
    int digits = digits(value, width, std);
    return new Rounded(value, low, high, number -> Figures.of(number, digits));
  }

  /** Rounds a probability. It is never shown as 0, and the ends 0 and 1 bound nothing. */
  static Rounded probability(Estimate p) {
    return new Rounded(
        p.value() > 0 ? p.value() : Double.NaN,
        p.low() > 0 ? p.low() : Double.NaN,
        p.high() < 1 || p.low() > 0 ? p.high() : Double.NaN,
        // Near 1, the digits that matter are those of the distance to it.
        x -> Figures.of(x, x > 0.99 && x < 1 ? 1 - (int) Math.floor(Math.log10(1 - x)) : 3));
  }

  /** Rounds a reliability index. */
  static Rounded index(Estimate beta, int decimals) {
    return new Rounded(
        beta.value(),
        beta.low(),
        beta.high(),
        x -> String.format(Locale.ROOT, "%." + decimals + "f", x));
  }

  /** Returns the value, or else the bound that there is. */
  String valueText() {
    if (Double.isFinite(value)) {
      return digits.apply(value);
    }
    return bounds().isEmpty() ? "none" : bounds();
  }

  /** Returns a value that nothing supports. */
  String guessText() {
    return (Double.isFinite(value) ? "about " : "") + valueText();
  }

  /** Returns the interval, unless it stands for the value. */
  String intervalText() {
    if (!Double.isFinite(value)) {
      return "";
    }
    return bounds().isEmpty() ? "none" : bounds();
  }

  /** Returns the value with its interval in brackets. */
  String text() {
    return valueText()
        + (Double.isFinite(value) && !bounds().isEmpty() ? " [" + bounds() + "]" : "");
  }

  boolean isBounded() {
    return !bounds().isEmpty();
  }

  private String bounds() {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return digits.apply(low) + " to " + digits.apply(high);
    }
    if (Double.isFinite(low) || Double.isFinite(high)) {
      return Double.isFinite(low) ? "above " + digits.apply(low) : "below " + digits.apply(high);
    }
    return "";
  }

  /** Enough digits to tell the ends of the interval apart, even if the value dwarfs the std. */
  private static int digits(double value, double width, double std) {
    double offset = std > 0 ? Math.ceil(Math.log10(Math.abs(value) / std)) : 0;
    double needed = Math.ceil(Math.log10(Math.abs(value) / width)) + 1;
    double digits =
        Double.isNaN(needed) || width == 0
            ? Math.max(LEAST_DIGITS + 2, offset + 2)
            : Math.min(needed, std > 0 ? Math.max(AMPLE_DIGITS, offset + LEAST_DIGITS) : needed);
    return Double.isNaN(digits)
        ? LEAST_DIGITS
        : (int) Math.max(LEAST_DIGITS, Math.min(digits, MOST_DIGITS));
  }
}
