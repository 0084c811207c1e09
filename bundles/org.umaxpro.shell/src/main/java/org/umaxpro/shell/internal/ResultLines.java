package org.umaxpro.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.ResponseEstimates;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;

/**
 * A study's result for a console: a line for each estimate, named by its keys in summary.json, with
 * the answers first. Every note comes along, since an estimate without its caveats can mislead.
 */
final class ResultLines {
  private final List<String> lines = new ArrayList<>();

  private ResultLines() {}

  static List<String> of(StudyResult result) {
    Runs runs = result.runs();
    var text = new ResultLines();
    text.lines.add(
        String.format(
            Locale.ROOT,
            "%s: %d runs, %d failed, %d missing",
            result.name(),
            runs.size(),
            runs.count(Runs.Status.FAILED),
            runs.count(Runs.Status.MISSING)));
    result.summary().ifPresent(text::add);
    text.lines.addAll(result.status().notes());
    text.lines.add("Results are in " + result.folder());
    return text.lines;
  }

  private void add(Summary summary) {
    summary.failures().forEach((name, failure) -> answer("failure/" + name, failure));
    summary
        .responses()
        .forEach((name, response) -> describe("responses/" + name + "/answer", response.answer()));
    summary.responses().forEach((name, response) -> crossChecks("responses/" + name, response));
    summary.failures().forEach((name, failure) -> crossChecks("failure/" + name, failure));
    lines.addAll(summary.notes());
  }

  private void answer(String path, FailureSummary failure) {
    estimate(path + "/answer", failure.answer());
    lines.add(path + "/answer/beta" + numbers(failure.beta()));
    failure
        .verdict()
        .ifPresent(verdict -> lines.add(path + "/reliability/verdict = " + verdict.text()));
  }

  private void crossChecks(String path, ResponseSummary response) {
    describe(path, response.direct());
    response
        .predicted()
        .ifPresent(
            fit -> {
              describe(path + "/surrogate", fit.estimates());
              notes(path + "/surrogate", fit.notes());
            });
  }

  private void crossChecks(String path, FailureSummary failure) {
    estimate(path + "/probability", failure.direct().estimate());
    failure
        .bracket()
        .ifPresent(range -> lines.add(path + "/bracket in " + interval(range.low(), range.high())));
    failure
        .predicted()
        .ifPresent(found -> estimate(path + "/surrogate/probability", found.estimate()));
    failure
        .reliability()
        .ifPresent(found -> estimate(path + "/reliability/probability", found.probability()));
  }

  private void describe(String path, ResponseEstimates<? extends Estimate> estimates) {
    estimate(path + "/mean", estimates.mean());
    estimate(path + "/std", estimates.std());
    estimates
        .percentiles()
        .forEach(
            (percent, found) -> estimate(path + "/percentiles/" + Figures.of(percent, 12), found));
  }

  private void estimate(String path, Estimate estimate) {
    String support =
        estimate instanceof Answer answer
            ? (answer.verified() ? " " : " NOT VERIFIED. ") + answer.support()
            : "";
    lines.add(path + numbers(estimate) + support);
    notes(path, estimate.notes());
  }

  private void notes(String path, List<String> notes) {
    notes.forEach(note -> lines.add("  " + path + ": " + note));
  }

  private static String numbers(Estimate estimate) {
    return (Double.isNaN(estimate.value()) ? " in " : " = " + Figures.of(estimate.value(), 4) + " ")
        + interval(estimate.low(), estimate.high());
  }

  private static String interval(double low, double high) {
    return "[" + Figures.of(low, 4) + ", " + Figures.of(high, 4) + "]";
  }
}
