package org.umaxpro.internal.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Words the JSON form of a comparison. */
public final class ComparisonWords {
  /** Explains the tables. */
  public static final String LEGEND =
      "Bias is the average error of a design's estimate, spread its standard deviation between"
          + " designs, and RMSE both together. +/- is one Monte Carlo standard error. 'best' is"
          + " within two of them of the lowest RMSE at that size; 'biased' has a bias that chance"
          + " gives less than once in 1000 times.";

  private final Map<String, Object> document;
  private final Map<String, List<Object>> rowsByTitle = new HashMap<>();

  public ComparisonWords(Map<String, Object> document) {
    this.document = document;
    for (Object row : Tree.list(document, "results")) {
      rowsByTitle.computeIfAbsent(title(row), absent -> new ArrayList<>()).add(row);
    }
  }

  /** Says in one line what was done. */
  public String setting() {
    return Figures.count(Tree.list(document, "samplers").size(), "sampler")
        + " on the "
        + Tree.text(document, "source", "kind")
        + ", "
        + Tree.text(document, "repeats")
        + " designs of each size, "
        + Tree.text(document, "placement")
        + " placement, "
        + Tree.text(document, "effort")
        + " effort, seed "
        + Tree.text(document, "seed");
  }

  /** Names a quantity, such as "p95 of stress". */
  public static String title(Object quantity) {
    return Tree.text(quantity, "statistic") + " of " + Tree.text(quantity, "response");
  }

  /** Returns whether a quantity is the prediction error of surrogates. */
  public static boolean isPrediction(Object quantity) {
    return Tree.text(quantity, "statistic").equals("prediction");
  }

  /** Returns whether a quantity's errors can be shown in percent. */
  public static boolean hasScale(Object quantity) {
    return Tree.number(quantity, "scale") > 0;
  }

  /** Says what a quantity's errors are measured from. */
  public String truth(Object quantity) {
    if (isPrediction(quantity)) {
      return "The RMSE of a surrogate fitted to one design, on common test points, averaged over"
          + " the designs."
          + (hasScale(quantity) ? " Percentages are of the response's standard deviation." : "");
    }
    String origin =
        Boolean.TRUE.equals(Tree.at(quantity, "truth_given"))
            ? " (given)."
            : " +/- "
                + Figures.of(Tree.number(quantity, "truth_error"), 2)
                + " (estimated from "
                + Tree.text(document, "truth_runs", "total")
                + " runs).";
    return "Truth "
        + Figures.of(Tree.number(quantity, "truth"), 7)
        + origin
        + (hasScale(quantity) ? " Percentages are of this value." : "");
  }

  /** Returns a quantity's results, one for each sampler and size. */
  public List<Object> rows(Object quantity) {
    return rowsByTitle.getOrDefault(title(quantity), List.of());
  }

  /** Returns a quantity's errors by size, and within a size from the lowest RMSE. */
  public Listing errors(Object quantity) {
    double factor = hasScale(quantity) ? 100 / Tree.number(quantity, "scale") : 1;
    String unit = hasScale(quantity) ? " %" : "";
    List<Object> rows = new ArrayList<>(rows(quantity));
    rows.sort(
        Comparator.comparingDouble((Object row) -> Tree.number(row, "n"))
            .thenComparingDouble(row -> Tree.number(row, "rmse")));
    DoubleSummaryStatistics range =
        rows.stream()
            .mapToDouble(row -> factor * Tree.number(row, "rmse"))
            .filter(rmse -> rmse > 0)
            .summaryStatistics();
    DoubleFunction<String> format = Columns.fitting(range.getMin() / 3, range.getMax());
    Map<String, String> headings = new LinkedHashMap<>();
    if (!isPrediction(quantity)) {
      headings.put("bias", "bias" + unit);
      headings.put("bias_error", "+/-");
    }
    headings.put("spread", "spread" + unit);
    headings.put("rmse", "RMSE" + unit);
    headings.put("rmse_error", "+/-");
    List<String> head = new ArrayList<>(List.of("n", "sampler"));
    head.addAll(headings.values());
    if (hasScale(quantity)) {
      head.add("RMSE");
    }
    Set<Integer> numeric = new HashSet<>(IntStream.range(2, head.size()).boxed().toList());
    numeric.add(0);
    head.add("");
    List<List<String>> lines = new ArrayList<>();
    for (Object row : rows) {
      List<String> line = new ArrayList<>(List.of(Tree.text(row, "n"), Tree.text(row, "sampler")));
      headings.keySet().forEach(key -> line.add(format.apply(factor * Tree.number(row, key))));
      if (hasScale(quantity)) {
        double rmse = Tree.number(row, "rmse");
        line.add(Double.isNaN(rmse) ? "-" : Figures.of(rmse, 3));
      }
      line.add(remarks(row));
      lines.add(line);
    }
    return new Listing(head, lines, numeric);
  }

  private String remarks(Object row) {
    List<String> remarks = new ArrayList<>();
    Stream.of("best", "biased")
        .filter(key -> Boolean.TRUE.equals(Tree.at(row, key)))
        .forEach(remarks::add);
    long failed = (long) Tree.number(row, "failed_runs");
    if (failed > 0) {
      remarks.add(Figures.count(failed, "failed run"));
    }
    long designs = (long) Tree.number(row, "designs");
    if (designs < Tree.number(document, "repeats")) {
      remarks.add("from " + Figures.count(designs, "design"));
    }
    return String.join(", ", remarks);
  }

  /** Returns the answer: for each quantity, the best samplers at the size nearest the study's. */
  public Listing answer() {
    List<List<String>> lines = new ArrayList<>();
    for (Object quantity : Tree.list(document, "quantities")) {
      Map<String, Object> ranking = Tree.map(quantity, "ranking");
      if (!ranking.isEmpty()) {
        double rmse = Tree.number(ranking, "rmse");
        lines.add(
            List.of(
                title(quantity),
                Tree.text(ranking, "n"),
                hasScale(quantity)
                    ? Columns.percent(rmse / Tree.number(quantity, "scale"))
                    : Figures.of(rmse, 2),
                Tree.list(ranking, "best").stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "))));
      }
    }
    return new Listing(
        List.of("estimate", "n", "lowest RMSE", "best samplers, within Monte Carlo error"),
        lines,
        Set.of(1, 2));
  }
}
