package org.umaxpro.report.internal.compare;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.compare.Listing;
import org.umaxpro.report.internal.page.Html;

/** The markup that both pages share. */
final class Parts {
  private Parts() {}

  static Html frame(String title, String subtitle, String version, Object... body) {
    return tag(
        "main",
        tag("header", tag("h1", title), tag("p.subtitle", subtitle)),
        tag("section", body),
        tag("footer", "Written by umaxpro " + version + ". Charts by Apache ECharts."));
  }

  static Html table(Listing listing) {
    return Html.table(
        row("th", listing.head(), listing),
        listing.rows().stream().map(cells -> row("td", cells, listing)).toList());
  }

  static Html foldedTable(Listing listing) {
    return tag("details", tag("summary", "Table"), table(listing));
  }

  /** A page has the signs that a terminal may lack. */
  static String typeset(String text) {
    return text.replace("+/-", "±").replace("<=", "≤");
  }

  private static Html row(String element, List<String> cells, Listing listing) {
    return tag(
        "tr",
        IntStream.range(0, cells.size())
            .mapToObj(
                c ->
                    tag(
                        listing.numeric().contains(c) ? element + ".number" : element,
                        typeset(cells.get(c))))
            .toList());
  }
}
