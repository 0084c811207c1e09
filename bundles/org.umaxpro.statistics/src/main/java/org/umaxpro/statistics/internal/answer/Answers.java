package org.umaxpro.statistics.internal.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.FailureCount;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.predicted.SurrogateEstimates;

/** Says how far runs support each estimate of an analysis, and recommends one for each number. */
public final class Answers {
  private static final String NO_METHOD = "none";

  private final Successes all;
  private final Runs design;
  private final int succeeded;
  private final int failed;
  private final Analysis analysis;

  /** Prepares to judge the estimates from some runs, of which some are those of a design. */
  public Answers(Successes all, Runs design, Analysis analysis) {
    this.all = all;
    this.design = design;
    this.succeeded = design.count(Runs.Status.OK);
    this.failed = all.runs().count(Runs.Status.FAILED);
    this.analysis = analysis;
  }

  /**
   * Recommends the estimates of a response.
   *
   * @param surrogate the estimates through it, which allow for what no run has seen
   */
  public Description<Recommended> describe(
      String response,
      Description<Interval> direct,
      Optional<Description<Interval>> surrogate,
      Optional<Description<Interval>> model) {
    Function<Function<Description<Interval>, Interval>, Recommended> moment =
        which ->
            withFiniteVariance(
                new Candidates(
                        momentOfRuns(which.apply(direct), direct.std()),
                        surrogate.map(which).flatMap(this::momentOfSurrogate),
                        model.map(which).map(Answers::ofModel),
                        Optional.empty(),
                        Optional.empty())
                    .best());
    return Description.of(
        moment.apply(Description::mean),
        moment.apply(Description::std),
        direct.percentiles().keySet(),
        percent ->
            new Candidates(
                    percentileOfRuns(direct.percentile(percent)),
                    surrogate.flatMap(all -> percentileOfSurrogate(all.percentile(percent))),
                    model.map(all -> ofModel(all.percentile(percent))),
                    analysis
                        .reliability()
                        .flatMap(found -> found.percentile(response, percent))
                        .map(this::ofMethod),
                    Optional.empty())
                .best()
                .noting(tailCaveats(percent / 100)));
  }

  /** Recommends a failure probability. */
  public Recommended probability(
      FailureCondition condition,
      FailureCount count,
      Optional<SurrogateEstimates.Failure> surrogate,
      Optional<Interval> model) {
    Optional<FailureReliability> method =
        analysis.reliability().flatMap(found -> found.failure(condition.name()));
    Recommended best =
        new Candidates(
                ofCount(count),
                surrogate.flatMap(found -> probabilityOfSurrogate(found, count)),
                model.map(Answers::probabilityOfModel),
                method.map(found -> ofMethod(found, condition)),
                method
                    .filter(found -> bounds(found, condition))
                    .map(found -> ofMethod(found, condition)))
            .best();
    // A method knows best why there is only a bound.
    List<String> why =
        best.value() > 0 && best.value() < 1
            ? List.of()
            : method.map(FailureReliability::notes).orElse(List.of());
    return best.noting(why).noting(tailCaveats(Double.isNaN(best.value()) ? 0 : best.value()));
  }

  private Recommended momentOfRuns(Interval direct, Interval std) {
    if (!(std.value() > 0)) {
      return ofRuns(
          direct, false, "The runs show no scatter, so a rare other value may be unseen.");
    }
    return ifNoneLost(ofRuns(direct, true, "It comes from " + designRuns() + "."));
  }

  private Recommended percentileOfRuns(Interval direct) {
    return direct.runsNeeded().isPresent()
        ? ofRuns(
            direct,
            false,
            "Bounding it takes "
                + direct.runsNeeded().getAsLong()
                + " runs, not "
                + succeeded
                + ".")
        : ifNoneLost(ofRuns(direct, true, "It lies within the range of " + designRuns() + "."));
  }

  private Recommended ofCount(FailureCount count) {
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
    if (succeeded > 0 && analysis.unrepresentativeRuns().isEmpty()) {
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

  private Optional<Recommended> momentOfSurrogate(Interval predicted) {
    return ifNoneFailed(
        ofSurrogate(
            predicted,
            "A surrogate that predicts left-out runs well gives it.",
            "Much of the scatter arises beyond the runs, where the surrogate is a guess."));
  }

  private Optional<Recommended> percentileOfSurrogate(Interval predicted) {
    return ifNoneFailed(
        ofSurrogate(
            predicted,
            "Runs lie on both sides of it, and the surrogate predicts left-out runs well.",
            "Too few runs lie around it, so the surrogate's value is a guess."));
  }

  private Optional<Recommended> probabilityOfSurrogate(
      SurrogateEstimates.Failure found, FailureCount count) {
    Interval predicted = found.cautious();
    if (found.onInputs()) {
      String support = "It depends on the inputs alone, so it needs no runs.";
      return Optional.of(new Recommended(predicted, Answer.SURROGATE, true, support));
    }
    // A solver often fails where the structure does, and the surrogate never saw those runs.
    double lost = failed == 0 ? 0 : count.unknownShare();
    return ofSurrogate(
        Double.isNaN(predicted.value()) ? predicted.extrapolating() : predicted.orFailing(lost),
        "Runs lie on both sides of failure, and the surrogate predicts left-out runs well.",
        "Too few runs lie where failure is decided, so the surrogate's value is a guess.");
  }

  private static Optional<Recommended> ofSurrogate(Interval found, String seen, String unseen) {
    boolean verified = !found.extrapolated();
    return found.reliable()
        ? Optional.of(new Recommended(found, Answer.SURROGATE, verified, verified ? seen : unseen))
        : Optional.empty();
  }

  private Optional<Recommended> ifNoneFailed(Optional<Recommended> predicted) {
    String why = "The surrogate is a guess where " + Figures.count(failed, "run") + " failed.";
    return predicted.map(
        found -> failed == 0 || !found.verified() ? found : found.unsupported(found, why));
  }

  private static Recommended probabilityOfModel(Interval found) {
    return found.value() > 0 && found.value() < 1
        ? ofModel(found)
        : new Recommended(
            found,
            Answer.MODEL,
            false,
            "A wide search of the model itself found "
                + (found.value() == 1 ? "only" : "no")
                + " failure, so there is only a bound.");
  }

  private static Recommended ofModel(Interval found) {
    return new Recommended(
        found,
        Answer.MODEL,
        found.reliable(),
        found.reliable()
            ? "Many thousand calls of the model itself give it."
            : "Many thousand calls of the model itself leave it in doubt.");
  }

  private Recommended ofMethod(RefinedPercentile refined) {
    int runs = analysis.reliability().map(Reliability::runs).orElse(0);
    return ofMethod(
        Interval.of(refined.estimate()), runs, refined.verified(), ", on both sides of it");
  }

  private Recommended ofMethod(FailureReliability found, FailureCondition condition) {
    Estimate p = found.probability();
    Interval probability =
        Interval.of(p.value() == 0 ? Double.NaN : p.value(), p.low(), p.high(), found.method());
    long failing = failing(condition);
    String where =
        found.runs() <= all.runs().size()
            ? ", of which " + failing + " reached failure"
            : p.value() > 0 && p.value() < 1 ? ", on both sides of failure" : "";
    return ofMethod(probability.noting(found.notes()), found.runs(), found.verified(), where);
  }

  /**
   * Tells whether a method's interval holds without support at the boundary: it has searched to its
   * end and found no boundary, or it has met one and counts the runs that failed both ways.
   */
  private boolean bounds(FailureReliability found, FailureCondition condition) {
    Estimate p = found.probability();
    boolean interior = p.value() > 0 && p.value() < 1;
    return p.high() - p.low() < 1
        && (interior ? failed > 0 && failing(condition) > 0 : found.converged() || failed > 0);
  }

  private long failing(FailureCondition condition) {
    return Arrays.stream(all.indicator(condition)).filter(met -> met == 1).count();
  }

  private Recommended ofMethod(Interval found, int runs, boolean verified, String where) {
    String calls =
        runs > all.runs().size()
            ? Figures.count(runs, "call") + " of the model itself"
            : Figures.count(runs, "run");
    String method = "The method '" + found.method() + "' ";
    return new Recommended(
        found,
        found.method(),
        verified,
        verified
            ? method + "used " + calls + where + "."
            : method + "could not confirm it with " + calls + ".");
  }

  private Recommended withFiniteVariance(Recommended moment) {
    return design.variables().stream()
        .filter(variable -> moment.verified() && Double.isInfinite(variable.marginal().std()))
        .findFirst()
        .map(wild -> wild.name() + " has an infinite variance, which the response may inherit.")
        .map(why -> moment.unsupported(moment, why))
        .orElse(moment);
  }

  private List<String> tailCaveats(double probability) {
    return design.variables().stream().flatMap(v -> v.tailCaveat(probability).stream()).toList();
  }

  private String designRuns() {
    return Figures.count(succeeded, "run");
  }
}
