package org.umaxpro.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds numbers for people to read, in no locale. */
public final class Figures {
  private Figures() {}

  /** Rounds to six significant digits. */
  public static String of(double value) {
    return of(value, 6);
  }

  /** Rounds to some significant digits, with no trailing zeros: 0.25, 1200, 2.9e7, 1.5e-5. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < Math.max(digits, 6)
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns "1 run" or "2 runs", for a noun whose plural adds an s. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
