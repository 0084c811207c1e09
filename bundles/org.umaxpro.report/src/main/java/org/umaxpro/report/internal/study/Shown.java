package org.umaxpro.report.internal.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** An estimate from summary.json, rounded no finer than its interval warrants. */
record Shown(double value, double low, double high, Map<String, Object> entry) {
  /** The flag on the estimates of a surrogate that the analysis does not vouch for. */
  static final String POOR = "poor fit";

  private static final int FEWEST_DIGITS = 2;
  private static final int EXACT_DIGITS = 6;
  private static final int MOST_DIGITS = 15;
  private static final String NOTHING = "–";

  static Shown at(@Nullable Object node, String... keys) {
    Map<String, Object> entry = Tree.map(node, keys);
    return new Shown(
        Tree.number(entry, "value"), Tree.number(entry, "low"), Tree.number(entry, "high"), entry);
  }

  /** Returns the reliability index that belongs to a probability. */
  static Shown beta(Map<String, Object> failure) {
    return new Shown(
        Tree.number(failure, "beta"),
        Tree.number(failure, "beta_low"),
        Tree.number(failure, "beta_high"),
        Map.of());
  }

  /** Returns "5th percentile" for "5". */
  static String percentileName(String key) {
    String suffix = "th";
    if (key.matches("([2-9]?)[123]")) {
      suffix = key.endsWith("1") ? "st" : key.endsWith("2") ? "nd" : "rd";
    }
    return key + suffix + " percentile";
  }

  /** Returns whether these are a surrogate's estimates that must not be relied on. */
  static boolean isPoor(Map<String, Object> source) {
    return Boolean.FALSE.equals(source.get("reliable"));
  }

  static List<String> notesOf(Map<String, Object> node) {
    return Tree.list(node, "notes").stream().map(String::valueOf).toList();
  }

  boolean exists() {
    return !entry.isEmpty();
  }

  /** Says in a word or two why the runs do not support this; empty if they do. */
  String doubt() {
    if (entry.containsKey("runs_needed")) {
      return "needs " + entry.get("runs_needed") + " runs";
    }
    if (isPoor(entry)) {
      return "unreliable";
    }
    return Boolean.TRUE.equals(entry.get("extrapolated")) ? "extrapolated" : "";
  }

  boolean isDoubtful() {
    return !doubt().isEmpty();
  }

  String intervalName() {
    return Tree.text(entry, "method").equals("approximate")
        ? "Approximate 95% interval"
        : "95% interval";
  }

  List<String> notes() {
    return notesOf(entry);
  }

  String valueText() {
    return Double.isFinite(value) ? round(value) : NOTHING;
  }

  /** A probability of which no case was seen is shown by its bound, never as 0. */
  String probabilityText() {
    if (Double.isNaN(value) && high < 1) {
      return "< " + round(high);
    }
    // Near 1, the digits that matter are those of the distance to it.
    return value > 0.99 && value < 1 ? Figures.of(value, 1 - magnitude(1 - value)) : valueText();
  }

  /** An index without a value is shown by the bound that it has. */
  String betaText() {
    if (Double.isFinite(value) || Double.isFinite(low) == Double.isFinite(high)) {
      return valueText();
    }
    return Double.isFinite(low) ? "> " + round(low) : "< " + round(high);
  }

  String intervalText() {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return round(low) + " to " + round(high);
    }
    if (Double.isFinite(low) || Double.isFinite(high)) {
      return Double.isFinite(low) ? "at least " + round(low) : "at most " + round(high);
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
    int digits = Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, wanted));
    if (magnitude(number) < -4 || magnitude(number) >= EXACT_DIGITS) {
      return Figures.of(number, digits);
    }
    // Trailing zeros say how precise a number is, and line up with its neighbours.
    int decimals = digits - 1 - magnitude(number);
    return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  private static int magnitude(double number) {
    return (int) Math.floor(StrictMath.log10(Math.abs(number)));
  }
}
