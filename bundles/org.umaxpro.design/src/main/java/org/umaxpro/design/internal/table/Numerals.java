package org.umaxpro.design.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.literal.Literals;

/** Reads numbers as spreadsheets, Fortran and people write them, in no locale. */
final class Numerals {
  /** What a number's own text shows of its decimal mark. */
  enum Mark {
    POINT,
    COMMA,
    /** None, or one that may as well group thousands, as in 1,234. */
    UNKNOWN
  }

  private static final int LONGEST = 400;
  private static final Pattern MISSING =
      Pattern.compile(
          "|-{1,3}|—|[-+]?nan(\\(\\w*\\))?|n/?a|<na>|null|none|missing|#n/?[av]|#\\p{L}[\\p{L}/0]*[!?]"
              + "|-?1\\.#(ind|qnan)0*",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern INFINITE =
      Pattern.compile("[-+]?(inf|infinity|∞|1\\.#inf0*)", Pattern.CASE_INSENSITIVE);
  private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)([.,])\\d+)?");
  private static final Pattern FORTRAN_WITHOUT_E =
      Pattern.compile("([-+]?\\d?\\.\\d+)([-+]\\d{3})");

  private Numerals() {}

  static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell));
  }

  /** Returns whether a cell is empty, or holds what programs write for "no value". */
  static boolean isMissing(String cell) {
    return MISSING.matcher(tidy(cell)).matches();
  }

  /** Returns whether a cell's one mark may be the decimal one or group thousands. */
  static boolean isDoubtful(String cell) {
    return cell.length() <= 12 && DOUBTFUL.matcher(tidy(cell)).matches();
  }

  /** Reads a number, taking a lone point or comma for the decimal mark; NaN if there is none. */
  static double parse(String cell) {
    if (cell.length() > LONGEST) {
      return Double.NaN;
    }
    if (isPlain(cell)) {
      return NumberInput.parseDouble(cell, true);
    }
    String text = tidy(cell);
    if (text.endsWith("%")) {
      // Moving the point gives the number that was meant, which dividing may miss by a bit.
      return decimal(text).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }
    String plain = plain(text);
    if (plain != null) {
      return NumberInput.parseDouble(plain, true);
    }
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.NaN;
  }

  static boolean isPercentage(String cell) {
    return cell.endsWith("%") && isNumber(cell);
  }

  /**
   * Returns the unit of a number's last digit that is not 0, since 35700 and 35729.0 may have been
   * rounded before it; NaN if there is no finite number.
   */
  static double resolution(String cell) {
    return decimal(tidy(cell))
        .map(number -> number.stripTrailingZeros().ulp().doubleValue())
        .orElse(Double.NaN);
  }

  private static Optional<BigDecimal> decimal(String text) {
    boolean percent = text.endsWith("%");
    return Optional.ofNullable(plain(percent ? text.substring(0, text.length() - 1).strip() : text))
        .flatMap(Literals::decimal)
        .map(number -> percent ? number.scaleByPowerOfTen(-2) : number);
  }

  static Mark markOf(String cell) {
    int point = cell.lastIndexOf('.');
    int comma = cell.lastIndexOf(',');
    if (point == comma || isDoubtful(cell) || !isNumber(cell)) {
      return Mark.UNKNOWN;
    }
    int last = Math.max(point, comma);
    boolean groups = cell.indexOf(cell.charAt(last)) < last;
    return (point > comma) != groups ? Mark.POINT : Mark.COMMA;
  }

  /** Rewrites a number as Java reads it; null if it is none. */
  private static @Nullable String plain(String text) {
    String plain = text.replace(',', '.').replace('D', 'e').replace('d', 'e');
    if (isPlain(plain)) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return text.replace(grouped.group(1), "").replace(',', '.');
    }
    Matcher fortran = FORTRAN_WITHOUT_E.matcher(text);
    return fortran.matches() ? fortran.group(1) + "e" + fortran.group(2) : null;
  }

  /** Replaces the typographic and full-width forms that pasted numbers carry. */
  private static String tidy(String cell) {
    char[] text = cell.toCharArray();
    for (int i = 0; i < text.length; i++) {
      text[i] =
          switch (text[i]) {
            case '\u2212', '\u2013' -> '-';
            case '\u00a0', '\u2009', '\u202f' -> ' ';
            case '\u2019' -> '\'';
            default ->
                text[i] > '\uff00' && text[i] < '\uff5f' ? (char) (text[i] - 0xfee0) : text[i];
          };
    }
    return new String(text).strip();
  }

  /** Accepts digits with a point and an exponent, but not Java's 0x1p3 or 1f. */
  private static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      end = afterDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (digits > 0 && end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent);
      digits = end - exponent;
    }
    return digits > 0 && end == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
