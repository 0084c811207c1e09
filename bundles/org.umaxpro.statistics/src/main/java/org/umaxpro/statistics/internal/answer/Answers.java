package org.umaxpro.statistics.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.FailureCount;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.predicted.SurrogateEstimates;

/** Says how far runs support each estimate of an analysis, and recommends one for each number. */
public final class Answers {

  private final CountedAnswers counted;
  private final MethodAnswers methods;
  private final Runs design;

  private final int failed;
  private final Analysis analysis;

  /** Prepares to judge the estimates from some runs, of which some are those of a design. */
  public Answers(Successes all, Runs design, Analysis analysis) {
    this.counted = new CountedAnswers(design, analysis.unrepresentativeRuns().isEmpty());
    this.methods = new MethodAnswers(all);
    this.design = design;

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
                        counted.moment(which.apply(direct), direct.std()),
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
                    counted.percentile(direct.percentile(percent)),
                    surrogate.flatMap(all -> percentileOfSurrogate(all.percentile(percent))),
                    model.map(all -> ofModel(all.percentile(percent))),
                    analysis
                        .reliability()
                        .flatMap(
                            found ->
                                found
                                    .percentile(response, percent)
                                    .map(refined -> methods.percentile(refined, found.runs()))),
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
                counted.probability(count),
                surrogate.flatMap(found -> probabilityOfSurrogate(found, count)),
                model.map(Answers::probabilityOfModel),
                method.map(found -> methods.probability(found, condition)),
                method
                    .filter(found -> methods.bounds(found, condition))
                    .map(found -> methods.probability(found, condition)))
            .best();
    // A method knows best why there is only a bound.
    List<String> why =
        best.value() > 0 && best.value() < 1
            ? List.of()
            : method.map(FailureReliability::notes).orElse(List.of());
    Optional<String> inVain =
        method
            .filter(found -> best.source().equals(Answer.NONE))
            .flatMap(found -> methods.inVain(found, condition));
    return inVain
        .map(support -> best.unsupported(best, support))
        .orElse(best)
        .noting(why)
        .noting(tailCaveats(Double.isNaN(best.value()) ? 0 : best.value()));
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
    if (found.high() - found.low() >= 1) {
      return new Recommended(found, Answer.MODEL, false, "The model gives no answer anywhere.");
    }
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
}
