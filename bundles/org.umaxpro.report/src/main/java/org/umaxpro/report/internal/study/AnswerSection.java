package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudyStatus;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.report.internal.page.Html;

/** One answer for each question, below what speaks against it and above its cross-checks. */
final class AnswerSection {
  private static final int MOST_NAMED = 8;
  private static final int MOST_OPEN = 8;

  private final StudyResult result;
  private final Summary summary;
  private final Footnotes footnotes;

  private AnswerSection(StudyResult result, Summary summary) {
    this.result = result;
    this.summary = summary;
    this.footnotes = new Footnotes(summary.notes());
  }

  static Section build(StudyResult result) {
    Runs runs = result.runs();
    List<Html> content;
    if (runs.size() > 0 && runs.count(Runs.Status.OK) == 0) {
      content = List.of(warning("No run gave a result.", "Nothing can be estimated. ", lostRuns()));
    } else {
      content =
          result
              .summary()
              .map(summary -> new AnswerSection(result, summary).content())
              .orElse(
                  List.of(warning("The study is not finished.", "There are no estimates yet.")));
    }
    return new Section("answer", "Answer", content);
  }

  private List<Html> content() {
    List<Html> content = new ArrayList<>(warnings());
    summary
        .failures()
        .values()
        .forEach(failure -> content.add(new FailureCard(failure).build(footnotes)));
    content.add(responses());
    if (!result.curveBands().isEmpty()) {
      content.add(
          tag(
              "p",
              "The curves' means and percentiles are ",
              tag("a", attribute("href", "#" + CurveSection.ID), "drawn below"),
              "."));
    }
    List<Html> remarks =
        Stream.concat(summary.notes().stream(), result.status().notes().stream())
            .distinct()
            .map(remark -> tag("li", remark))
            .toList();
    content.add(Html.ifAny("ul.notes", remarks));
    int counted = result.runs().withRole(Runs.DESIGN).count(Runs.Status.OK);
    Html checks =
        Html.join(
            summary.failures().values().stream()
                .map(failure -> FailureChecks.build(failure, counted, footnotes))
                .toList(),
            tables(EstimateTable::crossChecks));
    content.add(
        checks.isEmpty()
            ? checks
            : tag("details", tag("summary", tag("h3", "Cross-checks")), checks));
    return content;
  }

  /** A study that asks a method for probabilities alone has its other numbers folded away. */
  private Html responses() {
    List<Html> tables = tables(EstimateTable::answers);
    boolean aside =
        summary.reliability().filter(found -> found.percentiles().isEmpty()).isPresent();
    int open = aside ? 0 : Math.min(tables.size(), MOST_OPEN);
    Html title =
        tag(
            "h3",
            aside ? "Means and percentiles" : Figures.count(tables.size() - open, "more response"));
    return Html.join(
        tables.subList(0, open),
        open == tables.size()
            ? Html.NONE
            : tag("details", tag("summary", title), tables.subList(open, tables.size())));
  }

  private List<Html> tables(Function<EstimateTable, Html> kind) {
    return summary.responses().entrySet().stream()
        .map(
            each ->
                new EstimateTable(
                    Labels.quantity(result.description(), each.getKey()),
                    each.getValue(),
                    footnotes))
        .map(kind)
        .filter(table -> !table.isEmpty())
        .toList();
  }

  private List<Html> warnings() {
    List<Html> warnings = new ArrayList<>();
    Runs runs = result.runs();
    int lost = runs.size() - runs.count(Runs.Status.OK);
    if (result.status().state() != StudyStatus.State.FINISHED
        && summary.reliability().isPresent()) {
      warnings.add(
          warning("The study is not finished.", "Its reliability method wants more runs."));
    }
    if (lost > 0) {
      warnings.add(
          warning(
              lost + " of " + runs.size() + " runs gave no result.",
              "Estimates from the others are conditional on success, and biased if those runs differ. ",
              lostRuns()));
    }
    result
        .analysis()
        .unrepresentativeRuns()
        .ifPresent(
            why ->
                warnings.add(
                    warning(
                        "The runs are no sample of the inputs.",
                        "Estimates from the runs alone do not hold.")));
    List<String> poor =
        summary.responses().entrySet().stream()
            .filter(each -> each.getValue().predicted().filter(fit -> !fit.reliable()).isPresent())
            .map(Map.Entry::getKey)
            .toList();
    if (!poor.isEmpty()) {
      String names = poor.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
      warnings.add(
          warning(
              "The surrogate is poor for "
                  + names
                  + (poor.size() > MOST_NAMED ? " and more." : "."),
              "Do not rely on the cross-checks through it."));
    }
    return warnings;
  }

  private static Html lostRuns() {
    return tag("a.whole", attribute("href", "#" + LostRunsSection.ID), "See the runs.");
  }

  private static Html warning(String headline, Object... rest) {
    return tag("p.warning", tag("strong", headline), " ", List.of(rest));
  }
}
