package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.cli.internal.console.Console;
import picocli.CommandLine.Option;

/** Where a command writes its one table. */
final class TableOutput {
  private static final Path STANDARD = Path.of("-");

  /** Fills a table. */
  @FunctionalInterface
  interface Rows {
    void writeTo(TableWriter table) throws IOException;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write here instead of to standard output: CSV, or a workbook if it ends in .xlsx.")
  Path file = STANDARD;

  boolean isFile() {
    return !file.equals(STANDARD);
  }

  /** Refuses a file that could not be written, before the work for it is done. */
  void check(Tables tables) {
    Console.checkWritable(isFile() ? file : null);
    tables.checkWritable(file);
  }

  void write(Tables tables, Console console, Rows rows) throws IOException {
    console.write(
        file,
        stream -> {
          try (TableWriter table = tables.writer(file, stream)) {
            rows.writeTo(table);
          }
        });
  }
}
