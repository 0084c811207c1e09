package org.umaxpro.cli.internal.console;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.ResponseEstimates;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.rounding.Rounded;
import org.umaxpro.internal.text.Figures;

/** Words one answer for each question, and then the other estimates as cross-checks. */
public final class EstimatesText {
  private final StudyResult result;
  private final Summary summary;
  private final Footnotes notes;

  /** The runs that sample the inputs, and so can check an answer. */
  private final int counted;

  private EstimatesText(StudyResult result, Summary summary) {
    this.result = result;
    this.summary = summary;
    this.notes = new Footnotes(summary.notes());
    this.counted =
        result.analysis().unrepresentativeRuns().isPresent()
            ? 0
            : result.runs().withRole(Runs.DESIGN).count(Runs.Status.OK);
  }

  /** Returns the estimates below a blank line; empty if there are none. */
  public static String of(StudyResult result) {
    Runs runs = result.runs();
    boolean allLost = runs.size() > 0 && runs.count(Runs.Status.OK) == 0;
    return result
        .summary()
        .filter(summary -> !allLost)
        .map(summary -> new EstimatesText(result, summary).text())
        .orElse("");
  }

  private String text() {
    var failures = new FailuresText(summary, result.inputs().variables(), notes);
    var text = new StringBuilder(failures.answers()).append(responses()).append(curves());
    String checks = failures.crossChecks(counted) + fits();
    text.append(checks.isEmpty() ? "" : "\nCross-checks:\n" + checks).append(notes.text());
    Stream.concat(summary.notes().stream(), result.status().notes().stream())
        .distinct()
        .forEach(note -> text.append('\n').append(Footnotes.paragraph("Note: ", note)));
    return text.toString();
  }

  private String responses() {
    var table = new TextTable();
    boolean checked = summary.responses().values().stream().anyMatch(this::isCheckedByRuns);
    table.row("", "answer", "95% interval", "from", checked ? "the runs alone" : "");
    var answered =
        summary.responses().entrySet().stream()
            .filter(
                each ->
                    answers(each.getValue())
                        .anyMatch(answer -> !answer.source().equals(Answer.NONE)))
            .toList();
    answered.forEach(each -> addResponse(each.getKey(), each.getValue(), table));
    String unanswered =
        summary.responses().values().stream()
            .flatMap(EstimatesText::answers)
            .filter(answer -> answer.source().equals(Answer.NONE))
            .findFirst()
            .map(
                none ->
                    "\n"
                        + Footnotes.paragraph(
                            "",
                            (answered.isEmpty()
                                    ? "Means and percentiles"
                                    : "Other means and percentiles")
                                + " are not estimated. "
                                + none.support()))
            .orElse("");
    return (answered.isEmpty() ? "" : "\n" + table) + unanswered;
  }

  private static Stream<Answer> answers(ResponseSummary response) {
    ResponseEstimates<? extends Answer> all = response.answer();
    return Stream.concat(Stream.of(all.mean(), all.std()), all.percentiles().values().stream());
  }

  private boolean isCheckedByRuns(ResponseSummary response) {
    return counted > 0
        && answers(response).anyMatch(answer -> !answer.source().equals(Answer.RUNS));
  }

  private void addResponse(String name, ResponseSummary response, TextTable table) {
    StudyDescription study = result.description();
    table.row(
        name
            + Stream.concat(study.responses().stream(), study.derived().stream())
                .filter(quantity -> quantity.name().equals(name) && !quantity.unit().isEmpty())
                .map(quantity -> " (" + quantity.unit() + ")")
                .collect(Collectors.joining()));
    ResponseEstimates<? extends Answer> answer = response.answer();
    ResponseEstimates<? extends Estimate> direct = response.direct();
    double std = answer.std().value();
    addRow("mean", answer.mean(), direct.mean(), std, table);
    addRow("std", answer.std(), direct.std(), std, table);
    answer
        .percentiles()
        .forEach(
            (percent, found) ->
                addRow(
                    "percentile " + Figures.of(percent, 12),
                    found,
                    direct.percentiles().get(percent),
                    std,
                    table));
  }

  private void addRow(
      String label, Answer answer, @Nullable Estimate direct, double std, TextTable table) {
    if (answer.source().equals(Answer.NONE)) {
      return;
    }
    Rounded shown = Rounded.response(answer, std);
    List<String> own =
        answer.verified() || !answer.notes().isEmpty() ? answer.notes() : List.of(answer.support());
    boolean repeated = counted == 0 || answer.source().equals(Answer.RUNS);
    table.row(
        "  " + label,
        value(shown, answer),
        shown.isOnlyABound() ? "" : shown.intervalText(),
        answer.source() + notes.mark(own),
        direct == null || repeated ? "" : withInterval(Rounded.response(direct, std)));
  }

  /** Marks a value that nothing supports as a guess. */
  static String value(Rounded number, Answer answer) {
    return (number.hasValue() && !answer.verified() ? "about " : "") + number.valueText();
  }

  static String withInterval(Rounded number) {
    return number.valueText()
        + (number.isBounded() && !number.isOnlyABound() ? " [" + number.intervalText() + "]" : "");
  }

  private String curves() {
    var text = new StringBuilder();
    result
        .curveBands()
        .forEach(
            (name, bands) ->
                text.append(
                    Footnotes.paragraph(
                        name + ": ",
                        bands.x().length == 0
                            ? String.join(" ", bands.notes())
                            : "the bands of "
                                + Figures.count(bands.runs(), "curve")
                                + " are in the report, and in the folder bands")));
    return text.isEmpty() ? "" : "\n" + text;
  }

  private String fits() {
    var table = new TextTable();
    summary
        .responses()
        .forEach(
            (name, response) ->
                response
                    .predicted()
                    .ifPresent(
                        fit ->
                            table.row(
                                "  surrogate of " + name,
                                "Q2 "
                                    + Rounded.fit(fit.surrogate().q2())
                                    + (fit.reliable() ? "" : ", UNRELIABLE")
                                    + notes.mark(fit.notes()))));
    return table.toString();
  }
}
