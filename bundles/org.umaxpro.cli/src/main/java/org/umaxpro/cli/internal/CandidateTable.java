package org.umaxpro.cli.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.TableWriter;

/**
 * A user's table of candidates: its rows as unit points, and the chosen ones as they were given.
 */
final class CandidateTable {
  private static final String ROLE = "role";

  private final Table table;
  private final Design candidates;
  private final List<Factor> factors;
  private final int[] rows;
  private final Optional<Existing> existing;

  /** Writes what an existing point has in a column of the candidates' table. */
  interface Cells {
    void write(int point, int column, TableWriter out);
  }

  /** The points to grow, in the same unit coordinates. */
  record Existing(Design points, Cells cells) {}

  /** Takes a unit point for each of some rows of a table. */
  CandidateTable(
      Table table,
      int[] rows,
      double[][] points,
      List<Factor> factors,
      Optional<Existing> existing) {
    this.table = table;
    this.rows = rows;
    this.factors = factors;
    this.existing = existing;
    candidates = Design.of(points);
  }

  /** Returns the columns' names, or x1, x2 and so on if the table has none. */
  static List<String> names(Table table) {
    return table.hasHeader() ? table.names() : plainNames(table.columnCount());
  }

  static List<String> plainNames(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(v -> "x" + v).toList();
  }

  /** A mistyped cell must be reported, not turn its column into a remark. */
  static boolean isNumeric(Table table, int column) {
    int step = Math.max(1, table.rowCount() / 100);
    int[] filled =
        IntStream.iterate(0, row -> row < table.rowCount(), row -> row + step)
            .filter(row -> !table.isMissing(row, column))
            .toArray();
    return 2 * IntStream.of(filled).filter(row -> table.isNumber(row, column)).count()
        > filled.length;
  }

  List<String> names() {
    return names(table);
  }

  int dimension() {
    return candidates.dimension();
  }

  SampleRequest restrict(SampleRequest request) {
    SampleRequest restricted = request.withCandidates(candidates).withFactors(factors);
    return existing.map(old -> restricted.withExisting(old.points())).orElse(restricted);
  }

  /**
   * Writes the designs' rows with all their cells, and a role that keeps studies from counting
   * them. Closes the writer.
   */
  void write(List<Design> designs, TableWriter out) throws IOException {
    int[] columns =
        IntStream.range(0, table.columnCount()).filter(c -> !isReplaced(c, designs)).toArray();
    boolean labelled = !table.rowLabels().isEmpty();
    out.row(
        Stream.of(
                designs.size() > 1 ? Stream.of("replicate") : Stream.<String>empty(),
                labelled ? Stream.of("id") : Stream.<String>empty(),
                IntStream.of(columns).mapToObj(names()::get),
                Stream.of(ROLE))
            .flatMap(part -> part)
            .toList());
    Map<Design, Integer> rowOf = new HashMap<>();
    IntStream.range(0, rows.length).forEach(k -> rowOf.putIfAbsent(key(candidates, k), rows[k]));
    int fixed = existing.map(old -> old.points().size()).orElse(0);
    for (int r = 0; r < designs.size(); r++) {
      for (int i = 0; i < designs.get(r).size(); i++) {
        int row = i < fixed ? -1 : Objects.requireNonNull(rowOf.get(key(designs.get(r), i)));
        if (designs.size() > 1) {
          out.integer(r + 1L);
        }
        if (labelled) {
          out.text(row < 0 ? "" : table.rowLabels().get(row));
        }
        writeCells(i, row, columns, out);
        out.text("chosen").endRow();
      }
    }
    out.close();
  }

  /** Designs are equal if their coordinates are. */
  private static Design key(Design design, int point) {
    return Design.of(new double[][] {design.point(point)});
  }

  private boolean isReplaced(int column, List<Design> designs) {
    String name = names().get(column);
    return name.equals(ROLE) || (name.equals("replicate") && designs.size() > 1);
  }

  private void writeCells(int point, int row, int[] columns, TableWriter out) {
    for (int column : columns) {
      if (row < 0) {
        existing.orElseThrow().cells().write(point, column, out);
      } else {
        copy(table, row, column, out);
      }
    }
  }

  /** Copies a cell. Whole numbers keep their digits, since they may be names such as 007. */
  static void copy(Table from, int row, int column, TableWriter out) {
    String text = from.text(row, column);
    if (text.matches("-?[1-9]\\d{0,14}")) {
      out.integer(Long.parseLong(text));
    } else if (from.isNumber(row, column) && !text.matches("0\\d+|\\d{16,}")) {
      out.number(from.numberOrNaN(row, column));
    } else {
      out.text(text);
    }
  }
}
