package org.umaxpro.study.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Settings;
import org.umaxpro.study.internal.table.Units;

/** Turns the name of a table into the list of one column's values, for {@code fit} and the like. */
final class MeasuredValues {
  /** They are written into the stored study, which must stay within the limits of a study file. */
  private static final int MOST_IN_ALL = 250_000;

  private final Path base;
  private final Tables tables;
  private final Monitor monitor;
  private int count;

  MeasuredValues(Path base, Tables tables, Monitor monitor) {
    this.base = base;
    this.tables = tables;
    this.monitor = monitor;
  }

  /** Reads a list as it is, a file's name, or {@code {file, column}}. */
  Setting read(Setting source, String variable, String unit) {
    Setting values =
        source.isList() ? source : source.blame(() -> fromTable(source, variable, unit));
    count += values.asList().size();
    if (count > MOST_IN_ALL) {
      throw source.error(
          "the study has more than the limit of "
              + MOST_IN_ALL
              + " measured values; thin them out");
    }
    return values;
  }

  private Setting fromTable(Setting source, String variable, String unit) {
    Setting file = source.isMapping() ? source.allowOnly("file", "column").get("file") : source;
    Table table;
    try {
      table = tables.read(Settings.path(base, file), monitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int column =
        source.isMapping() && source.has("column")
            ? named(table, source.get("column"))
            : evident(table, variable, file);
    Units.compare(table, column, unit, monitor);
    List<Setting> values = new ArrayList<>();
    int gaps = 0;
    for (int row = 0; row < table.rowCount() && values.size() <= MOST_IN_ALL; row++) {
      if (!table.isMissing(row, column)) {
        // Empty cells below the last value only mean that another column is longer.
        gaps = row - values.size();
        values.add(Setting.of(table.number(row, column, unit)).at(table.location(row)));
      }
    }
    if (gaps > 0) {
      StudyFile.warn(
          monitor, source, "skipped " + Figures.count(gaps, "row") + " with no value in " + file);
    }
    return Setting.of(values);
  }

  private static int named(Table table, Setting column) {
    if (!table.hasHeader()
        || (column.toPlain() instanceof Number && find(table, column.asText()) < 0)) {
      return column.asInt(1, table.columnCount()) - 1;
    }
    return table.require(List.of(column.asText()))[0];
  }

  /** Takes the column that has the variable's name, or else the only one with measured numbers. */
  private int evident(Table table, String variable, Setting file) {
    int named = table.columnCount() == 1 ? 0 : find(table, variable);
    if (named >= 0) {
      return named;
    }
    int[] numeric =
        IntStream.range(0, table.columnCount())
            .filter(c -> IntStream.range(0, table.rowCount()).anyMatch(r -> table.isNumber(r, c)))
            .filter(c -> !counts(table, c))
            .toArray();
    if (numeric.length != 1) {
      throw file.error(
          file
              + " has "
              + Figures.count(numeric.length, "column")
              + " of measurements; choose one with {file: "
              + file.asText()
              + ", column: ...}. Its columns: "
              + (table.hasHeader()
                  ? Excerpts.start(String.join(", ", table.names()))
                  : "1 to " + table.columnCount()));
    }
    String name =
        table.hasHeader()
            ? Spelling.quote(table.names().get(numeric[0]))
            : Integer.toString(numeric[0] + 1);
    monitor.info(variable + " takes the column " + name + " of " + file);
    return numeric[0];
  }

  /** Returns whether a column goes up by 1, as the numbers of specimens or years do. */
  private static boolean counts(Table table, int column) {
    return IntStream.range(0, table.rowCount())
        .allMatch(
            row ->
                table.isNumber(row, column)
                    && table.numberOrNaN(row, column) == table.numberOrNaN(0, column) + row);
  }

  private static int find(Table table, String name) {
    return table.hasHeader() ? table.find(List.of(name))[0] : -1;
  }
}
