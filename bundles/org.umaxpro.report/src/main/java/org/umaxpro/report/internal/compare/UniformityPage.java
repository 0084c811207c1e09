package org.umaxpro.report.internal.compare;

import static org.umaxpro.report.internal.page.Html.tag;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.api.compare.Visits;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** The page of a test of uniformity: the verdict, the radial histograms and the maps. */
final class UniformityPage {
  private final Uniformity found;
  private final String title;
  private final Page page;

  UniformityPage(Uniformity found) {
    this.found = found;
    title = "Uniformity of " + found.sampler();
    page = new Page(title, "uniformity.js");
  }

  void write(Writer out) throws IOException {

    Map<String, Object> radial =
        Tree.of("layers", found.visits().layers().stream().map(UniformityPage::plotted).toList());
    page.write(
        Parts.frame(
            title,
            found.description(),
            found.version(),
            tag(found.rejected() ? "p.warning" : "p.card", Parts.typeset(found.verdict())),
            tag("p", String.join(" ", found.gaps())),
            tag("p.caption", found.legend()),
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
            Parts.foldedTable(found.table()),
            pairs(),
            slices()),
        out);
  }

  private Html pairs() {
    List<Visits.Grid> pairs = found.visits().pairs();
    if (pairs.isEmpty()) {
      return Html.NONE;
    }
    List<Html> maps = new ArrayList<>();
    if (pairs.size() > 1) {
      maps.add(
          map(
              found.visits().allPairs().orElseThrow(),
              "one column",
              "another, all pairs together"));
    }
    for (Visits.Grid pair : pairs) {
      List<Integer> columns = pair.columns();
      maps.add(map(pair, "x" + columns.get(0), "x" + columns.get(1)));
    }
    return Html.join(
        tag("h2", "Frequencies in pairs of columns"),
        noise(pairs.get(0)),
        tag("div.panels.square", maps));
  }

  private Html map(Visits.Grid map, String across, String up) {
    return page.chart(
        "frequencies of " + across + " against " + up,
        "map",
        Tree.of("map", plotted(map), "dimension", 2, "across", across, "up", up));
  }

  /** Three or four dimensions can still be shown whole, as slices side by side. */
  private Html slices() {
    int d = found.dimension();
    if (d != 3 && d != 4) {
      return Html.NONE;
    }
    Visits.Grid cells = found.visits().cells().orElseThrow();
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
                    plotted(cells),
                    "dimension",
                    d,
                    "across",
                    d == 3 ? "x1; slices of x3 follow in reading order" : "x1, within slices of x3",
                    "up",
                    d == 3 ? "x2" : "x2, within slices of x4"))));
  }

  private static Map<String, Object> plotted(Visits.Layer layer) {
    return Tree.of(
        "radius", layer.radius(),
        "volume", layer.volume(),
        "share", layer.share(),
        "frequency", layer.frequency(),
        "frequency_error", layer.frequencyError());
  }

  private static Map<String, Object> plotted(Visits.Grid map) {
    return Tree.of("bins", map.bins(), "frequencies", map.frequencies());
  }

  private static Html noise(Visits.Grid map) {
    double visits = map.expectedVisits();
    return tag(
        "p.caption",
        "Each cell is due about "
            + Figures.of(visits, 2)
            + " visits, so chance alone moves its frequency by about "
            + Figures.of(1 / Math.sqrt(visits), 1)
            + ".");
  }
}
