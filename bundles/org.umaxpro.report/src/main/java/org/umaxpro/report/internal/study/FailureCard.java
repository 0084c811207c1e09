package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.Map;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;

/**
 * One failure probability, from the runs and through the surrogate, and which of the two to use.
 */
final class FailureCard {
  private final Map<String, Object> direct;
  private final Map<String, Object> surrogate;
  private final Footnotes footnotes;

  FailureCard(Map<String, Object> failure, Footnotes footnotes) {
    this.direct = failure;
    this.surrogate = Tree.map(failure, "surrogate");
    this.footnotes = footnotes;
  }

  Html build(String name) {
    long count = (long) Tree.number(direct, "count");
    String met = count == 0 ? "none meets it" : count + (count == 1 ? " meets it" : " meet it");
    return tag(
        "div.card",
        tag("h3", "Probability of ", name, " ", tag("code", Tree.text(direct, "condition"))),
        tag(
            "div.sides",
            side("From the runs, of which " + met, direct),
            surrogate.isEmpty() ? Html.NONE : side("Through the surrogate", surrogate)),
        surrogate.isEmpty() ? Html.NONE : advice());
  }

  private Html side(String source, Map<String, Object> failure) {
    Shown probability = Shown.at(failure, "probability");
    Shown beta = Shown.beta(failure);
    Shown bracket = Shown.at(failure, "bracket");
    boolean poor = Shown.isPoor(failure);
    return tag(
        poor || probability.isDoubtful() ? "div.side.doubtful" : "div.side",
        tag(
            "p.source",
            source,
            Footnotes.flag(poor ? Shown.POOR : probability.doubt()),
            footnotes.marks(probability.notes())),
        tag("p.big", probability.probabilityText()),
        tag("p", probability.intervalName(), ": ", range(probability)),
        tag(
            "p",
            "Reliability index β ",
            tag("strong.whole", beta.betaText()),
            " ",
            Double.isFinite(beta.value())
                ? tag("span.whole", "(" + beta.intervalText() + ")")
                : Html.NONE),
        bracket.exists() ? tag("p", "Counting lost runs both ways: ", range(bracket)) : Html.NONE);
  }

  /** Never prints a probability of 0, not even as the end of a range. */
  private static Html range(Shown probability) {
    return tag("span.whole", probability.intervalText().replaceFirst("^0 to", "up to"));
  }

  private Html advice() {
    Shown counted = Shown.at(direct, "probability");
    Shown predicted = Shown.at(surrogate, "probability");
    if (Shown.isPoor(surrogate)) {
      return Html.NONE;
    }
    if (predicted.low() > counted.high() || predicted.high() < counted.low()) {
      return tag(
          "p.advice.doubtful",
          "The two intervals do not overlap. Find out why, or add runs, before relying on either.");
    }
    if (predicted.isDoubtful()) {
      return tag(
          "p.advice",
          "The surrogate, a smooth function fitted to the runs, reaches beyond them here. Check it"
              + " with runs near failure.");
    }
    boolean narrower = predicted.high() - predicted.low() < counted.high() - counted.low();
    return tag(
        "p.advice",
        "The two agree within their intervals.",
        narrower
            ? " The surrogate, a smooth function fitted to the runs, is the more precise."
            : "");
  }
}
