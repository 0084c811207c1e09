package org.umaxpro.design.internal.table;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.literal.Spelling;

/** Finds what a spreadsheet has below its data: rows of statistics, and notes. */
final class Foot {
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(grand)?totals?|sum|count|mean(value)?|average|avg|median|min(imum)?|max(imum)?|range"
              + "|variance|var|cov|cv|sd|std|(std?|standard)dev(iation)?[sp]?"
              + "|summe|mittelwert|standardabweichung|moyenne|écarttype");

  /** So few rows may as well be cases that are called min, mean and max. */
  private static final int FEW_ROWS = 4;

  private Foot() {}

  /**
   * Removes those rows, and reports each.
   *
   * @param names the columns' names, or none
   * @param padded whether every line is as wide as the table, as spreadsheets write them; a
   *     solver's last words, such as "diverged", are no note
   */
  static void remove(Cells cells, List<String> names, boolean padded, Path file, Monitor monitor) {
    Deque<String> skipped = new ArrayDeque<>();
    while (cells.rows() > 1) {
      int row = cells.rows() - 1;
      Optional<String> label = statistic(cells, row, names);
      if (label.isEmpty() && padded) {
        label = note(cells, row, names);
      }
      if (label.isEmpty()) {
        break;
      }
      skipped.push(
          Location.of(file, cells.line(row)) + ": skipped the row " + Spelling.quote(label.get()));
      cells.removeLast();
    }
    skipped.forEach(monitor::warning);
  }

  /** The row's first cell names a statistic, and is no category or variable. */
  private static Optional<String> statistic(Cells cells, int row, List<String> names) {
    int column = filled(cells, row).findFirst().orElseThrow();
    String label = cells.get(row, column);
    String word = Header.fold(label).replaceFirst("([(\\[].*)?[:=]?$", "");
    boolean statistic =
        STATISTIC.matcher(word).matches()
            && !names.contains(label)
            && (holdsNoCategories(cells, column, names)
                || (row > FEW_ROWS && isOfCases(cells, column)));
    return statistic ? Optional.of(label) : Optional.empty();
  }

  /** The row has words and no number, and they do not stand where categories do. */
  private static Optional<String> note(Cells cells, int row, List<String> names) {
    int first = filled(cells, row).findFirst().orElseThrow();
    boolean note =
        cells.width() > 1
            && filled(cells, row).noneMatch(column -> Numerals.isNumber(cells.get(row, column)))
            && !Numerals.isMissing(cells.get(row, first))
            && (holdsNoCategories(cells, first, names)
                || cells.line(row) > cells.line(row - 1) + 1);
    return note ? Optional.of(cells.get(row, first)) : Optional.empty();
  }

  private static boolean holdsNoCategories(Cells cells, int column, List<String> names) {
    return Numerals.isNumber(cells.get(0, column))
        || (!names.isEmpty() && names.get(column).isEmpty());
  }

  /** Categories repeat; the names of cases do not. */
  private static boolean isOfCases(Cells cells, int column) {
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, cells.rows())
        .mapToObj(row -> cells.get(row, column))
        .allMatch(cell -> cell.isEmpty() || seen.add(cell));
  }

  private static IntStream filled(Cells cells, int row) {
    return IntStream.range(0, cells.width()).filter(column -> !cells.get(row, column).isEmpty());
  }
}
