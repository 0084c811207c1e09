package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.file.DurableFiles;

/** Writes {@code runs.csv}, and {@code failures.csv} if there are any. */
public final class RunTables {
  /** The column of roles, where a quantity has its usual name. */
  public static final String ROLE_OF_RUN = "role of run";

  private RunTables() {}

  public static void write(Layout layout, Runs runs, Tables tables) throws IOException {
    DurableFiles.write(layout.runs(), out -> writeAll(tables.csv(out), runs));
    if (runs.count(Runs.Status.FAILED) > 0) {
      DurableFiles.write(layout.failures(), out -> writeFailures(tables.csv(out), runs));
    }
  }

  /** Names the column of roles. A study may have a quantity called role, as 1.0 allowed it. */
  public static String roleColumn(List<Variable> variables, List<String> responses) {
    boolean taken =
        responses.contains("role") || variables.stream().anyMatch(v -> v.name().equals("role"));
    return taken ? ROLE_OF_RUN : "role";
  }

  private static void writeAll(TableWriter table, Runs runs) throws IOException {
    boolean roles =
        IntStream.range(0, runs.size()).anyMatch(run -> !runs.role(run).equals(Runs.DESIGN));
    try (table) {
      startHeader(table, runs);
      runs.responseNames().forEach(table::text);
      table.text("status");
      (roles ? table.text(roleColumn(runs.variables(), runs.responseNames())) : table).endRow();
      for (int run = 0; run < runs.size(); run++) {
        startRow(table, runs, run);
        for (int r = 0; r < runs.responseNames().size(); r++) {
          table.number(runs.response(run, r));
        }
        table.text(runs.status(run).name().toLowerCase(Locale.ROOT));
        (roles ? table.text(runs.role(run)) : table).endRow();
      }
    }
  }

  private static void writeFailures(TableWriter table, Runs runs) throws IOException {
    try (table) {
      startHeader(table, runs);
      table.text("reason").endRow();
      for (int run = 0; run < runs.size(); run++) {
        if (runs.status(run) == Runs.Status.FAILED) {
          startRow(table, runs, run);
          table.text(runs.reason(run)).endRow();
        }
      }
    }
  }

  private static void startHeader(TableWriter table, Runs runs) {
    table.text("run").text("replicate");
    runs.variables().forEach(variable -> table.text(variable.name()));
  }

  private static void startRow(TableWriter table, Runs runs, int run) {
    table.integer(run + 1L).integer(runs.replicate(run) + 1L);
    for (int v = 0; v < runs.variables().size(); v++) {
      table.value(runs.variables().get(v), runs.input(run, v));
    }
  }
}
