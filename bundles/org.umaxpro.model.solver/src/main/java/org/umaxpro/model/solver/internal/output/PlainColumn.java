package org.umaxpro.model.solver.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.literal.Spelling;

/**
 * Reads a column in a host that has no table service. It knows only what programs print: rows of
 * equal length under an optional header. Anything else fails the run; nothing is guessed.
 */
final class PlainColumn {
  private static final String ADVICE = "; the bundle org.umaxpro.design reads more kinds of table";

  private PlainColumn() {}

  /** Returns the cells of a column, given by its name or by its number from 1. */
  static List<Findings.Value> read(String text, String column) throws RunFailedException {
    List<String> header = List.of();
    List<List<String>> rows = new ArrayList<>();
    for (String line : text.lines().map(String::strip).filter(each -> !each.isEmpty()).toList()) {
      boolean comment = line.matches("[#%].*");
      List<String> cells = cells(line.replaceFirst("^[#%]+\\s*", ""));
      if (rows.isEmpty() && (comment || cells.stream().noneMatch(SolverNumbers::looksNumeric))) {
        header = cells;
      } else if (!comment && !cells.equals(header)) {
        rows.add(cells);
      }
    }
    boolean numbered = column.matches("\\d{1,6}");
    int index =
        numbered
            ? Integer.parseInt(column) - 1
            : Spelling.match(column, header).map(header::indexOf).orElse(-1);
    int width = numbered && !rows.isEmpty() ? rows.get(0).size() : header.size();
    if (index < 0 || index >= width || rows.isEmpty()) {
      throw new RunFailedException("there is no column " + Spelling.quote(column) + ADVICE);
    }
    if (rows.stream().anyMatch(row -> row.size() != width)) {
      throw new RunFailedException("not every row has " + width + " cells" + ADVICE);
    }
    if (SolverNumbers.looksNumeric(rows.get(0).get(0))
        && rows.stream().anyMatch(row -> !SolverNumbers.looksNumeric(row.get(0)))) {
      throw new RunFailedException("a row starts with a word, as a row of totals does" + ADVICE);
    }
    return rows.stream()
        .<Findings.Value>map(row -> () -> SolverNumbers.parse(row.get(index)))
        .toList();
  }

  private static List<String> cells(String line) {
    // Among semicolons, a comma is the decimal mark.
    String separator =
        line.contains(";") ? ";" : line.contains("\t") ? "\t" : line.contains(",") ? "," : " +";
    return Stream.of(line.split(separator))
        .map(
            cell ->
                (separator.equals(";") ? cell.replace(',', '.') : cell).replace("\"", "").strip())
        .toList();
  }
}
