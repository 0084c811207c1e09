package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.rounding.Rounded;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** The charts of each response: its distribution, what moves it, and how well it is fitted. */
final class ResponseSection {
  private static final int MOST_CHARTED = 40;
  private static final int MOST_SCATTERS = 8;

  private final StudyResult result;
  private final Runs runs;
  private final Summary summary;
  private final Page page;
  private final PointClouds clouds;

  /** The runs that show a distribution: a method's crowd about the failure boundary instead. */
  private final int[] sample;

  ResponseSection(StudyResult result, Summary summary, Page page, PointClouds clouds) {
    this.result = result;
    this.runs = result.runs();
    this.summary = summary;
    this.page = page;
    this.clouds = clouds;
    this.sample =
        result.analysis().unrepresentativeRuns().isPresent()
            ? new int[0]
            : succeeded().filter(run -> runs.role(run).equals(Runs.DESIGN)).toArray();
  }

  Section build() {
    List<String> names =
        runs.count(Runs.Status.OK) > 0 ? List.copyOf(summary.responses().keySet()) : List.of();
    List<Html> content = new ArrayList<>();
    for (String name : names.subList(0, Math.min(names.size(), MOST_CHARTED))) {
      Quantity quantity = Labels.quantity(result.description(), name);
      boolean open = content.isEmpty() && summary.reliability().isEmpty();
      content.add(
          tag(
              "details",
              open ? attribute("open", "") : Html.NONE,
              tag("summary", tag("h3", name, Labels.detail(quantity))),
              charts(quantity, Objects.requireNonNull(summary.responses().get(name)))));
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

  private IntStream succeeded() {
    return IntStream.range(0, runs.size()).filter(run -> runs.status(run) == Runs.Status.OK);
  }

  private double[] sorted(IntStream chosen, int response) {
    return chosen.mapToDouble(run -> runs.response(run, response)).sorted().toArray();
  }

  private Html charts(Quantity quantity, ResponseSummary response) {
    int index = runs.responseNames().indexOf(quantity.name());
    double[] all = sorted(succeeded(), index);
    if (!Distribution.varies(all)) {
      String least = Figures.of(all[0]);
      String greatest = Figures.of(all[all.length - 1]);
      return tag(
          "p.caption",
          least.equals(greatest)
              ? "Every run gave " + least + ", so there is nothing to chart."
              : "The values, from " + least + " to " + greatest + ", are too extreme to chart.");
    }
    double[] sampled = sample.length == all.length ? all : sorted(IntStream.of(sample), index);
    boolean distributed = sampled.length > 0 && Distribution.varies(sampled);
    return Html.join(
        distributed
            ? tag("div.figures", distribution(quantity, index, sampled, response))
            : Html.NONE,
        Html.ifAny(
            "div.figures",
            distributed ? Influence.ranks(response, sample.length, page) : Html.NONE,
            Influence.sobol(response, page),
            response
                .predicted()
                .map(fit -> leaveOneOut(quantity.name(), fit.surrogate()))
                .orElse(Html.NONE)),
        scatters(quantity, index, response));
  }

  private Html scatters(Quantity quantity, int index, ResponseSummary response) {
    List<Integer> inputs = Influence.strongest(runs.variables(), List.of(response), MOST_SCATTERS);
    return PointClouds.panels(
        quantity.name() + " against each input",
        "",
        inputs.stream().map(v -> clouds.scatter(v, index, quantity.unit())).toList(),
        "Each dot is a run."
            + (clouds.hasFailed() ? " Red ticks mark the inputs of failed runs." : "")
            + Influence.cut(inputs.size(), runs.variables().size())
            + clouds.thinning());
  }

  private Html distribution(
      Quantity quantity, int index, double[] sorted, ResponseSummary response) {
    Map<Double, ? extends Answer> answers = response.answer().percentiles();
    List<Object> percentiles = new ArrayList<>();
    answers.forEach(
        (percent, answer) -> {
          Map<String, Object> mark = Distribution.ruling(percent);
          mark.put("answer", Distribution.numbers(answer));
          percentiles.add(mark);
        });
    var distribution = new Distribution(sorted);
    var common =
        Tree.of(
            "name",
            quantity.name(),
            "unit",
            quantity.unit(),
            "percentiles",
            percentiles,
            "limits",
            limits(index));
    Map<String, Object> histogram = distribution.histogram();
    Map<String, Object> curve =
        distribution.curve(answers.values().stream().mapToDouble(Answer::value));
    histogram.putAll(common);
    curve.putAll(common);
    String beyond =
        distribution.beyond() == 0
            ? ""
            : " The axis leaves out %s; the whole range is %s to %s."
                .formatted(
                    Figures.count(distribution.beyond(), "run"),
                    Figures.of(sorted[0], 4),
                    Figures.of(sorted[sorted.length - 1], 4));
    return Html.join(
        page.figure(
            "Histogram",
            "Bars count the "
                + sorted.length
                + " runs of the design. Lines are the answer's percentiles."
                + beyond,
            "histogram",
            histogram),
        page.figure(
            "Cumulative distribution",
            "On this scale a normal response is a straight line. Blue are the percentiles with"
                + " their 95% intervals; a dashed one is cut off.",
            "cdf",
            curve));
  }

  /** Returns where the conditions, or their modes, compare this response with a fixed value. */
  private List<Map<String, Object>> limits(int response) {
    return result.analysis().failures().stream()
        .flatMap(
            condition ->
                thresholds(condition.limitState())
                    .filter(limit -> limit.response() == response)
                    .map(limit -> Tree.of("name", condition.name(), "at", limit.value())))
        .distinct()
        .toList();
  }

  private static Stream<LimitState.Threshold> thresholds(LimitState state) {
    return Stream.concat(
        state.threshold().stream(), state.parts().stream().flatMap(ResponseSection::thresholds));
  }

  private Html leaveOneOut(String name, Surrogate surrogate) {
    int fitted = surrogate.observed().length;

    return page.figure(
        "Leave-one-out fit, Q² = " + Rounded.fit(surrogate.q2()),
        "Each run, as the surrogate predicts it without that run. A perfect fit lies on the line."
            + (fitted < runs.count(Runs.Status.OK) ? " It was fitted to " + fitted + " runs." : ""),
        "fit",
        Tree.of(
            "name", name, "observed", surrogate.observed(), "predicted", surrogate.leaveOneOut()));
  }
}
