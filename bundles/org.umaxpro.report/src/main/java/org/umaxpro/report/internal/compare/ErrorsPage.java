package org.umaxpro.report.internal.compare;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umaxpro.internal.comparison.ComparisonWords;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** The page of a comparison: the best samplers first, then each quantity's errors against n. */
final class ErrorsPage {
  /** Later quantities start folded, since charts are drawn only when they are shown. */
  private static final int OPEN_QUANTITIES = 12;

  private final Map<String, Object> document;
  private final ComparisonWords words;
  private final String title;
  private final Page page;

  ErrorsPage(Map<String, Object> document) {
    this.document = document;
    words = new ComparisonWords(document);
    title = "Samplers compared: " + Tree.text(document, "name");
    page = new Page(title, "compare.js");
    page.share("samplers", () -> Tree.list(document, "samplers"));
  }

  void write(Writer out) throws IOException {
    List<?> quantities = Tree.list(document, "quantities");
    page.write(
        Parts.frame(
            title,
            words.setting(),
            document,
            Tree.list(document, "warnings").stream().map(text -> tag("p.warning", text)).toList(),
            Parts.table(words.answer()),
            tag("p.caption", Parts.typeset(ComparisonWords.LEGEND)),
            Tree.list(document, "notes").stream().map(text -> tag("p.caption", text)).toList(),
            tag("h2", "Errors against the number of runs"),
            IntStream.range(0, quantities.size())
                .mapToObj(q -> section(quantities.get(q), q < OPEN_QUANTITIES))
                .toList()),
        out);
  }

  private Html section(Object quantity, boolean open) {
    String name = ComparisonWords.title(quantity);
    boolean relative = ComparisonWords.hasScale(quantity);
    String rows = page.share(name, () -> words.rows(quantity));
    List<Html> charts = new ArrayList<>();
    for (String measure : List.of("rmse", "bias", "spread")) {
      if (!(measure.equals("bias") && ComparisonWords.isPrediction(quantity))) {
        charts.add(
            page.chart(
                measure + " against n for " + name,
                "errors",
                Tree.of(
                    "rows",
                    rows,
                    "measure",
                    measure,
                    "factor",
                    relative ? 100 / Tree.number(quantity, "scale") : 1.0,
                    "unit",
                    relative ? "%" : "")));
      }
    }
    return tag(
        "details",
        open ? attribute("open", "") : Html.NONE,
        tag("summary", tag("h3", name)),
        tag("p.caption", Parts.typeset(words.truth(quantity)), " Bars reach two standard errors."),
        tag("div.key", attribute("data-key", "")),
        tag("div.figures", charts),
        Parts.foldedTable(words.errors(quantity)));
  }
}
