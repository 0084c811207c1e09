package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;

/** The estimates, with what speaks against trusting them above and their notes below. */
final class AnswerSection {
  private static final int MOST_NAMED = 8;

  private final Runs runs;
  private final Map<String, Object> responses;
  private final Map<String, Object> failures;
  private final List<String> remarks;
  private final Footnotes footnotes;

  AnswerSection(Runs runs, Map<String, Object> summary) {
    this.runs = runs;
    this.responses = Tree.map(summary, "responses");
    this.failures = Tree.map(summary, "failure");
    this.remarks = Tree.list(summary, "notes").stream().map(String::valueOf).toList();
    this.footnotes = new Footnotes(remarks);
  }

  /** Returns whether the analysis vouches for a response's or a condition's surrogate. */
  static boolean isReliable(Map<String, Object> surrogate) {
    return Tree.text(surrogate, "reliable").equals("true");
  }

  Section build() {
    List<Html> content = new ArrayList<>(warnings());
    if (runs.count(Runs.Status.OK) > 0) {
      if (!failures.isEmpty()) {
        content.add(tag("div.cards", failures.keySet().stream().map(this::card).toList()));
        content.add(footnotes.list());
      }
      responses.keySet().forEach(name -> content.add(table(name)));
      content.add(tag("ul.notes", remarks.stream().map(remark -> tag("li", remark)).toList()));
    }
    return new Section("answer", "Answer", content);
  }

  private List<Html> warnings() {
    List<Html> warnings = new ArrayList<>();
    int lost = runs.size() - runs.count(Runs.Status.OK);
    Html link = tag("a", attribute("href", "#" + LostRunsSection.ID), "See which, and why.");
    if (lost == runs.size()) {
      warnings.add(warning("No run gave a result.", "Nothing can be estimated. ", link));
    } else if (responses.isEmpty()) {
      warnings.add(warning("The study is not finished.", "There are no estimates yet."));
    } else if (lost > 0) {
      warnings.add(
          warning(
              lost + " of " + runs.size() + " runs gave no result.",
              "The estimates are conditional on success, and biased if those runs differ from the"
                  + " others. ",
              link));
    }
    List<String> poor =
        responses.keySet().stream()
            .filter(name -> !surrogate(name).isEmpty() && !isReliable(surrogate(name)))
            .toList();
    if (!poor.isEmpty()) {
      String names = poor.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
      warnings.add(
          warning(
              "The surrogate of "
                  + names
                  + (poor.size() > MOST_NAMED ? " and more" : "")
                  + " is poor.",
              "Do not rely on its estimates; use those from the runs."));
    }
    return warnings;
  }

  private static Html warning(String headline, Object... rest) {
    return tag("p.warning", tag("strong", headline), " ", List.of(rest));
  }

  private Map<String, Object> surrogate(String response) {
    return Tree.map(responses, response, "surrogate");
  }

  private Html card(String name) {
    Map<String, Object> direct = Tree.map(failures, name);
    Map<String, Object> surrogate = Tree.map(direct, "surrogate");
    List<Html> sides = new ArrayList<>();
    String counted = "From the runs, " + Tree.text(direct, "count") + " of which meet it";
    sides.add(side(counted, direct, false));
    if (!surrogate.isEmpty()) {
      sides.add(side("Through the surrogate", surrogate, !isReliable(surrogate)));
    }
    return tag(
        "div.card",
        tag("h3", "Probability of ", name, " ", tag("code", Tree.text(direct, "condition"))),
        tag("div.sides", sides));
  }

  private Html side(String source, Map<String, Object> failure, boolean poor) {
    Shown probability = Shown.at(failure, "probability");
    Shown beta = Shown.beta(failure);
    Shown bracket = Shown.at(failure, "bracket");
    List<Html> lines = new ArrayList<>();
    lines.add(
        tag("p", intervalName(probability), " ", tag("span.whole", probability.intervalText())));
    lines.add(
        tag(
            "p",
            "Reliability index β ",
            tag("strong.whole", beta.betaText()),
            Double.isFinite(beta.value())
                ? Html.join(" ", tag("span.whole", "(" + beta.intervalText() + ")"))
                : Html.NONE));
    if (bracket.exists()) {
      lines.add(
          tag("p", "Counting lost runs both ways: ", tag("span.whole", bracket.intervalText())));
    }
    return tag(
        poor || probability.isDoubtful() ? "div.side.doubtful" : "div.side",
        tag("p.source", source, flag(probability, poor)),
        tag("p.big", probability.probabilityText(), footnotes.marks(probability.notes())),
        lines);
  }

  private static String intervalName(Shown estimate) {
    return estimate.isApproximate() ? "Approximate 95% interval" : "95% interval";
  }

  private Html table(String name) {
    Map<String, Object> direct = Tree.map(responses, name);
    Map<String, Object> surrogate = surrogate(name);
    List<Html> heads = new ArrayList<>();
    heads.add(tag("th.number", "From the runs"));
    heads.add(tag("th.interval", intervalName(Shown.at(direct, "mean"))));
    if (!surrogate.isEmpty()) {
      List<String> notes = Tree.list(surrogate, "notes").stream().map(String::valueOf).toList();
      heads.add(tag("th.number", "Through the surrogate", footnotes.marks(notes)));
      heads.add(tag("th.interval", "95% interval"));
    }
    List<Html> rows = new ArrayList<>();
    rows.add(row("Mean", name, "mean"));
    rows.add(row("Standard deviation", name, "std"));
    for (String key : Tree.map(direct, "percentiles").keySet()) {
      rows.add(row(Shown.percentileName(key), name, "percentiles", key));
    }
    return tag(
        "div.estimates",
        Html.table(tag("tr", tag("th.response", name), heads), rows),
        footnotes.list());
  }

  private Html row(String label, String response, String... keys) {
    Map<String, Object> surrogate = surrogate(response);
    return tag(
        "tr",
        tag("th", attribute("scope", "row"), label),
        cells(Shown.at(responses.get(response), keys), false, List.of()),
        surrogate.isEmpty()
            ? Html.NONE
            : cells(
                Shown.at(surrogate, keys), !isReliable(surrogate), Tree.list(surrogate, "notes")));
  }

  private Html cells(Shown estimate, boolean poor, List<?> inHeading) {
    String doubt = poor || estimate.isDoubtful() ? ".doubtful" : "";
    List<String> notes =
        estimate.notes().stream().filter(note -> !inHeading.contains(note)).toList();
    return Html.join(
        tag("td.number" + doubt, estimate.valueText()),
        tag(
            "td.interval" + doubt,
            tag("span.whole", estimate.intervalText()),
            flag(estimate, poor),
            footnotes.marks(notes)));
  }

  /** Says in words what the colour says, for print and for those who see no colour. */
  private static Html flag(Shown estimate, boolean poor) {
    if (!poor && !estimate.isDoubtful()) {
      return Html.NONE;
    }
    String needed = Tree.text(estimate.entry(), "runs_needed");
    String reason =
        poor ? "poor fit" : needed.isEmpty() ? "extrapolated" : "needs " + needed + " runs";
    return Html.join(" ", tag("span.flag", reason));
  }
}
