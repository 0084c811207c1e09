package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.literal.Literals;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** The charts of each response: its distribution, what drives it, and how well it is fitted. */
final class ResponseSection {
  private static final int MOST_OPEN = 4;
  private static final int MOST_CHARTED = 40;
  private static final int MOST_BARS = 12;
  private static final int MOST_SCATTERS = 8;
  private static final Pattern THRESHOLD = Pattern.compile("([^<>\\s]++)\\s*+[<>]=?+([^<>]++)");

  private final Runs runs;
  private final Map<String, Object> summary;
  private final Map<String, Surrogate> surrogates;
  private final Page page;
  private final PointClouds clouds;

  ResponseSection(StudyResult result, Page page, PointClouds clouds) {
    this.runs = result.runs();
    this.summary = result.toMap();
    this.surrogates = result.summary().map(Summary::surrogates).orElse(Map.of());
    this.page = page;
    this.clouds = clouds;
  }

  Section build() {
    List<String> names = runs.count(Runs.Status.OK) > 0 ? runs.responseNames() : List.of();
    List<Html> content = new ArrayList<>();
    for (int r = 0; r < Math.min(names.size(), MOST_CHARTED); r++) {
      content.add(
          tag(
              "details",
              r < MOST_OPEN ? attribute("open", "") : Html.NONE,
              tag("summary", tag("h3", names.get(r))),
              charts(r, names.get(r))));
    }
    if (names.size() > MOST_CHARTED) {
      content.add(
          tag(
              "p.caption",
              "Only the first "
                  + MOST_CHARTED
                  + " of "
                  + names.size()
                  + " responses have charts."));
    }
    return new Section("responses", "Responses", content);
  }

  private Html charts(int index, String name) {
    double[] sorted =
        IntStream.range(0, runs.size())
            .filter(run -> runs.status(run) == Runs.Status.OK)
            .mapToDouble(run -> runs.response(run, index))
            .toArray();
    Arrays.sort(sorted);
    if (!Distribution.varies(sorted)) {
      String least = Figures.of(sorted[0]);
      String greatest = Figures.of(sorted[sorted.length - 1]);
      return tag(
          "p.caption",
          least.equals(greatest)
              ? "Every run gave " + least + ", so there is nothing to chart."
              : "The values, from " + least + " to " + greatest + ", are too extreme to chart.");
    }
    Map<String, Object> response = Tree.map(summary, "responses", name);
    List<Integer> inputs = Influence.strongest(runs.variables(), List.of(response), MOST_SCATTERS);
    return Html.join(
        tag("div.figures", distribution(name, sorted, response)),
        tag("div.figures", ranks(response), sobol(response), leaveOneOut(name, response)),
        tag(
            "figure",
            tag("h4", name + " against each input"),
            tag("div.panels", inputs.stream().map(v -> clouds.scatter(v, index)).toList()),
            tag(
                "figcaption",
                "Each dot is a run.",
                clouds.hasFailed() ? " Red ticks mark the inputs of failed runs." : "",
                Influence.cut(inputs.size(), runs.variables().size()),
                clouds.thinning())));
  }

  private Html distribution(String name, double[] sorted, Map<String, Object> response) {
    Set<String> keys = Tree.map(response, "percentiles").keySet();
    Map<String, Object> surrogate = Tree.map(response, "surrogate");
    List<Object> percentiles = new ArrayList<>();
    for (String key : keys) {
      var marks =
          Tree.of(
              "percent", Double.parseDouble(key),
              "runs", Shown.at(response, "percentiles", key).numbers());
      if (!surrogate.isEmpty() && !Shown.isPoor(surrogate)) {
        marks.put("surrogate", Shown.at(surrogate, "percentiles", key).numbers());
      }
      percentiles.add(marks);
    }
    var distribution = new Distribution(sorted);
    var common = Tree.of("name", name, "percentiles", percentiles, "limits", limits(name));
    Map<String, Object> histogram = distribution.histogram();
    Map<String, Object> curve =
        distribution.curve(
            keys.stream().mapToDouble(key -> Tree.number(response, "percentiles", key, "value")));
    histogram.putAll(common);
    curve.putAll(common);
    String beyond =
        distribution.beyond() == 0
            ? ""
            : " The axis leaves out "
                + Figures.count(distribution.beyond(), "run")
                + "; the whole range is "
                + Figures.of(sorted[0], 4)
                + " to "
                + Figures.of(sorted[sorted.length - 1], 4)
                + ".";
    return Html.join(
        page.figure(
            "Histogram",
            "Lines are the percentiles from the runs, and bands their 95% intervals." + beyond,
            "histogram",
            histogram),
        page.figure(
            "Cumulative distribution",
            "Bars are the percentiles' 95% intervals; a dashed one is cut off.",
            "cdf",
            curve));
  }

  /** Returns the failure conditions that compare this response with a plain number. */
  private List<Object> limits(String response) {
    List<Object> limits = new ArrayList<>();
    Tree.map(summary, "failure")
        .forEach(
            (name, failure) -> {
              Matcher parts = THRESHOLD.matcher(Tree.text(failure, "condition").strip());
              if (parts.matches() && parts.group(1).equals(response)) {
                Literals.decimal(parts.group(2))
                    .ifPresent(at -> limits.add(Tree.of("name", name, "at", at.doubleValue())));
              }
            });
    return limits;
  }

  private Html ranks(Map<String, Object> response) {
    Map<String, Object> all = Tree.map(response, "rank_correlations");
    List<String> known =
        all.keySet().stream().filter(name -> Double.isFinite(Tree.number(all, name))).toList();
    List<String> names =
        known.stream()
            .sorted(Comparator.comparingDouble(name -> -Math.abs(Tree.number(all, name))))
            .limit(MOST_BARS)
            .toList();
    return names.isEmpty()
        ? Html.NONE
        : page.figure(
            "Rank correlations",
            "Near ±1, the response rises or falls steadily with an input."
                + Influence.cut(names.size(), known.size()),
            "ranks",
            Tree.of("names", names, "values", names.stream().map(all::get).toList()));
  }

  private Html sobol(Map<String, Object> response) {
    List<?> all = Tree.list(response, "surrogate", "sobol");
    List<?> factors =
        all.stream()
            .sorted(Comparator.comparingDouble(factor -> -Tree.number(factor, "total")))
            .limit(MOST_BARS)
            .toList();
    boolean grouped = all.stream().anyMatch(factor -> Tree.list(factor, "variables").size() > 1);
    return factors.isEmpty()
        ? Html.NONE
        : page.figure(
            "Sobol indices",
            "Shares of the variance through the surrogate: alone, and with all interactions."
                + (grouped ? " Correlated inputs count as one." : "")
                + (Shown.isPoor(Tree.map(response, "surrogate"))
                    ? " The surrogate is poor, so do not rely on them."
                    : "")
                + Influence.cut(factors.size(), all.size()),
            "sobol",
            Tree.of("factors", factors));
  }

  private Html leaveOneOut(String name, Map<String, Object> response) {
    Surrogate surrogate = surrogates.get(name);
    if (surrogate == null) {
      return Html.NONE;
    }
    double q2 = Tree.number(response, "surrogate", "q2");
    int fitted = surrogate.observed().length;
    // Rounding down never shows an imperfect fit as 1.
    return page.figure(
        "Leave-one-out fit, Q² = " + Figures.of(Math.floor(q2 * 1e5) / 1e5),
        "Each run, as the surrogate predicts it without that run. A perfect fit lies on the line."
            + (fitted < runs.count(Runs.Status.OK) ? " It was fitted to " + fitted + " runs." : ""),
        "fit",
        Tree.of(
            "name", name, "observed", surrogate.observed(), "predicted", surrogate.leaveOneOut()));
  }
}
