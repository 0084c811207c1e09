package org.umaxpro.design.internal.table;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;

/**
 * Finds the rows that people add to their data: statistics, and notes. Both are known by a label
 * that stands where no category does, that is among numbers, blanks or the names of cases.
 */
final class Remarks {
  /** A summary is looked for in so many rows at the end. */
  private static final int LONGEST_SUMMARY = 20;

  /** Statistics that no single row could be. */
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(grand)?totals?|sum|count|(mean|average|avg)(value|of).*|mean|average|avg|variance|cov|cv|sd|std"
              + "|(std?|standard)dev(iation)?[sp]?|summe|mittel(wert)?|standardabweichung|moyenne|écarttype");

  /** These may also mark a run, so they count only below the data. */
  private static final Pattern EXTREME =
      Pattern.compile("min(imum)?|max(imum)?|median|range|.*(fract|quant|percent)ile.*");

  private static final Pattern UNIT = Pattern.compile("([(\\[].*)?[:=]?$");

  /** So few rows may as well be cases that are called min, mean and max. */
  private static final int FEW_ROWS = 5;

  /** In standard deviations. A normal value falls this near its mean in 0.8% of cases. */
  private static final double NEAR_THE_MEAN = 0.01;

  private enum Column {
    NUMBERS,
    BLANKS,
    CASES,
    CATEGORIES
  }

  private final Cells cells;
  private final Header header;
  private final Column[] columns;
  private final SortedMap<Integer, String> found = new TreeMap<>();

  private Remarks(Cells cells, Header header) {
    this.cells = cells;
    this.header = header;
    this.columns = IntStream.range(0, cells.width()).mapToObj(this::kindOf).toArray(Column[]::new);
  }

  /** Returns the label of each such row, by row. */
  static SortedMap<Integer, String> in(Cells cells, Header header) {
    var remarks = new Remarks(cells, header);
    remarks.findByWords();
    remarks.completeTheSummary();
    return remarks.found.size() < cells.rows() ? remarks.found : new TreeMap<>();
  }

  private void findByWords() {
    for (int row = cells.rows() - 1; row >= 0; row--) {
      boolean belowData = found.size() == cells.rows() - 1 - row;
      int first = firstFilled(row);
      if (isStatistic(row, first, belowData)) {
        found.put(row, cells.get(row, first));
      } else if (isNote(row, first)) {
        if (!belowData && row > 0) {
          refuseAnotherHeader(row);
        }
        found.put(row, cells.get(row, first));
      } else if (belowData && isStatistic(row, lastFilled(row), false)) {
        found.put(row, cells.get(row, lastFilled(row)));
      }
    }
  }

  /** In any language, a summary starts with the means, and goes on while its rows have labels. */
  private void completeTheSummary() {
    boolean inSummary = false;
    int lastBlock = cells.rows() - 1;
    while (lastBlock > 0 && step(lastBlock) <= step(1)) {
      lastBlock--;
    }
    for (int row = Math.max(FEW_ROWS, cells.rows() - LONGEST_SUMMARY); row < cells.rows(); row++) {
      int first = firstFilled(row);
      if (found.containsKey(row)) {
        inSummary |= isStatistic(row, first, true);
      } else if (isLabel(row, first) && (inSummary || holdsTheMeans(row))) {
        inSummary = true;
        found.put(row, cells.get(row, first));
      } else if (row == lastBlock && holdsTheMeans(row)) {
        throw error(
            row,
            "this row stands apart, and holds the means of the rows above; delete it and any other"
                + " statistics, or, if it is data, the empty line before it");
      } else {
        inSummary = false;
      }
    }
  }

  private boolean isStatistic(int row, int column, boolean belowData) {
    String label = cells.get(row, column);
    if (columns[column] == Column.CATEGORIES
        || Numerals.isNumber(label)
        || header.names().contains(label)) {
      return false;
    }
    String word = UNIT.matcher(Header.fold(label)).replaceFirst("");
    return AGGREGATE.matcher(word).matches()
        || ((belowData || columns[column] == Column.NUMBERS) && EXTREME.matcher(word).matches());
  }

  /** A note has no number, and starts with a word where numbers belong, or after an empty line. */
  private boolean isNote(int row, int first) {
    String start = cells.get(row, first);
    boolean afterGap = row > 0 && step(row) > 1;
    return Character.isLetter(start.codePointAt(0))
        && (columns[first] == Column.NUMBERS || (afterGap && columns[first] != Column.CATEGORIES))
        && cells.width() > 1
        && !Numerals.isMissing(start)
        // In a row of units, 1 stands for none.
        && cells.row(row).stream()
            .noneMatch(cell -> Numerals.isNumber(cell) && !(row == 0 && cell.equals("1")));
  }

  /** The rows below it would be read in the first header's order and units. */
  private void refuseAnotherHeader(int row) {
    List<String> words = cells.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
    if (words.size() > 1
        && words.stream().anyMatch(w -> header.names().contains(w) || header.units().contains(w))) {
      throw error(
          row,
          "these names or units differ from those above the table; make them alike, or save the"
              + " rows from here on as a table of their own");
    }
  }

  /** A percentage such as 95% is a label too, in a column that has no others. */
  private boolean isLabel(int row, int column) {
    String cell = cells.get(row, column);
    return (columns[column] == Column.NUMBERS || columns[column] == Column.BLANKS)
        && !Numerals.isMissing(cell)
        && (!Numerals.isNumber(cell)
            || (cell.endsWith("%") && !cells.get(0, column).endsWith("%")));
  }

  private boolean holdsTheMeans(int row) {
    int[] numbers =
        IntStream.range(0, cells.width())
            .filter(column -> Numerals.isNumber(cells.get(row, column)))
            .toArray();
    return numbers.length > 0 && IntStream.of(numbers).allMatch(column -> isTheMean(row, column));
  }

  private boolean isTheMean(int row, int column) {
    double[] above =
        IntStream.range(0, row)
            .filter(each -> !found.containsKey(each))
            .mapToDouble(each -> Numerals.parse(cells.get(each, column)))
            .filter(Double::isFinite)
            .toArray();
    double mean = DoubleStream.of(above).average().orElse(Double.NaN);
    double variance = DoubleStream.of(above).map(x -> (x - mean) * (x - mean)).average().orElse(0);
    double miss = Math.abs(Numerals.parse(cells.get(row, column)) - mean);
    return miss <= NEAR_THE_MEAN * Math.sqrt(variance) + 1e-12 * Math.abs(mean);
  }

  /** Returns how many lines a row stands below the one before. Some files skip every other line. */
  private int step(int row) {
    return cells.line(row) - cells.line(row - 1);
  }

  private int firstFilled(int row) {
    int column = 0;
    while (cells.get(row, column).isEmpty()) {
      column++;
    }
    return column;
  }

  private int lastFilled(int row) {
    return Line.of(0, cells.row(row), 0, false).width() - 1;
  }

  /** Categories repeat; the names of cases do not. */
  private Column kindOf(int column) {
    int rows = Math.min(cells.rows(), Sample.RECORDS);
    List<String> filled =
        IntStream.range(0, rows)
            .mapToObj(row -> cells.get(row, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    long numbers = filled.stream().filter(Numerals::isNumber).count();
    if (numbers > 0 && 2 * numbers >= filled.size()) {
      return Column.NUMBERS;
    }
    if (2 * filled.size() < rows) {
      return Column.BLANKS;
    }
    return Set.copyOf(filled).size() == filled.size() && rows > FEW_ROWS
        ? Column.CASES
        : Column.CATEGORIES;
  }

  private InvalidInputException error(int row, String problem) {
    return new InvalidInputException(
        Location.of(header.location().file(), cells.line(row)), problem);
  }
}
