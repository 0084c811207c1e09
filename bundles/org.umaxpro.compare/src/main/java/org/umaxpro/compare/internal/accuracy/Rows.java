package org.umaxpro.compare.internal.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.umaxpro.internal.tree.Tree;

/** Collects the two tables of a comparison: what was estimated, and each cell's errors. */
final class Rows {
  private final Plan plan;
  private final Trials trials;
  private final List<Map<String, Object>> quantities = new ArrayList<>();
  private final List<Map<String, Object>> results = new ArrayList<>();

  Rows(Plan plan, Trials trials) {
    this.plan = plan;
    this.trials = trials;
  }

  /** Adds a mean or a percentile, and returns its lowest RMSE. */
  double addStatistic(int response, int statistic, Reference.Estimate truth, boolean given) {
    Map<String, Object> quantity = subject(response, plan.statistics.get(statistic).key());
    quantity.putAll(Tree.of("truth", truth.value(), "truth_error", truth.error()));
    // A percentage of a truth that may be zero would say nothing.
    boolean hasScale = Math.abs(truth.value()) > 10 * truth.error();
    return add(
        quantity,
        Tree.of("truth_given", given, "scale", hasScale ? Math.abs(truth.value()) : Double.NaN),
        cell -> Errors.of(trials.estimates(cell, response, statistic), truth));
  }

  void addPredictions(int response, double responseStd) {
    Map<String, Object> quantity = subject(response, "prediction");
    quantity.putAll(Tree.of("truth", Double.NaN, "truth_error", Double.NaN));
    add(
        quantity,
        Tree.of("truth_given", false, "scale", responseStd > 0 ? responseStd : Double.NaN),
        cell -> Errors.ofPredictions(trials.estimates(cell, response, plan.slots() - 1)));
  }

  private Map<String, Object> subject(int response, String statistic) {
    return Tree.of("response", plan.problem.responses().get(response), "statistic", statistic);
  }

  private double add(
      Map<String, Object> quantity, Map<String, Object> details, IntFunction<Errors> errorsOfCell) {
    List<Errors> all = IntStream.range(0, plan.cells.size()).mapToObj(errorsOfCell).toList();
    Map<Integer, Errors> lowest = new HashMap<>();
    for (int c = 0; c < all.size(); c++) {
      if (all.get(c).designs() > 0) {
        lowest.merge(size(c), all.get(c), (a, b) -> b.rmse() < a.rmse() ? b : a);
      }
    }
    for (int c = 0; c < all.size(); c++) {
      Errors errors = all.get(c);
      Errors best = lowest.get(size(c));
      Map<String, Object> row = new LinkedHashMap<>(quantity);
      row.putAll(
          Tree.of(
              "sampler", sampler(c),
              "n", size(c),
              "designs", errors.designs(),
              "failed_runs", trials.failedRuns(c),
              "average", errors.average(),
              "bias", errors.bias(),
              "bias_error", errors.biasError(),
              "spread", errors.spread(),
              "spread_error", errors.spreadError(),
              "rmse", errors.rmse(),
              "rmse_error", errors.rmseError(),
              "relative_rmse", errors.rmse() / Tree.number(details, "scale"),
              "biased", errors.isBiased(),
              "best", best != null && errors.rivals(best)));
      results.add(Collections.unmodifiableMap(row));
    }
    quantity.putAll(details);
    lowest.keySet().stream()
        .sorted()
        .min(Plan.byRatioTo(plan.problem.size()))
        .ifPresent(n -> quantity.put("ranking", ranking(all, n)));
    quantities.add(Collections.unmodifiableMap(quantity));
    return lowest.values().stream().mapToDouble(Errors::rmse).min().orElse(Double.NaN);
  }

  /** Sums up one size: the samplers that may be the best, from the lowest RMSE, and the biased. */
  private Map<String, Object> ranking(List<Errors> all, int n) {
    List<Integer> cells =
        IntStream.range(0, all.size())
            .filter(c -> size(c) == n && all.get(c).designs() > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> all.get(c).rmse()))
            .toList();
    Errors lowest = all.get(cells.get(0));
    return Tree.of(
        "n", n,
        "rmse", lowest.rmse(),
        "best", cells.stream().filter(c -> all.get(c).rivals(lowest)).map(this::sampler).toList(),
        "biased", cells.stream().filter(c -> all.get(c).isBiased()).map(this::sampler).toList());
  }

  private String sampler(int cell) {
    return plan.cells.get(cell).sampler().id();
  }

  private int size(int cell) {
    return plan.cells.get(cell).request().size();
  }

  List<Map<String, Object>> quantities() {
    return List.copyOf(quantities);
  }

  List<Map<String, Object>> results() {
    return List.copyOf(results);
  }
}
