package org.umaxpro.report.internal.compare;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umaxpro.api.compare.ComparedQuantity;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.SamplerErrors;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** The page of a comparison: the best samplers first, then each quantity's errors against n. */
final class ErrorsPage {
  /** Later quantities start folded, since charts are drawn only when they are shown. */
  private static final int OPEN_QUANTITIES = 12;

  private final Comparison comparison;
  private final String title;
  private final Page page;

  ErrorsPage(Comparison comparison) {
    this.comparison = comparison;
    title = "Samplers compared: " + comparison.name();
    page = new Page(title, "compare.js");
    page.share("samplers", comparison::samplers);
  }

  void write(Writer out) throws IOException {
    List<ComparedQuantity> quantities = comparison.quantities();
    page.write(
        Parts.frame(
            title,
            comparison.description(),
            comparison.version(),
            comparison.warnings().stream().map(text -> tag("p.warning", text)).toList(),
            Parts.table(comparison.ranking()),
            tag("p.caption", Parts.typeset(comparison.legend())),
            comparison.notes().stream().map(text -> tag("p.caption", text)).toList(),
            tag("h2", "Errors against the number of runs"),
            IntStream.range(0, quantities.size())
                .mapToObj(q -> section(quantities.get(q), q < OPEN_QUANTITIES))
                .toList()),
        out);
  }

  private Html section(ComparedQuantity quantity, boolean open) {
    String name = quantity.title();
    boolean relative = quantity.scale() > 0;
    String rows =
        page.share(name, () -> quantity.errors().stream().map(ErrorsPage::plotted).toList());
    List<Html> charts = new ArrayList<>();
    for (String measure : List.of("rmse", "bias", "spread")) {
      if (!(measure.equals("bias") && quantity.statistic().equals(ComparedQuantity.PREDICTION))) {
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
                    relative ? 100 / quantity.scale() : 1.0,
                    "unit",
                    relative ? "%" : "")));
      }
    }
    return tag(
        "details",
        open ? attribute("open", "") : Html.NONE,
        tag("summary", tag("h3", name)),
        tag("p.caption", Parts.typeset(quantity.explanation()), " Bars reach two standard errors."),
        tag("div.key", attribute("data-key", "")),
        tag("div.figures", charts),
        Parts.foldedTable(quantity.table()));
  }

  private static Map<String, Object> plotted(SamplerErrors row) {
    return Tree.of(
        "sampler", row.sampler(),
        "n", row.size(),
        "rmse", row.rmse(),
        "rmse_error", row.rmseError(),
        "bias", row.bias(),
        "bias_error", row.biasError(),
        "spread", row.spread(),
        "spread_error", row.spreadError());
  }
}
