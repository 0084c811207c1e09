package org.umaxpro.design.internal.table;

import java.util.List;

/**
 * One record of a table file.
 *
 * @param number the line on which it starts, from 1
 * @param cells its cells, up to the last that is filled
 * @param comment whether the line starts with a comment mark, which the cells leave out
 */
record Line(int number, List<String> cells, boolean comment) {
  int width() {
    return cells.size();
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
