package org.umaxpro.cli.internal.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.Probability;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.rounding.Convergence;
import org.umaxpro.internal.rounding.Rounded;
import org.umaxpro.internal.text.Figures;

/** Words the answer for each failure condition, and its other estimates. */
final class FailuresText {
  private static final int MOST_VARIABLES = 5;
  private static final int MOST_POINTS = 3;
  private static final double LEAST_IMPORTANCE = 0.005;

  private final Summary summary;
  private final Map<String, Variable> variables;
  private final Footnotes notes;

  FailuresText(Summary summary, List<Variable> variables, Footnotes notes) {
    this.summary = summary;
    this.variables = variables.stream().collect(Collectors.toMap(Variable::name, v -> v));
    this.notes = notes;
  }

  String answers() {
    return summary.failures().values().stream().map(this::answer).collect(Collectors.joining());
  }

  private String answer(FailureSummary failure) {
    Answer answer = failure.answer();
    double target =
        failure
            .reliability()
            .map(found -> found.targetBeta().orElse(Double.NaN))
            .orElse(Double.NaN);
    var table = new TextTable().row(failure.condition().name() + ": " + failure.condition().text());
    table.row("  reliability index", headline(Rounded.index(failure), answer));
    table.row(
        "  failure probability",
        headline(Rounded.probability(answer), answer) + notes.mark(answer.notes()));
    failure
        .verdict()
        .ifPresent(verdict -> table.row("  target " + Figures.of(target), verdict.text()));
    boolean settled = Convergence.isSettled(failure);
    String doubts =
        (answer.verified() ? "" : "NOT VERIFIED. ") + (settled ? "" : "NOT CONVERGED. ");
    table.row(Footnotes.paragraph("  ", doubts + answer.support()).stripTrailing());
    addDrivers(failure, table);
    return "\n" + table;
  }

  private static String headline(Rounded number, Answer answer) {
    if (!number.hasValue() && !number.isBounded()) {
      return "unknown";
    }
    String interval =
        number.isBounded() ? ", 95% interval " + number.intervalText() : ", with no interval";
    return EstimatesText.value(number, answer) + (number.isOnlyABound() ? "" : interval);
  }

  private void addDrivers(FailureSummary failure, TextTable table) {
    List<String> drivers = foremost(failure.importance());
    if (!drivers.isEmpty()) {
      long all =
          failure.importance().values().stream().filter(share -> share >= LEAST_IMPORTANCE).count();
      table.row(
          "  importance",
          list(
              drivers,
              all,
              name -> name + " " + percent(failure.importance().getOrDefault(name, 0.0))));
    }
    List<DesignPoint> points =
        failure.reliability().map(FailureReliability::designPoints).orElse(List.of());
    for (DesignPoint point : points.subList(0, Math.min(points.size(), MOST_POINTS))) {
      Map<String, Double> shares = new LinkedHashMap<>(point.alpha());
      shares.replaceAll((name, alpha) -> alpha * alpha);
      String label = "  design point" + (points.size() > 1 ? ", " + percent(point.share()) : "");
      List<String> names = new ArrayList<>(point.x().keySet());
      if (names.size() > MOST_VARIABLES) {
        names.retainAll(foremost(shares));
      }

      String mode = point.mode().isEmpty() ? "" : " (" + point.mode() + ")";
      table.row(
          label, list(names, variables.size(), name -> name + " = " + value(name, point)) + mode);
      String factors =
          names.stream()
              .filter(point.partialFactors()::containsKey)
              .map(
                  name ->
                      name
                          + " "
                          + Rounded.decimals(point.partialFactors().getOrDefault(name, 1.0), 2))
              .collect(Collectors.joining(", "));
      if (!factors.isEmpty()) {
        table.row("  partial factors", factors);
      }
    }
    if (points.size() > MOST_POINTS) {
      table.row("  and " + Figures.count(points.size() - MOST_POINTS, "more design point"));
    }
  }

  private String value(String name, DesignPoint point) {
    return Rounded.input(
        Objects.requireNonNull(variables.get(name)), point.x().getOrDefault(name, Double.NaN));
  }

  private static List<String> foremost(Map<String, Double> shares) {
    return shares.entrySet().stream()
        .filter(share -> share.getValue() >= LEAST_IMPORTANCE)
        .sorted(Comparator.comparingDouble(share -> -share.getValue()))
        .limit(MOST_VARIABLES)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String list(List<String> names, long all, UnaryOperator<String> text) {
    return names.stream()
        .map(text)
        .collect(Collectors.joining(", ", "", names.size() < all ? ", ..." : ""));
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /**
   * Returns a line for each estimate that is not the answer; failures were counted in some runs.
   */
  String crossChecks(int counted) {
    var table = new TextTable();
    summary.failures().forEach((name, failure) -> addChecks(name, failure, counted, table));
    return table.toString();
  }

  private void addChecks(String name, FailureSummary failure, int counted, TextTable table) {
    String source = failure.answer().source();
    String lead = "  " + name + " ";
    if (counted > 0 && !source.equals(Answer.RUNS)) {
      table.row(
          check(
              lead + "in " + failure.count() + " of " + counted + " runs",
              failure.direct(),
              List.of()));
    }
    failure
        .predicted()
        .filter(found -> !source.equals(Answer.SURROGATE))
        .ifPresent(
            found -> table.row(check(lead + "by the surrogate", found, found.estimate().notes())));
    failure
        .reliability()
        .filter(found -> !source.equals(found.method()))
        .ifPresent(
            found ->
                table.row(
                    check(
                        lead
                            + "by "
                            + found.method()
                            + (found.converged() ? "" : ", NOT CONVERGED"),
                        new Probability(found.probability(), found.beta()),
                        found.notes())));
    failure
        .bracket()
        .ifPresent(
            bracket ->
                table.row(
                    lead + "with lost runs",
                    Rounded.range(bracket) + ", counting them as safe and as failures"));
  }

  private List<String> check(String label, Probability found, List<String> remarks) {
    return List.of(
        label,
        EstimatesText.withInterval(Rounded.probability(found.estimate())),
        "index "
            + Rounded.index(found.beta()).valueText()
            + (found.estimate().reliable() ? "" : ", UNRELIABLE")
            + notes.mark(remarks));
  }
}
