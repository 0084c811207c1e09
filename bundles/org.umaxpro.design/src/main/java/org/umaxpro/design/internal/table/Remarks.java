package org.umaxpro.design.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the rows that people add to their data: statistics, and notes. Both are known by a word
 * that stands where no category does, that is among numbers, blanks or the names of cases.
 */
final class Remarks {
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

  private enum Column {
    NUMBERS,
    BLANKS_OR_CASES,
    CATEGORIES
  }

  private final Cells cells;
  private final List<String> names;
  private final Column[] columns;

  private Remarks(Cells cells, List<String> names) {
    this.cells = cells;
    this.names = names;
    this.columns = IntStream.range(0, cells.width()).mapToObj(this::kindOf).toArray(Column[]::new);
  }

  /** Returns the label of each such row, by row. */
  static SortedMap<Integer, String> in(Cells cells, List<String> names) {
    var remarks = new Remarks(cells, names);
    SortedMap<Integer, String> found = new TreeMap<>();
    boolean belowData = true;
    for (int row = cells.rows() - 1; row >= 0; row--) {
      Optional<String> label = remarks.label(row, belowData);
      if (label.isPresent()) {
        found.put(row, label.get());
      }
      belowData &= label.isPresent();
    }
    return found.size() < cells.rows() ? found : new TreeMap<>();
  }

  private Optional<String> label(int row, boolean belowData) {
    int first = 0;
    int last = cells.width() - 1;
    while (cells.get(row, first).isEmpty()) {
      first++;
    }
    while (cells.get(row, last).isEmpty()) {
      last--;
    }
    if (isStatistic(row, first, belowData) || isNote(row, first)) {
      return Optional.of(cells.get(row, first));
    }
    return belowData && isStatistic(row, last, false)
        ? Optional.of(cells.get(row, last))
        : Optional.empty();
  }

  private boolean isStatistic(int row, int column, boolean belowData) {
    String label = cells.get(row, column);
    if (columns[column] == Column.CATEGORIES || Numerals.isNumber(label) || names.contains(label)) {
      return false;
    }
    String word = UNIT.matcher(Header.fold(label)).replaceFirst("");
    return AGGREGATE.matcher(word).matches()
        || ((belowData || columns[column] == Column.NUMBERS) && EXTREME.matcher(word).matches());
  }

  /** A note has no number, and starts with a word where numbers belong, or after an empty line. */
  private boolean isNote(int row, int first) {
    String start = cells.get(row, first);
    boolean apart = row > 0 && cells.line(row) > cells.line(row - 1) + 1;
    return Character.isLetter(start.codePointAt(0))
        && (columns[first] == Column.NUMBERS || (apart && columns[first] != Column.CATEGORIES))
        && cells.width() > 1
        && !Numerals.isMissing(start)
        && IntStream.range(first, cells.width())
            .mapToObj(column -> cells.get(row, column))
            // In a row of units, 1 stands for none.
            .noneMatch(cell -> Numerals.isNumber(cell) && !(row == 0 && cell.equals("1")));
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
    boolean distinct = Set.copyOf(filled).size() == filled.size();
    return 2 * filled.size() < rows || (distinct && rows > FEW_ROWS)
        ? Column.BLANKS_OR_CASES
        : Column.CATEGORIES;
  }
}
