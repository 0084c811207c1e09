package org.umaxpro.design.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;

/** Reads tables from text, for tests. */
final class TestTables {
  static final Tables TABLES = new StandardTables();

  private TestTables() {}

  static Table of(String text) throws IOException {
    return TABLES.parse(text.getBytes(UTF_8), Path.of("t.csv"), Monitor.NONE);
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
