package org.umaxpro.study.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;
import org.umaxpro.internal.literal.Spelling;

/** Compares units by their spelling. Nothing is ever converted. */
public final class Units {
  private Units() {}

  /** Warns if a column has another unit than the study gives its quantity. */
  public static void compare(Table table, int column, String declared, Monitor monitor) {
    if (differ(table.unit(column), declared)) {
      monitor.warning(
          table.location()
              + ": the column "
              + Spelling.quote(table.bareName(column))
              + " is in "
              + Spelling.quote(table.unit(column))
              + ", but the study takes its numbers as "
              + Spelling.quote(declared)
              + ". Convert them, unless that is the same unit");
    }
  }

  /** Returns whether both are stated, and differ in more than case, spaces and raised digits. */
  static boolean differ(String unit, String other) {
    return !unit.isEmpty() && !other.isEmpty() && !fold(unit).equals(fold(other));
  }

  private static String fold(String unit) {
    return Normalizer.normalize(unit, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s^*·]", "");
  }
}
