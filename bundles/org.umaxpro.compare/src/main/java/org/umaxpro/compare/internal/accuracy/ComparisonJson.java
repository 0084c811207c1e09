package org.umaxpro.compare.internal.accuracy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.compare.internal.common.Documents;
import org.umaxpro.internal.tree.Tree;

/** The keys of a comparison's JSON. They are only ever added to. */
final class ComparisonJson {
  private ComparisonJson() {}

  static Map<String, Object> of(
      Comparison found,
      List<Quantity> quantities,
      Plan plan,
      Failures ofDesigns,
      Failures ofTruth) {
    return Documents.of(
        "name", found.name(),
        "source", plan.problem.source(),
        "samplers", found.samplers(),
        "sizes", plan.sizes,
        "repeats", plan.repeats,
        "seed", plan.seed,
        "placement", Documents.word(plan.placement),
        "effort", Documents.word(plan.effort),
        "redundant", plan.redundant,
        "runs", Tree.of("total", ofDesigns.runs(), "failed", ofDesigns.failed()),
        "truth_runs", Tree.of("total", ofTruth.runs(), "failed", ofTruth.failed()),
        "warnings", found.warnings(),
        "notes", found.notes(),
        "quantities", quantities.stream().map(each -> quantity(each, plan.problem.size())).toList(),
        "results", quantities.stream().flatMap(ComparisonJson::results).toList());
  }

  private static Map<String, Object> subject(Quantity quantity) {
    return Tree.of(
        "response", quantity.response(),
        "statistic", quantity.statistic(),
        "truth", quantity.truth(),
        "truth_error", quantity.truthError());
  }

  private static Map<String, Object> quantity(Quantity quantity, int studySize) {
    Map<String, Object> map = subject(quantity);
    map.putAll(Tree.of("truth_given", quantity.truthRuns().isEmpty(), "scale", quantity.scale()));
    List<Row> ranked = quantity.ranked(studySize);
    if (!ranked.isEmpty()) {
      map.put(
          "ranking",
          Tree.of(
              "n", ranked.get(0).size(),
              "rmse", ranked.get(0).rmse(),
              "best", ranked.stream().filter(Row::best).map(Row::sampler).toList(),
              "biased", ranked.stream().filter(Row::biased).map(Row::sampler).toList()));
    }
    return map;
  }

  private static Stream<Map<String, Object>> results(Quantity quantity) {
    return quantity.rows().stream().map(row -> result(quantity, row));
  }

  private static Map<String, Object> result(Quantity quantity, Row row) {
    Map<String, Object> map = subject(quantity);
    map.putAll(
        Tree.of(
            "sampler", row.sampler(),
            "n", row.size(),
            "designs", row.designs(),
            "failed_runs", row.failedRuns(),
            "average", row.average(),
            "bias", row.bias(),
            "bias_error", row.biasError(),
            "spread", row.spread(),
            "spread_error", row.spreadError(),
            "rmse", row.rmse(),
            "rmse_error", row.rmseError(),
            "relative_rmse", row.rmse() / quantity.scale(),
            "biased", row.biased(),
            "best", row.best()));
    return map;
  }
}
