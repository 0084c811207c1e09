package org.umaxpro.design.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.table.Table;
import org.umaxpro.internal.literal.Spelling;

/** A table whose cells are kept as text, and read as numbers when they are asked for. */
final class ParsedTable implements Table {
  private final Header header;
  private final Cells cells;
  private final int[] columns;
  private final int labelColumn;
  private final DecimalMarks marks;

  ParsedTable(Header header, Cells cells, int[] columns, int labelColumn, DecimalMarks marks) {
    this.header = header;
    this.cells = cells;
    this.columns = columns;
    this.labelColumn = labelColumn;
    this.marks = marks;
  }

  @Override
  public Table withoutRemarks() {
    SortedMap<Integer, String> remarks = Remarks.in(cells, header);
    remarks.forEach(
        (row, label) ->
            header.monitor().warning(location(row) + ": skipped the row " + Spelling.quote(label)));
    return remarks.isEmpty()
        ? this
        : new ParsedTable(header, cells.without(remarks.keySet()), columns, labelColumn, marks);
  }

  @Override
  public int rowCount() {
    return cells.rows();
  }

  @Override
  public int columnCount() {
    return columns.length;
  }

  @Override
  public List<String> names() {
    return header.names();
  }

  @Override
  public String bareName(int column) {
    return header.bareName(column);
  }

  @Override
  public String unit(int column) {
    return header.unit(column);
  }

  @Override
  public List<String> rowLabels() {
    return IntStream.range(0, labelColumn < 0 ? 0 : rowCount())
        .mapToObj(row -> SpreadsheetText.unguard(cells.get(row, labelColumn)).strip())
        .toList();
  }

  @Override
  public Location location() {
    return header.location();
  }

  @Override
  public Location location(int row) {
    return Location.of(header.location().file(), cells.line(row));
  }

  @Override
  public int[] find(List<String> wanted) {
    return header.find(wanted);
  }

  @Override
  public int[] require(List<String> wanted) {
    if (!hasHeader() && columnCount() == wanted.size()) {
      header
          .monitor()
          .warning(
              location()
                  + ": with no header, the columns are read as "
                  + String.join(", ", wanted));
      return IntStream.range(0, columnCount()).toArray();
    }
    int[] found = find(wanted);
    for (int w = 0; w < found.length; w++) {
      if (found[w] < 0) {
        throw lacks(wanted.get(w), wanted);
      }
    }
    return found;
  }

  @Override
  public InvalidInputException lacks(String name, List<String> wanted) {
    return header.lacks(name, wanted);
  }

  @Override
  public String text(int row, int column) {
    return SpreadsheetText.unguard(cell(row, column));
  }

  @Override
  public boolean isMissing(int row, int column) {
    return Numerals.isMissing(cell(row, column));
  }

  @Override
  public boolean isNumber(int row, int column) {
    return Numerals.isNumber(cell(row, column));
  }

  @Override
  public double number(int row, int column) {
    double value = numberOrNaN(row, column);
    if (!Double.isFinite(value)) {
      throw invalid(row, column, "but must be a finite number" + orSummary(row));
    }
    return value;
  }

  @Override
  public double numberOrNaN(int row, int column) {
    String cell = cell(row, column);
    double value = Numerals.parse(cell);
    if (Double.isNaN(value) && !Numerals.isMissing(cell)) {
      throw invalid(
          row,
          column,
          cell.startsWith("=")
              ? "a formula with no stored value; open the file in a spreadsheet, and save it there"
              : "which is no number; write it as in -1.5 or 2.9e7, with no unit" + orSummary(row));
    }
    if (!marks.isClear(cell, columns[column])) {
      throw invalid(
          row,
          column,
          "whose mark may be the decimal one or group thousands; save the numbers with one kind"
              + " of decimal mark and no thousands separators");
    }
    return value;
  }

  int category(int row, int column, List<String> labels) {
    String text = text(row, column);
    int exact = labels.contains(text) ? labels.indexOf(text) : labels.indexOf(cell(row, column));
    if (exact >= 0) {
      return exact;
    }
    // Only case and outer spaces may differ: the labels 1.5 and 15 are not one.
    List<String> near = labels.stream().filter(label -> Header.isSameLabel(label, text)).toList();
    if (near.size() != 1) {
      throw invalid(row, column, "but must be one of " + Header.list(labels));
    }
    return labels.indexOf(near.get(0));
  }

  @Override
  public double value(int row, int column, Variable variable) {
    List<String> labels = variable.marginal().labels();
    return labels.isEmpty() ? number(row, column, variable.unit()) : category(row, column, labels);
  }

  @Override
  public double number(int row, int column, String unit) {
    boolean inPercent = unit.equals("%") && Numerals.isPercentage(cell(row, column));
    return inPercent
        ? BigDecimal.valueOf(number(row, column)).movePointRight(2).doubleValue()
        : number(row, column);
  }

  @Override
  public double resolution(int row, int column) {
    return Numerals.resolution(cell(row, column));
  }

  @Override
  public InvalidInputException invalid(int row, int column, String problem) {
    String name = hasHeader() ? names().get(column) : "";
    String cell = cell(row, column);
    return new InvalidInputException(
        location(row),
        "column "
            + (name.isEmpty() ? String.valueOf(columns[column] + 1) : Spelling.quote(name))
            + " is "
            + (cell.isEmpty() ? "empty" : Spelling.quote(cell))
            + ", "
            + problem);
  }

  private String orSummary(int row) {
    return row > 0 && row == rowCount() - 1 ? ". If this last row is a summary, delete it" : "";
  }

  private String cell(int row, int column) {
    return cells.get(row, columns[column]);
  }
}
