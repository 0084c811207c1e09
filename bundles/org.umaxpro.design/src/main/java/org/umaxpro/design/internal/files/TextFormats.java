package org.umaxpro.design.internal.files;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.literal.Spelling;

/** Writes designs as plain tables, and as the tables that Dakota and RCE import. */
final class TextFormats {
  /** As wide as the longest number, so that columns line up. */
  private static final int DAKOTA_WIDTH = 24;

  private static final Pattern NO_DAKOTA_WORD = Pattern.compile("(?U)[\\s\"]");
  private static final Pattern RCE_NAME = Pattern.compile("\\p{L}[^;\"\r\n]*");

  private TextFormats() {}

  /** Writes the table, and closes it. */
  static void writeTable(Export export, TableWriter table) throws IOException {
    boolean several = export.designs().size() > 1;
    if (several) {
      table.text(DesignTables.REPLICATE);
    }
    export.names().forEach(table::text);
    boolean roles =
        export.designs().stream().anyMatch(Design::isRestricted)
            && !export.names().contains(DesignTables.ROLE);
    table.row(roles ? List.of(DesignTables.ROLE) : List.of());
    export.forEachRow(
        (replicate, values) -> {
          if (several) {
            table.integer(replicate + 1L);
          }
          for (int v = 0; v < values.length; v++) {
            Optional<String> label = export.label(v, values[v]);
            if (label.isPresent()) {
              table.text(label.get());
            } else {
              table.number(values[v]);
            }
          }
          if (roles) {
            table.text(export.designs().get(replicate).isRestricted() ? "chosen" : "design");
          }
          table.endRow();
        });
    table.close();
  }

  /** Replicates follow each other, and their rows are numbered through. */
  static void writeDakota(Export export, Writer out) throws IOException {
    export.names().forEach(TextFormats::requireDakotaWord);
    export.labels().forEach(labels -> labels.forEach(TextFormats::requireDakotaWord));
    writeDakotaRow("%eval_id", "interface", export.names(), out);
    var id = new AtomicLong();
    export.forEachRow(
        (replicate, values) -> {
          List<String> cells =
              IntStream.range(0, values.length)
                  .mapToObj(v -> export.label(v, values[v]).orElse(Decimals.exact(values[v])))
                  .toList();
          writeDakotaRow(Long.toString(id.incrementAndGet()), "NO_ID", cells, out);
        });
  }

  /** RCE ignores the names, and gives the columns to its outputs in Java's order of strings. */
  static void writeRce(Export export, Writer out) throws IOException {
    export.requireNumbers("RCE's table");
    List<String> names = export.names();
    List<Integer> order =
        IntStream.range(0, names.size()).boxed().sorted(Comparator.comparing(names::get)).toList();
    // RCE knows a header by its first letter, and would take any other for a row of values.
    if (names.stream().allMatch(name -> RCE_NAME.matcher(name).matches())) {
      out.write(order.stream().map(names::get).collect(Collectors.joining(";", "", "\n")));
    }
    export.forEachRow(
        (replicate, values) ->
            out.write(
                order.stream()
                    .map(v -> Decimals.exact(values[v]))
                    .collect(Collectors.joining(";", "", "\n"))));
  }

  private static void writeDakotaRow(String id, String face, List<String> cells, Writer out)
      throws IOException {
    var row = new StringBuilder(id).append(padding(id, 8)).append(face);
    row.append(" ".repeat("interface".length() - face.length()));
    cells.forEach(cell -> row.append(padding(cell, DAKOTA_WIDTH)).append(cell));
    out.append(row.append('\n'));
  }

  private static String padding(String cell, int width) {
    return " ".repeat(1 + Math.max(0, width - cell.length()));
  }

  private static void requireDakotaWord(String word) {
    if (word.isEmpty() || NO_DAKOTA_WORD.matcher(word).find()) {
      throw new InvalidInputException(
          "Dakota's table cannot hold "
              + Spelling.quote(word)
              + "; write it without spaces or quotes, or write CSV");
    }
  }
}
