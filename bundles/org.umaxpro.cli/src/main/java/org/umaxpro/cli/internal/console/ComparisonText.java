package org.umaxpro.cli.internal.console;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.umaxpro.internal.comparison.ComparisonWords;
import org.umaxpro.internal.table.CsvWriter;
import org.umaxpro.internal.tree.Tree;

/** A comparison as tables for the terminal, or as CSV. */
public final class ComparisonText {
  private ComparisonText() {}

  /** Returns the tables. The answer comes last, where a terminal leaves it in view. */
  public static String of(Map<String, Object> document) {
    var words = new ComparisonWords(document);
    var text = new StringBuilder(Tree.text(document, "name") + "\n");
    text.append(Footnotes.paragraph("", words.setting()));
    for (Object quantity : Tree.list(document, "quantities")) {
      text.append('\n')
          .append(
              Footnotes.paragraph(
                  "", ComparisonWords.title(quantity) + ". " + words.truth(quantity)))
          .append(Listings.of(words.errors(quantity)));
    }
    text.append('\n').append(Footnotes.paragraph("", ComparisonWords.LEGEND));
    for (Object note : Tree.list(document, "notes")) {
      text.append(Footnotes.paragraph("", String.valueOf(note)));
    }
    return text.append('\n').append(Listings.of(words.answer())).toString();
  }

  /** Writes a row for each result, under its JSON keys, and says in each what it was found on. */
  public static void writeCsv(Map<String, Object> document, Writer out) throws IOException {
    List<?> results = Tree.list(document, "results");
    var csv = new CsvWriter(out);
    Tree.map(results.get(0)).keySet().forEach(csv::text);
    csv.text("source").endRow();
    for (Object result : results) {
      for (Object value : Tree.map(result).values()) {
        if (value instanceof Double number) {
          csv.number(number);
        } else if (value instanceof Number whole) {
          csv.integer(whole.longValue());
        } else if (value instanceof Boolean flag) {
          csv.integer(flag ? 1 : 0);
        } else {
          csv.text(String.valueOf(value));
        }
      }
      csv.text(Tree.text(document, "source", "kind")).endRow();
    }
  }
}
