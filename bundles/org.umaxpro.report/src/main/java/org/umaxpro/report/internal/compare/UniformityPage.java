package org.umaxpro.report.internal.compare;

import static org.umaxpro.report.internal.page.Html.tag;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.umaxpro.internal.comparison.UniformityWords;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** The page of a test of uniformity: the verdict, the radial histograms and the maps. */
final class UniformityPage {
  private final Map<String, Object> document;
  private final String title;
  private final Page page;

  UniformityPage(Map<String, Object> document) {
    this.document = document;
    title = "Uniformity of " + Tree.text(document, "sampling", "sampler");
    page = new Page(title, "uniformity.js");
  }

  void write(Writer out) throws IOException {
    var words = new UniformityWords(document);
    Map<String, Object> radial = Tree.of("layers", Tree.list(document, "radial"));
    page.write(
        Parts.frame(
            title,
            words.setting(),
            document,
            tag(words.isRejected() ? "p.warning" : "p.card", Parts.typeset(words.verdict())),
            tag("p", words.undersampling(), " ", words.unvisited().orElse("")),
            tag("p.caption", UniformityWords.LEGEND),
            tag("h2", "Layers around the centre"),
            tag(
                "div.figures",
                page.figure(
                    "Share of the points",
                    "The line is each layer's share of the volume, which a uniform sampler follows.",
                    "shares",
                    radial),
                page.figure(
                    "Frequency",
                    "Red layers get too few points. The band is two standard errors around 1.",
                    "frequencies",
                    radial)),
            Parts.foldedTable(words.layers()),
            pairs(),
            slices()),
        out);
  }

  private Html pairs() {
    List<?> pairs = Tree.list(document, "maps", "pairs");
    if (pairs.isEmpty()) {
      return Html.NONE;
    }
    List<Html> maps = new ArrayList<>();
    if (pairs.size() > 1) {
      maps.add(
          map(
              Tree.map(document, "maps", "all_pairs"),
              "one column",
              "another, all pairs together"));
    }
    for (Object pair : pairs) {
      List<?> columns = Tree.list(pair, "columns");
      maps.add(map(Tree.map(pair), "x" + columns.get(0), "x" + columns.get(1)));
    }
    return Html.join(
        tag("h2", "Frequencies in pairs of columns"),
        noise(pairs.get(0)),
        tag("div.panels.square", maps));
  }

  private Html map(Map<String, Object> map, String across, String up) {
    return page.chart(
        "frequencies of " + across + " against " + up,
        "map",
        Tree.of("map", map, "dimension", 2, "across", across, "up", up));
  }

  /** Three or four dimensions can still be shown whole, as slices side by side. */
  private Html slices() {
    int d = (int) Tree.number(document, "sampling", "d");
    if (d != 3 && d != 4) {
      return Html.NONE;
    }
    Map<String, Object> cells = Tree.map(document, "maps", "cells");
    return Html.join(
        tag("h2", "Frequencies in the whole hypercube"),
        noise(cells),
        tag(
            "div.square.mosaic",
            page.chart(
                "frequencies in slices of the hypercube",
                "map",
                Tree.of(
                    "map",
                    cells,
                    "dimension",
                    d,
                    "across",
                    d == 3 ? "x1; slices of x3 follow in reading order" : "x1, within slices of x3",
                    "up",
                    d == 3 ? "x2" : "x2, within slices of x4"))));
  }

  private static Html noise(Object map) {
    double visits = Tree.number(map, "expected_visits");
    return tag(
        "p.caption",
        "Each cell is due about "
            + Figures.of(visits, 2)
            + " visits, so chance alone moves its frequency by about "
            + Figures.of(1 / Math.sqrt(visits), 1)
            + ".");
  }
}
