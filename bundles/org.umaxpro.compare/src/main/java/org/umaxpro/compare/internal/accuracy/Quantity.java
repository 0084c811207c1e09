package org.umaxpro.compare.internal.accuracy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.compare.ComparedQuantity;
import org.umaxpro.api.compare.Listing;
import org.umaxpro.api.compare.SamplerErrors;
import org.umaxpro.compare.internal.common.Columns;
import org.umaxpro.internal.text.Figures;

/**
 * One statistic of one response, with each cell's errors.
 *
 * @param truthRuns how many runs estimated the truth; none if it was given
 * @param repeats how many designs each cell drew
 */
record Quantity(
    @Override String response,
    @Override String statistic,
    @Override double truth,
    @Override double truthError,
    OptionalLong truthRuns,
    @Override double scale,
    int repeats,
    List<Row> rows)
    implements ComparedQuantity {
  /** Judges the estimates of a mean or a percentile. */
  static Quantity ofStatistic(
      Plan plan,
      Trials trials,
      int response,
      int statistic,
      Reference.Estimate truth,
      OptionalLong truthRuns) {
    // A percentage of a truth that may be zero would say nothing.
    boolean hasScale = Math.abs(truth.value()) > 10 * truth.error();
    return new Quantity(
        plan.problem.responses().get(response),
        plan.statistics.get(statistic).key(),
        truth.value(),
        truth.error(),
        truthRuns,
        hasScale ? Math.abs(truth.value()) : Double.NaN,
        plan.repeats,
        rows(plan, trials, cell -> Errors.of(trials.estimates(cell, response, statistic), truth)));
  }

  /** Judges the surrogates of a response, which has some std. */
  static Quantity ofPredictions(Plan plan, Trials trials, int response, double std) {
    return new Quantity(
        plan.problem.responses().get(response),
        PREDICTION,
        Double.NaN,
        Double.NaN,
        OptionalLong.of(0),
        std > 0 ? std : Double.NaN,
        plan.repeats,
        rows(
            plan,
            trials,
            cell -> Errors.ofPredictions(trials.estimates(cell, response, plan.slots() - 1))));
  }

  private static List<Row> rows(Plan plan, Trials trials, IntFunction<Errors> errorsOfCell) {
    List<Errors> all = IntStream.range(0, plan.cells.size()).mapToObj(errorsOfCell).toList();
    Map<Integer, Errors> lowest = new HashMap<>();
    for (int c = 0; c < all.size(); c++) {
      if (all.get(c).designs() > 0) {
        lowest.merge(
            plan.cells.get(c).request().size(), all.get(c), (a, b) -> b.rmse() < a.rmse() ? b : a);
      }
    }
    List<Row> rows = new ArrayList<>();
    for (int c = 0; c < all.size(); c++) {
      Plan.Cell cell = plan.cells.get(c);
      Errors best = lowest.get(cell.request().size());
      boolean rivals = best != null && all.get(c).rivals(best);
      rows.add(
          new Row(
              cell.sampler().id(),
              cell.request().size(),
              trials.failedRuns(c),
              all.get(c),
              rivals));
    }
    return List.copyOf(rows);
  }

  /** Returns the lowest RMSE at any size. */
  double lowest() {
    return estimated().mapToDouble(Row::rmse).min().orElse(Double.NaN);
  }

  /** Returns the rows of the size that is nearest to a study's, from the lowest RMSE. */
  List<Row> ranked(int studySize) {
    int size = estimated().map(Row::size).sorted().min(Plan.byRatioTo(studySize)).orElse(0);
    return estimated()
        .filter(row -> row.size() == size)
        .sorted(Comparator.comparingDouble(Row::rmse))
        .toList();
  }

  private Stream<Row> estimated() {
    return rows.stream().filter(row -> row.designs() > 0);
  }

  @Override
  public List<SamplerErrors> errors() {
    return List.copyOf(rows);
  }

  @Override
  public String title() {
    return statistic + " of " + response;
  }

  @Override
  public String explanation() {
    if (statistic.equals(PREDICTION)) {
      return "The RMSE of a surrogate fitted to one design, on common test points, averaged over"
          + " the designs."
          + (scale > 0 ? " Percentages are of the response's standard deviation." : "");
    }
    String origin =
        truthRuns.isEmpty()
            ? " (given)."
            : " +/- "
                + Figures.of(truthError, 2)
                + " (estimated from "
                + truthRuns.getAsLong()
                + " runs).";
    return "Truth "
        + Figures.of(truth, 7)
        + origin
        + (scale > 0 ? " Percentages are of this value." : "");
  }

  @Override
  public Listing table() {
    Map<String, Function<Row, String>> figures = figures();
    List<String> head = new ArrayList<>(List.of("n", "sampler"));
    figures.keySet().forEach(title -> head.add(title.strip()));
    Set<Integer> numeric =
        IntStream.range(0, head.size()).filter(c -> c != 1).boxed().collect(Collectors.toSet());
    head.add("");
    List<List<String>> lines = new ArrayList<>();
    for (Row row :
        rows.stream()
            .sorted(Comparator.comparingInt(Row::size).thenComparingDouble(Row::rmse))
            .toList()) {
      List<String> line = new ArrayList<>(List.of(String.valueOf(row.size()), row.sampler()));
      figures.values().forEach(figure -> line.add(figure.apply(row)));
      line.add(remarks(row));
      lines.add(line);
    }
    return new Listing(head, lines, numeric);
  }

  /** Returns the columns of numbers by their titles. A space tells two equal ones apart. */
  private Map<String, Function<Row, String>> figures() {
    double factor = scale > 0 ? 100 / scale : 1;
    String unit = scale > 0 ? " %" : "";
    DoubleSummaryStatistics range =
        rows.stream()
            .mapToDouble(row -> factor * row.rmse())
            .filter(rmse -> rmse > 0)
            .summaryStatistics();
    DoubleFunction<String> format = Columns.fitting(range.getMin() / 3, range.getMax());
    Map<String, Function<Row, String>> figures = new LinkedHashMap<>();
    if (!statistic.equals(PREDICTION)) {
      figures.put("bias" + unit, row -> format.apply(factor * row.bias()));
      figures.put("+/- ", row -> format.apply(factor * row.biasError()));
    }
    figures.put("spread" + unit, row -> format.apply(factor * row.spread()));
    figures.put("RMSE" + unit, row -> format.apply(factor * row.rmse()));
    figures.put("+/-", row -> format.apply(factor * row.rmseError()));
    if (scale > 0) {
      figures.put("RMSE", row -> Double.isNaN(row.rmse()) ? "-" : Figures.of(row.rmse(), 3));
    }
    return figures;
  }

  private String remarks(Row row) {
    var remarks = new StringJoiner(", ");
    if (row.best()) {
      remarks.add("best");
    }
    if (row.biased()) {
      remarks.add("biased");
    }
    if (row.failedRuns() > 0) {
      remarks.add(Figures.count(row.failedRuns(), "failed run"));
    }
    if (row.designs() < repeats) {
      remarks.add("from " + Figures.count(row.designs(), "design"));
    }
    return remarks.toString();
  }
}
