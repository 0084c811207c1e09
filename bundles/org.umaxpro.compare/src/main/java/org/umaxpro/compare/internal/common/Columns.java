package org.umaxpro.compare.internal.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import org.umaxpro.internal.text.Figures;

/** Formats numbers that are read down a column. */
public final class Columns {
  private Columns() {}

  /** Returns a format with the same decimals for all, enough for two digits of the smallest. */
  public static DoubleFunction<String> fitting(double smallest, double largest) {
    int decimals = Math.max(0, 1 - (int) Math.floor(StrictMath.log10(smallest)));
    boolean fixed = smallest > 0 && decimals <= 5 && largest < 1e6;
    return value ->
        Double.isNaN(value) ? "-" : fixed ? fixed(value, decimals) : Figures.of(value, 3);
  }

  /** Rounds to some decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : "-";
  }

  /** Gives a share in percent, to two digits. */
  public static String percent(double share) {
    return Figures.of(100 * share, 2) + "%";
  }
}
