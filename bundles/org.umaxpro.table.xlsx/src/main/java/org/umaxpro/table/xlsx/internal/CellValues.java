package org.umaxpro.table.xlsx.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Turns cells into numbers and text. A number's format never changes its value. */
final class CellValues {
  /** What a format shows as it stands: quoted or escaped text, padding, colours and locales. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]]*+]|(?i:general)");

  private static final Pattern DATE_PARTS = Pattern.compile("[dmyhsDMYHS]");
  private static final Pattern DIGITS = Pattern.compile("[#?]|(?<![s.0])0");

  /** How the file spells a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final double LAST_DAY = 2_958_465;

  private final Map<String, String> codes = new HashMap<>();

  private final boolean uncalculated;

  CellValues(boolean uncalculated) {
    this.uncalculated = uncalculated;
  }

  Object of(Cell cell) {
    Object value = cell.getValue();
    if (cell.getFormula() != null && lacksValue(cell)) {
      return "=" + cell.getFormula();
    }
    if (value instanceof BigDecimal number) {
      double plain = number.doubleValue();
      if (codesOf(cell).contains("%")) {
        // As in the sheet's CSV, so that a variable whose unit is % gets the number that is shown.
        return number.scaleByPowerOfTen(2) + "%";
      }
      // A date is stored as a count of days, which must not pass for a result.
      return plain >= 0 && plain <= LAST_DAY && isDate(codesOf(cell))
          ? cell.asDate().toString()
          : (Object) plain;
    }
    if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    if (value == null) {
      return Objects.requireNonNullElse(cell.getRawValue(), "");
    }
    return ESCAPE
        .matcher(value.toString())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Programs that cannot calculate store nothing for a formula (openpyxl), or 0 (XlsxWriter). */
  private boolean lacksValue(Cell cell) {
    String stored = cell.getRawValue();
    return stored == null || (uncalculated && (stored.isEmpty() || stored.equals("0")));
  }

  /** Returns a format without what it shows as it stands. */
  private String codesOf(Cell cell) {
    String format = cell.getDataFormatString();
    return format == null
        ? ""
        : codes.computeIfAbsent(format, unused -> LITERALS.matcher(format).replaceAll(""));
  }

  private static boolean isDate(String codes) {
    return !codes.isEmpty() && DATE_PARTS.matcher(codes).find() && !DIGITS.matcher(codes).find();
  }
}
