package org.umaxpro.design.internal.files;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;

/** Tells a table's coordinates from its run numbers, remarks and responses. */
final class DesignColumns {
  private static final Pattern BOOKKEEPING =
      Pattern.compile("eval_id|interface|run|role|id|index", Pattern.CASE_INSENSITIVE);
  private static final Pattern PLAIN_NAME = Pattern.compile("[xX]\\d+");
  private static final Pattern DAKOTA_RESPONSE =
      Pattern.compile("(response_fn|obj_fn|least_sq_term|nln_(in)?eq_con)(_\\d+)?");

  private final Table table;
  private final int replicate;
  private final Monitor monitor;

  DesignColumns(Table table, int replicate, Monitor monitor) {
    this.table = table;
    this.replicate = replicate;
    this.monitor = monitor;
  }

  /** Refuses a design that has not one column for each name, if names are given. */
  static void requireCount(int columns, List<String> names, Location where) {
    if (!names.isEmpty() && columns != names.size()) {
      throw new InvalidInputException(
          where,
          "the design has "
              + Figures.count(columns, "column")
              + ", but needs "
              + names.size()
              + ", one for each of "
              + Spelling.quote(String.join(", ", names)));
    }
  }

  /** Returns the columns of the coordinates: one for each name, or all if no names are given. */
  int[] select(List<String> names) {
    int[] named = table.find(names);
    // A bare design's x1 is its first column, not a variable that happens to have that name.
    boolean bare =
        IntStream.of(named).anyMatch(column -> column < 0)
            && IntStream.of(table.find(Export.plainNames(names.size())))
                .allMatch(column -> column >= 0);
    if (!bare && IntStream.of(named).anyMatch(column -> column >= 0)) {
      return table.require(names);
    }
    List<Integer> columns =
        IntStream.range(0, table.columnCount()).filter(c -> !isBookkeeping(c)).boxed().toList();
    List<Integer> numeric = columns.stream().filter(c -> !isRemarks(c)).toList();
    List<Integer> kept = isDakota() ? withoutResponses(numeric, names.size()) : numeric;
    if (kept.isEmpty()) {
      throw new InvalidInputException(
          table.location(),
          "no column holds coordinates; a design is a table of numbers in [0, 1]");
    }
    for (int column : columns) {
      if (!kept.contains(column)) {
        monitor.warning(
            table.location()
                + ": ignored the column "
                + Spelling.quote(name(column))
                + (numeric.contains(column) ? ", taken for a response" : ", which holds text"));
      }
    }
    requireCount(kept.size(), names, table.location());
    // RCE's table puts x10 before x2.
    int[] plain = table.find(Export.plainNames(kept.size()));
    return IntStream.of(plain).allMatch(kept::contains)
        ? plain
        : kept.stream().mapToInt(Integer::intValue).toArray();
  }

  private boolean isBookkeeping(int column) {
    if (column == replicate) {
      return true;
    }
    if (BOOKKEEPING.matcher(name(column)).matches()) {
      return rows().allMatch(row -> !table.isNumber(row, column) || isWhole(row, column));
    }
    return column == 0
        && table.rowCount() > 2
        && table.columnCount() > 1
        && (countsFrom(0) || countsFrom(1));
  }

  private boolean isWhole(int row, int column) {
    return table.numberOrNaN(row, column) % 1 == 0;
  }

  private boolean countsFrom(int first) {
    return rows()
        .allMatch(row -> table.isNumber(row, 0) && table.numberOrNaN(row, 0) == first + row);
  }

  /** An empty column is no remark, nor is one of values such as 50%: those are lost coordinates. */
  private boolean isRemarks(int column) {
    return table.hasHeader()
        && !PLAIN_NAME.matcher(name(column)).matches()
        && rows().allMatch(row -> !table.isNumber(row, column))
        && rows().anyMatch(row -> !table.isMissing(row, column) && startsWithLetter(row, column));
  }

  private boolean startsWithLetter(int row, int column) {
    return Character.isLetter(table.text(row, column).codePointAt(0));
  }

  private boolean isDakota() {
    return name(0).equalsIgnoreCase("eval_id");
  }

  /** Dakota puts responses last, but does not say where they start. */
  private List<Integer> withoutResponses(List<Integer> columns, int expected) {
    int end = Math.min(1, columns.size());
    while (end < columns.size() && end != expected && !isResponse(columns, end)) {
      end++;
    }
    return columns.subList(0, end);
  }

  private boolean isResponse(List<Integer> columns, int index) {
    int column = columns.get(index);
    if (PLAIN_NAME.matcher(name(column)).matches()) {
      return false;
    }
    return DAKOTA_RESPONSE.matcher(name(column)).matches()
        || columns.stream().limit(index).allMatch(c -> PLAIN_NAME.matcher(name(c)).matches())
        || rows().anyMatch(row -> Math.abs(table.numberOrNaN(row, column) - 0.5) > 0.5);
  }

  private IntStream rows() {
    return IntStream.range(0, table.rowCount());
  }

  private String name(int column) {
    return table.hasHeader() ? table.names().get(column) : "";
  }
}
