package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;

/** One response's mean, standard deviation and percentiles, beside those of its surrogate. */
final class EstimateTable {
  private final Map<String, Object> direct;
  private final Map<String, Object> surrogate;
  private final Footnotes footnotes;

  EstimateTable(Map<String, Object> response, Footnotes footnotes) {
    this.direct = response;
    this.surrogate = Tree.map(response, "surrogate");
    this.footnotes = footnotes;
  }

  Html build(String name) {
    List<Html> heads = new ArrayList<>(List.of(tag("th.response", name)));
    heads.addAll(heads("From the runs", direct));
    if (!surrogate.isEmpty()) {
      heads.addAll(heads("Through the surrogate", surrogate));
    }
    List<Html> rows = new ArrayList<>();
    rows.add(row("Mean", "mean"));
    rows.add(row("Standard deviation", "std"));
    for (String key : Tree.map(direct, "percentiles").keySet()) {
      rows.add(row(Shown.percentileName(key), "percentiles", key));
    }
    return tag("div.estimates", Html.table(tag("tr", heads), rows), footnotes.list());
  }

  private List<Html> heads(String title, Map<String, Object> source) {
    return List.of(
        tag("th.number", title),
        tag(
            "th.interval",
            Shown.at(source, "mean").intervalName(),
            Footnotes.flag(Shown.isPoor(source) ? Shown.POOR : ""),
            footnotes.marks(Shown.notesOf(source))));
  }

  private Html row(String label, String... keys) {
    return tag(
        "tr",
        tag("th", attribute("scope", "row"), label),
        cells(direct, keys),
        surrogate.isEmpty() ? Html.NONE : cells(surrogate, keys));
  }

  private Html cells(Map<String, Object> source, String... keys) {
    Shown estimate = Shown.at(source, keys);
    String doubt = Shown.isPoor(source) || estimate.isDoubtful() ? ".doubtful" : "";
    List<String> ownNotes = new ArrayList<>(estimate.notes());
    ownNotes.removeAll(Shown.notesOf(source));
    return Html.join(
        tag("td.number" + doubt, estimate.valueText()),
        tag(
            "td.interval" + doubt,
            tag("span.whole", estimate.intervalText()),
            Footnotes.flag(estimate.doubt()),
            footnotes.marks(ownNotes)));
  }
}
