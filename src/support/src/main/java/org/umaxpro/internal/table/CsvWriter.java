package org.umaxpro.internal.table;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.decimal.Decimals;

/**
 * Writes CSV that {@link Table} reads back unchanged, and whose text stays text in a spreadsheet.
 * Each row reaches the writer when it ends; the caller flushes and closes that.
 */
public final class CsvWriter {
  /** Other separators count too, since spreadsheets in some locales split at them. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\"\t\r\n]|\\s$");

  private final Writer out;
  private final StringBuilder row = new StringBuilder();
  private final Map<String, String> escaped = new HashMap<>();
  private boolean started;

  /** Starts a table. */
  public CsvWriter(Writer out) {
    this.out = out;
  }

  /** Writes a whole row of text, such as the header. */
  public CsvWriter row(List<String> texts) throws IOException {
    texts.forEach(this::text);
    return endRow();
  }

  /** Adds a name, a label or a sentence. */
  public CsvWriter text(String text) {
    // A status or a category comes back in each of 10^6 rows.
    return cell(
        escaped.size() < 1000 ? escaped.computeIfAbsent(text, CsvWriter::escape) : escape(text));
  }

  /** Adds a number in the shortest form that reads back exactly; NaN leaves the cell empty. */
  public CsvWriter number(double value) {
    return cell(Double.isNaN(value) ? "" : Decimals.exact(value));
  }

  /** Adds a whole number. */
  public CsvWriter integer(long value) {
    return cell(Long.toString(value));
  }

  /** Adds a variable's value: its category's label, or else the number. */
  public CsvWriter value(Variable variable, double value) {
    Optional<String> label = variable.label(value);
    return label.isPresent() ? text(label.get()) : number(value);
  }

  /** Ends the row and writes it. */
  public CsvWriter endRow() throws IOException {
    out.append(row.append('\n'));
    row.setLength(0);
    started = false;
    return this;
  }

  private CsvWriter cell(String text) {
    row.append(started ? "," : "").append(text);
    started = true;
    return this;
  }

  private static String escape(String text) {
    String guarded = SpreadsheetText.guard(text);
    return NEEDS_QUOTES.matcher(guarded).find()
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }
}
