package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.util.Locale;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.table.CsvWriter;

/** Writes {@code runs.csv}, and {@code failures.csv} if there are any. */
public final class RunTables {
  private RunTables() {}

  public static void write(Layout layout, Runs runs) throws IOException {
    DurableFiles.writeText(layout.runs(), out -> writeAll(new CsvWriter(out), runs));
    if (runs.count(Runs.Status.FAILED) > 0) {
      DurableFiles.writeText(layout.failures(), out -> writeFailures(new CsvWriter(out), runs));
    }
  }

  private static void writeAll(CsvWriter csv, Runs runs) throws IOException {
    startHeader(csv, runs);
    runs.responseNames().forEach(csv::text);
    csv.text("status").endRow();
    for (int run = 0; run < runs.size(); run++) {
      startRow(csv, runs, run);
      for (int r = 0; r < runs.responseNames().size(); r++) {
        csv.number(runs.response(run, r));
      }
      csv.text(runs.status(run).name().toLowerCase(Locale.ROOT)).endRow();
    }
  }

  private static void writeFailures(CsvWriter csv, Runs runs) throws IOException {
    startHeader(csv, runs);
    csv.text("reason").endRow();
    for (int run = 0; run < runs.size(); run++) {
      if (runs.status(run) == Runs.Status.FAILED) {
        startRow(csv, runs, run);
        csv.text(runs.reason(run)).endRow();
      }
    }
  }

  private static void startHeader(CsvWriter csv, Runs runs) {
    csv.text("run").text("replicate");
    runs.variables().forEach(variable -> csv.text(variable.name()));
  }

  private static void startRow(CsvWriter csv, Runs runs, int run) {
    csv.integer(run + 1L).integer(runs.replicate(run) + 1L);
    for (int v = 0; v < runs.variables().size(); v++) {
      csv.value(runs.variables().get(v), runs.input(run, v));
    }
  }
}
