package org.umaxpro.design.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.umaxpro.design.internal.table.Numerals.Mark;

/** Decides from a table's other numbers whether the mark in 1,234 or 1.234 is the decimal one. */
final class DecimalMarks {
  private final List<Set<Mark>> byColumn = new ArrayList<>();
  private final Set<Mark> inTable = EnumSet.noneOf(Mark.class);
  private final Mark usual;

  DecimalMarks(Cells cells, char separator) {
    // Spreadsheets separate with semicolons where the comma is the decimal mark.
    usual = separator == ';' ? Mark.COMMA : Mark.POINT;
    boolean inDoubt = usual == Mark.COMMA || cells.hasCommas();
    for (int column = 0; column < cells.width(); column++) {
      Set<Mark> marks = EnumSet.noneOf(Mark.class);
      for (int row = 0; inDoubt && row < cells.rows(); row++) {
        marks.add(Numerals.markOf(cells.get(row, column)));
      }
      marks.remove(Mark.UNKNOWN);
      byColumn.add(marks);
      inTable.addAll(marks);
    }
  }

  /** Returns whether a number's value is beyond doubt. */
  boolean isClear(String number, int column) {

    Set<Mark> known = byColumn.get(column).isEmpty() ? inTable : byColumn.get(column);
    Mark own = number.indexOf(',') >= 0 ? Mark.COMMA : Mark.POINT;
    boolean expected = known.isEmpty() ? own == usual : known.equals(Set.of(own));
    return expected || !Numerals.isDoubtful(number);
  }
}
