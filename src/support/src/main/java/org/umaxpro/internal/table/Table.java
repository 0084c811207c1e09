package org.umaxpro.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.TextFiles;

/**
 * A table as a user saved it: in any usual encoding, separated by commas, semicolons, tabs or
 * spaces, with or without a title, a header and row labels. Rows and columns count from 0, and
 * leave out the header, the row labels, empty rows and empty columns with no name. Immutable.
 */
public final class Table {
  private final Header header;
  private final Cells cells;
  private final int[] columns;
  private final int labelColumn;
  private final DecimalMarks marks;

  Table(Header header, Cells cells, int[] columns, int labelColumn, DecimalMarks marks) {
    this.header = header;
    this.cells = cells;
    this.columns = columns;
    this.labelColumn = labelColumn;
    this.marks = marks;
  }

  /**
   * Reads a file or pipe.
   *
   * @param monitor is told of lines that were skipped
   * @throws InvalidInputException if it is missing, has no rows, is ambiguous or is past a limit
   */
  public static Table read(Path file, Monitor monitor) throws IOException {
    return parse(TableLimits.readBytes(file), file, monitor);
  }

  /** Reads the bytes that {@link TableLimits#readBytes} took from a file. */
  public static Table parse(byte[] bytes, Path file, Monitor monitor) throws IOException {
    TableLimits.checkLineEnds(bytes, file);
    return parse(TextFiles.decode(bytes, file), file, monitor);
  }

  /** Reads the text that {@link TextFiles} decoded from a file. */
  public static Table parse(String text, Path file, Monitor monitor) throws IOException {
    return TableParser.parse(text, file, monitor);
  }

  /** Returns the number of rows, at least 1. */
  public int rowCount() {
    return cells.rows();
  }

  /** Returns the number of columns, at least 1. */
  public int columnCount() {
    return columns.length;
  }

  /** Returns whether the columns have names. */
  public boolean hasHeader() {
    return !header.names().isEmpty();
  }

  /** Returns the columns' names; none without a header. */
  public List<String> names() {
    return header.names();
  }

  /** Returns R's row names, pandas' index, or the names beside a square matrix; else none. */
  public List<String> rowLabels() {
    return IntStream.range(0, labelColumn < 0 ? 0 : rowCount())
        .mapToObj(row -> SpreadsheetText.unguard(cells.get(row, labelColumn)).strip())
        .toList();
  }

  /** Returns where the header stands, or the file if there is none. */
  public Location location() {
    return header.location();
  }

  /** Returns where a row stands. */
  public Location location(int row) {
    return Location.of(header.location().file(), cells.line(row));
  }

  /**
   * Returns the column of each name, or -1 where there is none. Exact names are matched first, and
   * then those that differ in case, spaces or code page. Ask for all names in one call, so that a
   * column {@code E} is not also taken for {@code e}.
   *
   * @throws InvalidInputException if two columns match one name, or one column two names
   */
  public int[] find(List<String> wanted) {
    return header.find(wanted);
  }

  /**
   * Like {@link #find}, but every name must be there. A table with no header is taken in the order
   * of the names if it has just as many columns.
   */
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

  /** Returns the error that says that one of the wanted columns is absent. */
  public InvalidInputException lacks(String name, List<String> wanted) {
    return header.lacks(name, wanted);
  }

  /** Returns a cell's text, as it was before {@link CsvWriter} guarded it. */
  public String text(int row, int column) {
    return SpreadsheetText.unguard(cell(row, column));
  }

  /** Returns whether a cell is empty or says NA, NaN, null, #N/A or the like. */
  public boolean isMissing(int row, int column) {
    return Numerals.isMissing(cell(row, column));
  }

  /** Returns whether a cell holds a number, which may be infinite. */
  public boolean isNumber(int row, int column) {
    return Numerals.isNumber(cell(row, column));
  }

  /**
   * Returns a cell's finite number.
   *
   * @throws InvalidInputException if it holds anything else
   */
  public double number(int row, int column) {
    double value = numberOrNaN(row, column);
    if (!Double.isFinite(value)) {
      throw invalid(row, column, "but must be a finite number");
    }
    return value;
  }

  /**
   * Returns a cell's number, which may be infinite, or NaN if it {@linkplain #isMissing is
   * missing}.
   *
   * @throws InvalidInputException if it holds other text
   */
  public double numberOrNaN(int row, int column) {
    String cell = cell(row, column);
    double value = Numerals.parse(cell);
    if (Double.isNaN(value) && !Numerals.isMissing(cell)) {
      String orSummary =
          row > 0 && row == rowCount() - 1 ? ". If this last row is a summary, delete it" : "";
      throw invalid(
          row,
          column,
          "which is no number; write it as in -1.5 or 2.9e7, with no unit" + orSummary);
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

  /**
   * Returns which of a variable's categories a cell names, matched as column names are.
   *
   * @throws InvalidInputException if it names none
   */
  public int category(int row, int column, List<String> labels) {
    String text = text(row, column);
    int exact = labels.indexOf(text);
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

  /** Returns a variable's value in a cell: its category's index, or else a finite number. */
  public double value(int row, int column, Variable variable) {
    List<String> labels = variable.marginal().labels();
    return labels.isEmpty() ? number(row, column) : category(row, column, labels);
  }

  /** Returns the unit of the last digit of a cell's number: 0.01 for 1.25, and 100 for 1.2e3. */
  public double resolution(int row, int column) {
    return Numerals.resolution(cell(row, column));
  }

  /** Returns an error that gives a cell's line, column and text, followed by {@code problem}. */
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

  private String cell(int row, int column) {
    return cells.get(row, columns[column]);
  }
}
