package org.umaxpro.statistics.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.Probability;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.ResponseEstimates;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.SobolIndex;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.statistics.internal.estimate.Description;

/** The one place that knows the analysis's keys in summary.json. Keys are only ever added. */
final class SummaryJson {
  private SummaryJson() {}

  static Map<String, Object> of(Summary summary) {
    Map<String, Object> map =
        Tree.of(
            "responses", each(summary.responses(), SummaryJson::response),
            "failure", each(summary.failures(), SummaryJson::failure));
    summary.reliability().ifPresent(found -> map.put("reliability", method(found)));
    map.put("notes", summary.notes());
    return map;
  }

  private static Map<String, Object> response(ResponseSummary response) {
    Map<String, Object> map = Tree.of("answer", describe(response.answer(), SummaryJson::answer));
    map.putAll(describe(response.direct(), SummaryJson::estimate));
    map.put("rank_correlations", response.rankCorrelations());
    response.predicted().ifPresent(found -> map.put("surrogate", surrogate(found)));
    return map;
  }

  private static Map<String, Object> surrogate(ResponseSummary.Predicted found) {
    Map<String, Object> map =
        Tree.of(
            "q2", found.surrogate().q2(),
            "reliable", found.reliable(),
            "runs", found.surrogate().observed().length);
    map.putAll(describe(found.estimates(), SummaryJson::estimate));
    map.put("sobol", found.sobol().stream().map(SummaryJson::sobol).toList());
    map.put("notes", found.notes());
    return map;
  }

  private static Map<String, Object> sobol(SobolIndex index) {
    Map<String, Object> map = Tree.of("variables", index.variables());
    map.putAll(flat("first", index.first()));
    map.putAll(flat("total", index.total()));
    map.put("method", index.total().method());
    return map;
  }

  private static Map<String, Object> failure(FailureSummary failure) {
    Map<String, Object> answer = answer(failure.answer());
    answer.putAll(flat("beta", failure.beta()));
    failure.verdict().ifPresent(verdict -> answer.put("verdict", verdict.text()));
    Map<String, Object> map = Tree.of("condition", failure.condition().text(), "answer", answer);
    if (!failure.importance().isEmpty()) {
      map.put("importance", failure.importance());
    }
    map.put("count", failure.count());
    map.putAll(probability(failure.direct()));
    failure
        .bracket()
        .ifPresent(range -> map.put("bracket", Tree.of("low", range.low(), "high", range.high())));
    failure.predicted().ifPresent(found -> map.put("surrogate", predicted(found)));
    failure.reliability().ifPresent(found -> map.put("reliability", reliability(found)));
    return map;
  }

  /** Reads both as an estimate and like the direct result. */
  private static Map<String, Object> predicted(Probability found) {
    Map<String, Object> map = estimate(found.estimate());
    map.putAll(probability(found));
    map.put("reliable", found.estimate().reliable());
    return map;
  }

  private static Map<String, Object> method(Reliability found) {
    return Tree.of(
        "method", found.method(),
        "runs", found.runs(),
        "converged", found.converged(),
        "percentiles", found.percentiles().stream().map(SummaryJson::refined).toList(),
        "notes", found.notes());
  }

  private static Map<String, Object> refined(RefinedPercentile refined) {
    Map<String, Object> map = Tree.of("response", refined.response(), "percent", refined.percent());
    map.putAll(estimate(refined.estimate()));
    map.putAll(Tree.of("converged", refined.converged(), "verified", refined.verified()));
    return map;
  }

  private static Map<String, Object> reliability(FailureReliability found) {
    Map<String, Object> map =
        Tree.of(
            "method", found.method(),
            "runs", found.runs(),
            "converged", found.converged(),
            "verified", found.verified());
    found.targetBeta().ifPresent(target -> map.put("target_beta", target));
    found.verdict().ifPresent(verdict -> map.put("verdict", verdict.text()));
    map.putAll(probability(new Probability(found.probability(), found.beta())));
    map.put("importance", found.importance());
    map.put("design_points", found.designPoints().stream().map(SummaryJson::point).toList());
    map.put("history", found.history().stream().map(SummaryJson::step).toList());
    map.put("notes", found.notes());
    return map;
  }

  private static Map<String, Object> point(DesignPoint point) {
    Map<String, Object> map =
        Tree.of(
            "beta", point.beta(),
            "share", point.share(),
            "x", point.x(),
            "alpha", point.alpha(),
            "partial_factors", point.partialFactors());
    if (!point.mode().isEmpty()) {
      map.put("mode", point.mode());
    }
    return map;
  }

  private static Map<String, Object> step(FailureReliability.Step step) {
    return Tree.of(
        "runs", step.runs(), "value", step.probability(), "low", step.low(), "high", step.high());
  }

  private static Map<String, Object> probability(Probability probability) {
    Map<String, Object> map = Tree.of("probability", estimate(probability.estimate()));
    map.putAll(flat("beta", probability.beta()));
    return map;
  }

  private static <E extends Estimate> Map<String, Object> describe(
      ResponseEstimates<? extends E> all, Function<E, Map<String, Object>> write) {
    Map<String, Object> percentiles = new LinkedHashMap<>();
    all.percentiles()
        .forEach((at, found) -> percentiles.put(Description.key(at), write.apply(found)));
    return Tree.of(
        "mean", write.apply(all.mean()), "std", write.apply(all.std()), "percentiles", percentiles);
  }

  private static Map<String, Object> answer(Answer answer) {
    return Tree.of(
        "value", answer.value(),
        "low", answer.low(),
        "high", answer.high(),
        "source", answer.source(),
        "verified", answer.verified(),
        "support", answer.support(),
        "notes", answer.notes());
  }

  private static Map<String, Object> estimate(Estimate estimate) {
    Map<String, Object> map =
        Tree.of(
            "value", estimate.value(),
            "low", estimate.low(),
            "high", estimate.high(),
            "method", estimate.method(),
            "notes", estimate.notes());
    if (estimate.extrapolated()) {
      map.put("extrapolated", true);
    }
    if (!estimate.reliable()) {
      map.put("reliable", false);
    }
    estimate.runsNeeded().ifPresent(runs -> map.put("runs_needed", runs));
    return map;
  }

  /** A key that was released as a plain number gets its interval beside it. */
  private static Map<String, Object> flat(String key, Estimate estimate) {
    return Tree.of(
        key, estimate.value(), key + "_low", estimate.low(), key + "_high", estimate.high());
  }

  private static <T> Map<String, Object> each(Map<String, T> named, Function<T, Object> write) {
    Map<String, Object> map = new LinkedHashMap<>();
    named.forEach((name, found) -> map.put(name, write.apply(found)));
    return map;
  }
}
