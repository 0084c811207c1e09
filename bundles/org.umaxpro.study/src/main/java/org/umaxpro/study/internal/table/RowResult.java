package org.umaxpro.study.internal.table;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.study.internal.folder.Ledger;

/**
 * What a row says of its run. A number counts whatever the status says, since that is as often the
 * engineer's check as the solver's, unless it says plainly that the run broke down.
 *
 * @param values the numbers that count, by response
 * @param failure why the other responses have no value; empty if they are still to come
 * @param brokeDown whether the row disowns its numbers, and any that the run had before
 */
record RowResult(Map<String, Double> values, String failure, boolean brokeDown) {
  private static final Pattern UNREMARKABLE =
      Pattern.compile(
          "ok|success(ful)?|succeeded|done|completed?|finished|converged|pass(ed)?"
              + "|missing|pending|queued|running|waiting|open|to ?do");

  private static final Pattern BREAKDOWN =
      Pattern.compile(
          "error|diverg|(not|no|non|un)[ _-]?converg|time[d _-]*out|crash|abort|killed|cancel|invalid");

  /** Ways to say that all went well, which hold such a word too. */
  private static final Pattern REASSURANCE =
      Pattern.compile(
          "(?s)^(ok|converged)\\b.*|\\b(no|0|zero|without)[ _]errors?|error[ _-]?free|errors? ?[:=] ?0\\b");

  /**
   * Reads a row.
   *
   * @param cells each response's number: NaN for NaN, NA and the like, and absent if it is blank
   */
  static RowResult of(Map<String, Double> cells, String status, String reason) {
    // The usual row, of which there may be millions.
    if (!isRemarkable(status) && areFinite(cells.values())) {
      return new RowResult(Map.copyOf(cells), "", false);
    }
    Map<String, Double> values = new LinkedHashMap<>(cells);
    values.values().removeIf(value -> !Double.isFinite(value));
    String word = status.toLowerCase(Locale.ROOT);
    String byStatus = reason.isEmpty() ? "its status is " + Spelling.quote(status) : reason;
    // "Failed" alone may be said of the structure. Zeros are what a script writes for no result.
    boolean failed = word.startsWith("fail");
    if (tellsOfBreakdown(failed ? status + " " + reason : status)) {
      return new RowResult(Map.of(), byStatus, !values.isEmpty() || !failed);
    }
    if (failed && values.values().stream().allMatch(value -> value == 0)) {
      return new RowResult(Map.of(), byStatus, !values.isEmpty());
    }
    if (values.isEmpty() && isRemarkable(status)) {
      return new RowResult(values, byStatus, false);
    }
    String failure =
        cells.entrySet().stream()
            .filter(cell -> !Double.isFinite(cell.getValue()) && !word.equals("missing"))
            .map(cell -> "response " + cell.getKey() + " is " + cell.getValue())
            .findFirst()
            .orElse("");
    return new RowResult(values, failure, false);
  }

  private static boolean tellsOfBreakdown(String text) {
    return BREAKDOWN
        .matcher(REASSURANCE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(""))
        .find();
  }

  private static boolean areFinite(Collection<Double> values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a status says more than that the run is done, or is still to be made. */
  static boolean isRemarkable(String status) {
    return !status.isEmpty() && !UNREMARKABLE.matcher(status.toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns whether a run has these very numbers, as far as a spreadsheet keeps their digits. */
  boolean isIn(Ledger ledger, int run) {
    return agrees(ledger, run, RowResult::isSame);
  }

  /** Returns whether a run has these numbers, if either may be the other with fewer digits. */
  boolean isRoughlyIn(Ledger ledger, int run) {
    return agrees(
        ledger,
        run,
        (a, b) -> isSame(a, b) || Math.abs(a - b) <= 0.501 * Math.max(lastDigit(a), lastDigit(b)));
  }

  /** Returns the unit of a number's last decimal that is not 0. */
  static double lastDigit(double value) {
    return new BigDecimal(Decimals.exact(value)).stripTrailingZeros().ulp().doubleValue();
  }

  private boolean agrees(Ledger ledger, int run, BiPredicate<Double, Double> alike) {
    double[] known = ledger.values(run);
    boolean any = false;
    for (int r = 0; r < known.length; r++) {
      Double value = values.get(ledger.responses().get(r));
      if (value != null && !Double.isNaN(known[r])) {
        if (!alike.test(value, known[r])) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  /** Spreadsheets keep 15 digits, and lose a few more when they calculate again. */
  static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= 1e-11 * Math.abs(a);
  }
}
