package org.umaxpro.design.internal.table;

import java.util.List;

/**
 * One record of a table file, or one row of a sheet.
 *
 * @param number the line on which it starts, from 1
 * @param cells its cells, up to the last that is filled
 * @param span the number of its cells with the empty ones at its end, which spreadsheets write
 * @param comment whether the line starts with a comment mark, which the cells leave out
 */
record Line(int number, List<String> cells, int span, boolean comment) {
  /** Makes a line of all its cells. */
  static Line of(int number, List<String> cells, int span, boolean comment) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return new Line(number, cells.subList(0, width), span, comment);
  }

  int width() {
    return cells.size();
  }

  /** Leaves out what stands to the right of a table. */
  Line upTo(int width) {
    return new Line(number, cells.subList(0, Math.min(width, width())), span, comment);
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Numerals::isNumber);
  }

  /** Returns whether this could be a header: it has words and no number. */
  boolean isText() {
    return !hasNumber() && !cells.stream().allMatch(Numerals::isMissing);
  }
}
