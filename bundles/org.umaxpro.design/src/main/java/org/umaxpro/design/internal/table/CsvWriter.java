package org.umaxpro.design.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.internal.decimal.Decimals;

/** Writes delimited text that reads back unchanged, and whose text stays text in a spreadsheet. */
final class CsvWriter implements TableWriter {
  /** Other separators count too, since spreadsheets in some locales split at them. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\"\t\r\n]|\\s$");

  private final Writer out;
  private final char separator;
  private final StringBuilder row = new StringBuilder();
  private final Map<String, String> escaped = new HashMap<>();
  private boolean started;

  CsvWriter(OutputStream out, char separator) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.separator = separator;
  }

  @Override
  public TableWriter text(String text) {
    // A status or a category comes back in each of 10^6 rows.
    return cell(
        escaped.size() < 1000 ? escaped.computeIfAbsent(text, CsvWriter::escape) : escape(text));
  }

  @Override
  public TableWriter number(double value) {
    return cell(Double.isNaN(value) ? "" : Decimals.exact(value));
  }

  @Override
  public TableWriter integer(long value) {
    return cell(Long.toString(value));
  }

  @Override
  public TableWriter endRow() throws IOException {
    out.append(row.append('\n'));
    row.setLength(0);
    started = false;
    return this;
  }

  @Override
  public void close() throws IOException {
    out.flush();
  }

  private TableWriter cell(String text) {
    if (started) {
      row.append(separator);
    }
    row.append(text);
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
