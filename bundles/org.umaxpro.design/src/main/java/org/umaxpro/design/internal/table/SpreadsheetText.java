package org.umaxpro.design.internal.table;

import java.util.regex.Pattern;

/** Keeps text from becoming a formula, a number or a date in a spreadsheet, by an apostrophe. */
final class SpreadsheetText {
  private static final String MONTH =
      "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
  private static final Pattern CONVERTED =
      Pattern.compile(
          "[-=+@'#\\s＝＋－＠].*|% .*|```.*|true|false"
              + "|[($€£]?[.,]?\\d[-\\d.,:/ ]*+(?:e[-+]?\\d+|[%)$€£]|[ap]m|"
              + MONTH
              + "[-\\d ]*)?|"
              + MONTH
              + "[-/ ]?\\d+",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private SpreadsheetText() {}

  static String guard(String text) {
    return CONVERTED.matcher(text).matches() ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && CONVERTED.matcher(cell.substring(1)).matches()
        ? cell.substring(1)
        : cell;
  }
}
