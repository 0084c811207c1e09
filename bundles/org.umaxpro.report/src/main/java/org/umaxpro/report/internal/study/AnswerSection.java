package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;

/** The estimates, with what speaks against trusting them above and their notes below. */
final class AnswerSection {
  private static final int MOST_NAMED = 8;
  private static final int MOST_OPEN = 8;

  private final Runs runs;
  private final Map<String, Object> responses;
  private final Map<String, Object> failures;
  private final List<String> remarks;
  private final Footnotes footnotes;

  AnswerSection(Runs runs, Map<String, Object> summary) {
    this.runs = runs;
    this.responses = Tree.map(summary, "responses");
    this.failures = Tree.map(summary, "failure");
    this.remarks = Shown.notesOf(summary);
    this.footnotes = new Footnotes(remarks);
  }

  Section build() {
    List<Html> content = new ArrayList<>(warnings());
    if (runs.count(Runs.Status.OK) > 0) {
      content.add(tag("div.cards", failures.keySet().stream().map(this::card).toList()));
      content.add(footnotes.list());
      List<Html> tables = responses.keySet().stream().map(this::table).toList();
      content.addAll(tables.subList(0, Math.min(tables.size(), MOST_OPEN)));
      if (tables.size() > MOST_OPEN) {
        Html title = tag("summary", Figures.count(tables.size() - MOST_OPEN, "more response"));
        content.add(tag("details", title, tables.subList(MOST_OPEN, tables.size())));
      }
      content.add(tag("ul.notes", remarks.stream().map(remark -> tag("li", remark)).toList()));
    }
    return new Section("answer", "Answer", content);
  }

  private Html card(String name) {
    return new FailureCard(Tree.map(failures, name), footnotes).build(name);
  }

  private Html table(String name) {
    return new EstimateTable(Tree.map(responses, name), footnotes).build(name);
  }

  private List<Html> warnings() {
    List<Html> warnings = new ArrayList<>();
    int lost = runs.size() - runs.count(Runs.Status.OK);
    Html link = tag("a.whole", attribute("href", "#" + LostRunsSection.ID), "See the runs.");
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
            .filter(name -> Shown.isPoor(Tree.map(responses, name, "surrogate")))
            .toList();
    if (!poor.isEmpty()) {
      String names = poor.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
      warnings.add(
          warning(
              "The surrogate is poor for "
                  + names
                  + (poor.size() > MOST_NAMED ? " and more." : "."),
              "Use the estimates from the runs instead."));
    }
    return warnings;
  }

  private static Html warning(String headline, Object... rest) {
    return tag("p.warning", tag("strong", headline), " ", List.of(rest));
  }
}
