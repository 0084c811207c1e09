package org.umaxpro.model.solver.internal.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.Figures;

/** Finds a response in a column of a table. */
public final class TableExtractor implements Extractor {
  private final String column;
  private final int row;
  private final @Nullable Tables tables;

  /** Reads a column's name or number, and a row's number, which counts from the end if negative. */
  public TableExtractor(Setting column, Optional<Setting> row, @Nullable Tables tables) {
    this.tables = tables;
    this.column = column.asText().strip();
    if (this.column.matches("0|-\\d+|")) {
      throw column.error("expected a column's name, or its number from 1, but found " + column);
    }
    this.row = row.map(number -> number.asInt(-10_000_000, 10_000_000)).orElse(0);
    if (row.isPresent() && this.row == 0) {
      throw row.get().error("rows count from 1 below the header, and -1 is the last");
    }
  }

  @Override
  public long maxBytes() {
    return 16L << 20;
  }

  @Override
  public void extract(Path file, Findings findings) throws IOException, RunFailedException {
    try {
      List<Findings.Value> cells =
          tables == null ? PlainColumn.read(OutputFiles.text(file), column) : cells(tables, file);
      if (Math.abs(row) > cells.size()) {
        throw new RunFailedException(
            "there is no row " + row + " among " + Figures.count(cells.size(), "row"));
      }
      for (Findings.Value cell :
          row == 0 ? cells : List.of(cells.get(row > 0 ? row - 1 : cells.size() + row))) {
        findings.add(cell);
      }
    } catch (InvalidInputException e) {
      throw new RunFailedException(Excerpts.start(String.valueOf(e.getMessage())));
    }
  }

  private List<Findings.Value> cells(Tables reader, Path file)
      throws IOException, RunFailedException {
    Table table = reader.parse(content(file), file.getFileName(), Monitor.NONE);
    int index = columnIn(table);
    return IntStream.range(0, table.rowCount())
        .<Findings.Value>mapToObj(i -> () -> table.number(i, index))
        .toList();
  }

  /** Output may hold any bytes between its numbers, but a workbook must stay as it is. */
  private static byte[] content(Path file) throws IOException {
    return file.toString().endsWith(".xlsx")
        ? Files.readAllBytes(file)
        : OutputFiles.text(file).getBytes(StandardCharsets.UTF_8);
  }

  private int columnIn(Table table) throws RunFailedException {
    if (!column.matches("\\d{1,6}")) {
      int index = table.hasHeader() ? table.find(List.of(column))[0] : -1;
      if (index < 0) {
        throw table.lacks(column, List.of(column));
      }
      return index;
    }
    // The user counts the columns that the file shows, with row labels among them.
    int index = Integer.parseInt(column) - (table.rowLabels().isEmpty() ? 1 : 2);
    if (index < 0 || index >= table.columnCount()) {
      throw new RunFailedException("the table has no column " + column + " of numbers");
    }
    return index;
  }
}
