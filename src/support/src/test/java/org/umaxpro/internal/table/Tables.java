package org.umaxpro.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import org.umaxpro.api.Monitor;

/** Reads tables from text, for tests. */
final class Tables {
  private Tables() {}

  static Table of(String text) throws IOException {
    return Table.parse(text, Path.of("t.csv"), Monitor.NONE);
  }

  static double[][] numbers(Table table) {
    double[][] values = new double[table.rowCount()][table.columnCount()];
    for (int row = 0; row < values.length; row++) {
      for (int column = 0; column < values[row].length; column++) {
        values[row][column] = table.number(row, column);
      }
    }
    return values;
  }
}
