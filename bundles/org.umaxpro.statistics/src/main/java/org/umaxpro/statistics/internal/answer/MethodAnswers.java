package org.umaxpro.statistics.internal.answer;

import java.util.Arrays;
import java.util.Optional;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Interval;

/**
 * Says what supports the estimates of a reliability method.
 *
 * @param all the stored runs that succeeded; a method with more calls has asked a free model
 */
record MethodAnswers(Successes all) {
  Recommended percentile(RefinedPercentile refined, int runs) {
    return ofMethod(
        Interval.of(refined.estimate()), runs, refined.verified(), ", on both sides of it");
  }

  Recommended probability(FailureReliability found, FailureCondition condition) {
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
  boolean bounds(FailureReliability found, FailureCondition condition) {
    Estimate p = found.probability();
    boolean interior = p.value() > 0 && p.value() < 1;
    int failed = all.runs().count(Runs.Status.FAILED);
    return p.high() - p.low() < 1
        && (interior ? failed > 0 && failing(condition) > 0 : found.converged() || failed > 0);
  }

  /** Says so if a method has found no failure, but cannot rule out a pocket between its runs. */
  Optional<String> inVain(FailureReliability found, FailureCondition condition) {
    return all.size() > 0 && failing(condition) == 0 && !(found.probability().value() > 0)
        ? Optional.of(
            "The method '"
                + found.method()
                + "' found no failure in "
                + Figures.count(found.runs(), "run")
                + ", which does not prove that there is none.")
        : Optional.empty();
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
}
