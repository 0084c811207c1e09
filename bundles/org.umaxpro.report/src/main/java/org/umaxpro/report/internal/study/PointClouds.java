package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** Scatter plots. All show the same runs: every one, or a fixed random sample of a large study. */
final class PointClouds {
  private static final int MOST_POINTS = 1500;
  private static final int MOST_FAILED = 300;
  private static final int DIGITS = 5;
  private static final int ROW = 4;

  private final Runs runs;
  private final String id;
  private final Page page;
  private final int[] shown;
  private final int[] failed;

  /** Takes an id that keeps its data apart from that of other runs on the page. */
  PointClouds(Runs runs, String id, Page page) {
    this.runs = runs;
    this.id = id;
    this.page = page;
    this.shown = choose(withStatus(Runs.Status.OK), MOST_POINTS);
    this.failed = choose(withStatus(Runs.Status.FAILED), MOST_FAILED);
  }

  /** Returns small plots side by side, folded if they take more than a row. */
  static Html panels(String title, String classes, List<Html> plots, String caption) {
    return tag(
        "details",
        plots.size() <= ROW ? attribute("open", "") : Html.NONE,
        tag("summary", tag("h4", title)),
        tag("figure", tag("div.panels" + classes, plots), tag("figcaption", caption)));
  }

  /** Returns a sentence on what was left out; empty if nothing was. */
  String thinning() {
    int ok = runs.count(Runs.Status.OK);
    int lost = runs.count(Runs.Status.FAILED);
    return (shown.length < ok
            ? " Shown are " + shown.length + " of " + ok + " runs, drawn at random."
            : "")
        + (failed.length < lost
            ? " Of " + lost + " failed runs, " + failed.length + " are marked."
            : "");
  }

  boolean hasFailed() {
    return failed.length > 0;
  }

  /** Plots a response against an input. */
  Html scatter(int variable, int response, String unit) {
    Variable input = runs.variables().get(variable);
    String name = runs.responseNames().get(response);
    return page.chart(
        name + " against " + input.name(),
        "scatter",
        Tree.of(
            "xName",
            input.name(),
            "unit",
            input.unit(),
            "labels",
            input.marginal().labels(),
            "yName",
            name,
            "yUnit",
            unit,
            "runs",
            runNumbers(),
            "x",
            column("input" + variable, shown, run -> runs.input(run, variable)),
            "failedX",
            column("failedInput" + variable, failed, run -> runs.input(run, variable)),
            "y",
            column("response" + response, shown, run -> runs.response(run, response))));
  }

  /** Plots two columns of the unit design; a lone column is plotted against the run number. */
  Html projection(Design design, int first, int second) {
    String xName = runs.variables().get(first).name();
    String yName = first == second ? "run / all runs" : runs.variables().get(second).name();
    IntToDoubleFunction x = run -> design.get(run, first);
    IntToDoubleFunction y =
        first == second ? run -> (run + 1.0) / runs.size() : run -> design.get(run, second);
    return page.chart(
        "The design in " + xName + " and " + yName,
        "projection",
        Tree.of(
            "xName", xName,
            "yName", yName,
            "runs", runNumbers(),
            "replicates", column("replicates", shown, runs::replicate),
            "x", column("unit" + first, shown, x),
            "y", column(first == second ? "order" : "unit" + second, shown, y),
            "failedX", column("failedUnit" + first, failed, x),
            "failedY", column(first == second ? "failedOrder" : "failedUnit" + second, failed, y)));
  }

  private String runNumbers() {
    return page.share(id + "Runs", () -> IntStream.of(shown).map(run -> run + 1).boxed().toList());
  }

  private String column(String key, int[] chosen, IntToDoubleFunction value) {
    return page.share(id + key, () -> rounded(IntStream.of(chosen).mapToDouble(value).toArray()));
  }

  /** Keeps the digits that a plot can show, however far from 0 the values lie. */
  static double[] rounded(double[] values) {
    var range = DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    double largest = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double offset = StrictMath.log10(largest / (range.getMax() - range.getMin()));
    int digits = offset < 12 ? DIGITS + (int) Math.max(0, offset) : 17;
    return DoubleStream.of(values)
        .map(x -> Double.isFinite(x) ? Double.parseDouble(Figures.of(x, digits)) : x)
        .toArray();
  }

  private int[] withStatus(Runs.Status status) {
    return IntStream.range(0, runs.size()).filter(run -> runs.status(run) == status).toArray();
  }

  /** Draws at random, since every k-th point of a sequence such as Sobol's lies in a stripe. */
  static int[] choose(int[] candidates, int most) {
    if (candidates.length <= most) {
      return candidates;
    }
    var random = new Random(1);
    return IntStream.generate(() -> candidates[random.nextInt(candidates.length)])
        .distinct()
        .limit(most)
        .sorted()
        .toArray();
  }
}
