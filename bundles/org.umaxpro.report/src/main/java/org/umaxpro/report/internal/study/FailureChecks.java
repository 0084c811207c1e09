package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.List;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.Probability;
import org.umaxpro.internal.rounding.Rounded;
import org.umaxpro.report.internal.page.Html;

/** Every estimate of one failure probability, and whether they agree with the answer. */
final class FailureChecks {
  private record Check(String title, Probability found, String doubt, List<String> notes) {
    Check(String title, Probability found) {
      this(title, found, Labels.doubt(found.estimate()), found.estimate().notes());
    }
  }

  private FailureChecks() {}

  static Html build(FailureSummary failure, int designRuns, Footnotes footnotes) {
    List<Check> checks = new ArrayList<>();
    if (designRuns > 0) {
      String title = "From the runs: " + failure.count() + " of " + designRuns + " fail";
      checks.add(new Check(title, failure.direct()));
    }
    failure.predicted().ifPresent(found -> checks.add(new Check("Through the surrogate", found)));
    failure
        .reliability()
        .filter(
            found ->
                !found.method().equals(failure.answer().source()) || !failure.answer().verified())
        .ifPresent(
            found ->
                checks.add(
                    new Check(
                        "By the method " + found.method(),
                        new Probability(found.probability(), found.beta()),
                        !found.verified()
                            ? Labels.UNVERIFIED
                            : found.converged() ? "" : Labels.UNCONVERGED,
                        found.notes())));
    Html table =
        new Listing<>(checks, failure.condition().name(), Check::title)
            .column(
                ".number",
                "Probability",
                check -> Rounded.probability(check.found.estimate()).valueText())
            .column(
                ".interval",
                "95% interval",
                check -> Rounded.probability(check.found.estimate()).intervalText())
            .column(".number", "β", check -> Rounded.index(check.found.beta()).valueText())
            .column(
                ".interval",
                "95% interval",
                check -> Rounded.index(check.found.beta()).intervalText())
            .column(".plain", "", check -> remarks(check, failure.answer(), footnotes))
            .html();
    return table.isEmpty()
        ? table
        : tag(
            "div.checks",
            table,
            failure.bracket().map(FailureChecks::bracket).orElse(Html.NONE),
            footnotes.list());
  }

  private static Html remarks(Check check, Answer answer, Footnotes footnotes) {
    Estimate found = check.found.estimate();
    boolean apart = found.low() > answer.high() || found.high() < answer.low();
    return Html.join(
        Footnotes.flag(check.doubt),
        Footnotes.flag(apart ? "disagrees with the answer" : ""),
        footnotes.marks(check.notes));
  }

  private static Html bracket(FailureSummary.Bracket bracket) {
    return tag("p.caption", "Counting lost runs both ways: ", Rounded.range(bracket), ".");
  }
}
