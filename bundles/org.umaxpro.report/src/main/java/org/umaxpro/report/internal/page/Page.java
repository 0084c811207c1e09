package org.umaxpro.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;

/**
 * One self-contained HTML file. Its charts are data here; the page's own script turns each kind
 * into ECharts options, as page.js describes. Not thread-safe.
 */
public final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** Lets the browser enforce that nothing is fetched. */
  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

  private final String title;
  private final List<String> scripts;
  private final List<Object> charts = new ArrayList<>();
  private final Map<String, Object> shared = new LinkedHashMap<>();

  /**
   * Starts a page.
   *
   * @param scripts the names of the resources, beside page.js, that define its kinds of chart
   */
  public Page(String title, String... scripts) {
    this.title = title;
    this.scripts = List.of(scripts);
  }

  /** Returns a chart that stands alone, with a heading and a sentence on how to read it. */
  public Html figure(String heading, String caption, String kind, Map<String, Object> data) {
    return tag(
        "figure", tag("h4", heading), chart(heading, kind, data), tag("figcaption", caption));
  }

  /** Returns a bare chart; {@code label} is for those who cannot see it. */
  public Html chart(String label, String kind, Map<String, Object> data) {
    charts.add(data);
    return tag(
        "div.chart",
        attribute("data-kind", kind),
        attribute("data-chart", Integer.toString(charts.size() - 1)),
        attribute("role", "img"),
        attribute("aria-label", label));
  }

  /** Stores data that several charts use, unless the key already has some, and returns the key. */
  public String share(String key, Supplier<Object> data) {
    shared.computeIfAbsent(key, absent -> data.get());
    return key;
  }

  /** Writes the page, and leaves the writer open. */
  public void write(Html body, Writer out) throws IOException {
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n");
    out.write("<link rel=\"icon\" href=\"data:,\">\n" + tag("title", title) + "\n");
    embed("style", "page.css", out);
    out.write("</head>\n<body>\n");
    out.write(tag("noscript", "The charts need JavaScript; the tables do not.") + "\n");
    out.write(body + "\n<script type=\"application/json\" id=\"data\">");
    // With no '<' in it, nothing in the data can end the script or open a comment.
    out.write(Json.compact(Tree.of("charts", charts, "shared", shared)).replace("<", "\\u003c"));
    out.write("</script>\n");
    embed("script", ECHARTS, out);
    embed("script", "page.js", out);
    for (String script : scripts) {
      embed("script", script, out);
    }
    out.write("</body>\n</html>\n");
  }

  private static void embed(String element, String resource, Writer out) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(resource)) {
      Objects.requireNonNull(in, resource);
      out.write("<" + element + ">\n");
      new InputStreamReader(in, UTF_8).transferTo(out);
      out.write("\n</" + element + ">\n");
    }
  }
}
