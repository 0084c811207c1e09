package org.umaxpro.cli.internal.console;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.compare.ComparedQuantity;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.internal.tree.Tree;

/** A comparison as tables for the terminal, or as CSV. */
public final class ComparisonText {
  private ComparisonText() {}

  /** Returns the tables. The answer comes last, where a terminal leaves it in view. */
  public static String of(Comparison comparison) {
    var text = new StringBuilder(comparison.name() + "\n");
    text.append(Footnotes.paragraph("", comparison.description()));
    for (ComparedQuantity quantity : comparison.quantities()) {
      text.append('\n')
          .append(Footnotes.paragraph("", quantity.title() + ". " + quantity.explanation()))
          .append(Listings.of(quantity.table()));
    }
    text.append('\n').append(Footnotes.paragraph("", comparison.legend()));
    for (String note : comparison.notes()) {
      text.append(Footnotes.paragraph("", note));
    }
    return text.append('\n').append(Listings.of(comparison.ranking())).toString();
  }

  /** Writes a row for each result, under its JSON keys, and says in each what it was found on. */
  public static void writeTable(Map<String, Object> document, TableWriter table)
      throws IOException {
    List<?> results = Tree.list(document, "results");

    Tree.map(results.get(0)).keySet().forEach(table::text);
    table.text("source").endRow();
    for (Object result : results) {
      for (Object value : Tree.map(result).values()) {
        if (value instanceof Double number) {
          table.number(number);
        } else if (value instanceof Number whole) {
          table.integer(whole.longValue());
        } else if (value instanceof Boolean flag) {
          table.integer(flag ? 1 : 0);
        } else {
          table.text(String.valueOf(value));
        }
      }
      table.text(Tree.text(document, "source", "kind")).endRow();
    }
  }
}
