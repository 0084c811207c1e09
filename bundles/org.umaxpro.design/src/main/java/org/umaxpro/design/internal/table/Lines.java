package org.umaxpro.design.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits text into records at one separator, leaving out those that hold nothing. */
final class Lines {
  /** Stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  /** A first line that names the separator. */
  static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\n\"])\"?\n");

  private final String text;
  private final char separator;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int start;

  Lines(String text, char separator) throws IOException {
    this.text = separator == BLANKS ? text.replace('\t', BLANKS) : text;
    this.separator = separator;
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    this.parser = CSVParser.parse(this.text, format);
    this.records = parser.iterator();
  }

  /**
   * Returns the next record, or null after the last.
   *
   * @throws UncheckedIOException if a quote opens in the record at {@link #start} and never closes
   */
  @Nullable Line next() {
    while (true) {
      start = (int) parser.getCurrentLineNumber() + 1;
      if (!records.hasNext()) {
        return null;
      }
      CSVRecord record = records.next();
      int offset = (int) record.getCharacterPosition();
      List<String> cells = new ArrayList<>(record.size());
      for (String cell : record.values()) {
        cells.add(cell.isBlank() ? "" : cell);
      }
      boolean comment = isComment(offset);
      if (comment) {
        cells.set(0, cells.get(0).replaceFirst("^[#%]+\\s*", ""));
      }
      if (separator == BLANKS) {
        cells.removeIf(String::isEmpty);
      }
      Line line = Line.of(start, cells, cells.size(), comment);
      if (line.width() > 0 && !isMarkup(offset)) {
        return line;
      }
    }
  }

  /** Returns the line on which the latest record starts. */
  int start() {
    return start;
  }

  /** A code fence that was pasted along, or Excel's hint at the separator. */
  private boolean isMarkup(int offset) {
    return text.startsWith("```", offset) || (offset == 0 && EXCEL_HINT.matcher(text).lookingAt());
  }

  /** A mark alone is not enough: #N/A, #3 and %eval_id are cells. */
  private boolean isComment(int offset) {
    return text.startsWith("# ", offset)
        || text.startsWith("##", offset)
        || text.startsWith("#\n", offset)
        || text.startsWith("% ", offset);
  }
}
