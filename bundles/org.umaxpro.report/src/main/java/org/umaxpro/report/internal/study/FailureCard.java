package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.OptionalDouble;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.Verdict;
import org.umaxpro.internal.rounding.Convergence;
import org.umaxpro.internal.rounding.Rounded;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.report.internal.page.Html;

/** The one answer for a failure condition: the index, the probability, the verdict, and why. */
final class FailureCard {
  private final FailureSummary failure;
  private final Answer answer;
  private final OptionalDouble target;

  FailureCard(FailureSummary failure) {
    this.failure = failure;
    this.answer = failure.answer();
    this.target =
        failure.reliability().map(FailureReliability::targetBeta).orElse(OptionalDouble.empty());
  }

  Html build(Footnotes footnotes) {
    FailureCondition condition = failure.condition();
    boolean settled = Convergence.isSettled(failure);

    return tag(
        "div.card",
        tag(
            "h3",
            "Probability of ",
            condition.name(),
            " ",
            tag("code", condition.text()),
            Footnotes.flag(Labels.doubt(answer)),
            Footnotes.flag(settled ? "" : Labels.UNCONVERGED)),
        tag(
            "div.sides",
            side("Reliability index β", Rounded.index(failure)),
            side("Failure probability", Rounded.probability(answer)),
            failure.verdict().map(this::verdict).orElse(Html.NONE)),
        tag("p.support", answer.support(), footnotes.marks(answer.notes())),
        footnotes.list());
  }

  private Html side(String label, Rounded number) {
    boolean guess = !answer.verified() && number.hasValue();
    return tag(
        answer.verified() ? "div.side" : "div.side.doubtful",
        tag("p.label", label),
        tag("p.big", guess ? "≈ " : "", number.valueText()),
        number.isBounded()
            ? tag("p", Labels.interval(answer), ": ", tag("span.whole", number.intervalText()))
            : tag("p", "It has no interval."));
  }

  private Html verdict(Verdict verdict) {
    boolean bounded = Rounded.index(failure).isBounded();
    return switch (verdict) {
      case MET -> verdict(".met", "Met", "The whole interval reaches it.");
      case NOT_MET -> verdict(".unmet", "Not met", "The whole interval falls short of it.");
      case UNDECIDED ->
          verdict(
              ".doubtful",
              "Undecided",
              bounded ? "It lies within the interval." : "A verdict needs an interval.");
    };
  }

  private Html verdict(String style, String word, String reason) {
    return tag(
        "div.side" + style,
        tag("p.label", "Target β ≥ " + Figures.of(target.orElse(Double.NaN))),
        tag("p.big", word),
        tag("p", reason));
  }
}
