package org.umaxpro.statistics.internal.answer;

import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.FailureCount;
import org.umaxpro.statistics.internal.estimate.Interval;

/** Says what supports the estimates from the design runs alone. */
final class CountedAnswers {
  private static final String NO_METHOD = "none";

  private final Runs design;
  private final int succeeded;
  private final boolean representative;

  CountedAnswers(Runs design, boolean representative) {
    this.design = design;
    this.succeeded = design.count(Runs.Status.OK);
    this.representative = representative;
  }

  Recommended moment(Interval direct, Interval std) {
    if (!(std.value() > 0)) {
      return ofRuns(
          direct, false, "The runs show no scatter, so a rare other value may be unseen.");
    }
    return ifNoneLost(
        ofRuns(direct, true, "It comes from " + Figures.count(succeeded, "run") + "."));
  }

  Recommended percentile(Interval direct) {
    return direct.runsNeeded().isPresent()
        ? ofRuns(
            direct,
            false,
            "Bounding it takes "
                + direct.runsNeeded().getAsLong()
                + " runs, not "
                + succeeded
                + ".")
        : ifNoneLost(
            ofRuns(
                direct,
                true,
                "It lies within the range of " + Figures.count(succeeded, "run") + "."));
  }

  Recommended probability(FailureCount count) {
    int decided = count.total() - count.unknown();
    boolean bothSides = count.count() > 0 && count.count() < decided;
    String seen =
        bothSides
            ? count.count() + " of " + Figures.count(decided, "run") + " reached failure"
            : count.count() == 0
                ? "None of " + Figures.count(decided, "run") + " reached failure"
                : "Each of " + Figures.count(decided, "run") + " reached failure";
    Interval bounds =
        count
            .bracket()
            .map(
                b ->
                    count.probability().spanning(b.low(), b.high()).orFailing(count.unknownShare()))
            .orElse(count.probability());
    String end =
        count.unknown() > 0
            ? "; the interval allows for " + count.unknown() + " more of unknown outcome."
            : bothSides ? "." : ", so there is only a bound.";
    Recommended counted = ofRuns(bounds, bothSides, seen + end);
    return counted.source().equals(Answer.NONE)
        ? new Recommended(
            Interval.of(Double.NaN, 0, 1, NO_METHOD), Answer.NONE, false, counted.support())
        : counted;
  }

  private Recommended ofRuns(Interval direct, boolean verified, String support) {
    if (succeeded > 0 && representative) {
      return new Recommended(direct, Answer.RUNS, verified, support);
    }
    String why =
        design.size() == 0
            ? "No run is a sample of the inputs, and there is no reliable surrogate."
            : succeeded == 0
                ? "No run succeeded."
                : "The runs are no sample of the inputs, and there is no reliable surrogate.";
    return new Recommended(Interval.unbounded(Double.NaN, NO_METHOD), Answer.NONE, false, why);
  }

  private Recommended ifNoneLost(Recommended found) {
    int lost = design.size() - succeeded;
    return lost == 0 || !found.verified()
        ? found
        : found.unsupported(
            found, "It leaves out " + Figures.count(lost, "run") + " that gave no result.");
  }
}
