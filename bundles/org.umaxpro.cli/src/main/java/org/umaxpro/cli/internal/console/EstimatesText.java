package org.umaxpro.cli.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Words the estimates of a summary, direct and through the surrogate, side by side. */
public final class EstimatesText {
  private static final int LEAST_DIGITS = 4;
  private static final int AMPLE_DIGITS = 10;

  /** Further digits would show a double's rounding. */
  private static final int MOST_DIGITS = 16;

  private final TextTable table = new TextTable();
  private final Footnotes notes = new Footnotes();
  private final boolean withSurrogate;

  private EstimatesText(boolean withSurrogate) {
    this.withSurrogate = withSurrogate;
  }

  public static String of(Map<String, Object> summary) {
    Map<String, Object> responses = Tree.map(summary, "responses");
    var text =
        new EstimatesText(
            responses.values().stream().anyMatch(r -> Tree.at(r, "surrogate", "q2") != null));
    text.table.row(
        text.cells(
            "", List.of("from the runs", "95% interval"), List.of("surrogate", "95% interval")));
    responses.forEach(text::addResponse);
    Tree.map(summary, "failure").forEach(text::addFailure);
    var whole = new StringBuilder("\n").append(text.table).append(text.notes.text());
    Tree.list(summary, "notes")
        .forEach(note -> whole.append('\n').append(Footnotes.paragraph("Note: ", note.toString())));
    return whole.toString();
  }

  private void addResponse(String name, Object response) {
    Object surrogate = Tree.at(response, "surrogate");
    String marks = notes.mark(Tree.list(surrogate, "notes"));
    double q2 = Tree.number(surrogate, "q2");
    String poor = Boolean.FALSE.equals(Tree.at(surrogate, "reliable")) ? ", UNRELIABLE" : "";
    String fit =
        Double.isNaN(q2) ? "" : String.format(Locale.ROOT, "Q2 %.4f", Math.floor(q2 * 1e4) / 1e4);
    table.row(withSurrogate ? List.of(name, "", "", fit + poor + marks) : List.of(name + marks));
    double std = Tree.number(response, "std", "value");
    addEstimate("mean", Tree.at(response, "mean"), Tree.at(surrogate, "mean"), std);
    addEstimate("std", Tree.at(response, "std"), Tree.at(surrogate, "std"), std);
    Tree.map(response, "percentiles")
        .forEach(
            (percent, direct) ->
                addEstimate(
                    "percentile " + percent,
                    direct,
                    Tree.at(surrogate, "percentiles", percent),
                    std));
  }

  private void addFailure(String name, Object failure) {
    Object surrogate = Tree.at(failure, "surrogate");
    table.row(name + ": " + Tree.text(failure, "condition"));
    addEstimate(
        "failure probability",
        Tree.at(failure, "probability"),
        Tree.at(surrogate, "probability"),
        0);
    table.row(cells("  reliability index", beta(failure), beta(surrogate)));
    if (Tree.at(failure, "bracket") != null) {
      double low = Tree.number(failure, "bracket", "low");
      String high = Figures.of(Tree.number(failure, "bracket", "high"), LEAST_DIGITS);
      String range = (low > 0 ? Figures.of(low, LEAST_DIGITS) + " to " : "up to ") + high;
      table.row("  with lost runs", range + ", counting them as safe and as failures");
    }
  }

  private void addEstimate(
      String label, @Nullable Object direct, @Nullable Object surrogate, double std) {
    table.row(cells("  " + label, estimate(direct, std), estimate(surrogate, std)));
  }

  private List<String> cells(String label, List<String> direct, List<String> surrogate) {
    List<String> cells = new ArrayList<>(List.of(label));
    cells.addAll(direct);
    cells.addAll(withSurrogate ? surrogate : List.of());
    return cells;
  }

  private List<String> estimate(@Nullable Object estimate, double std) {
    if (estimate == null) {
      return List.of("", "");
    }
    double value = Tree.number(estimate, "value");
    double high = Tree.number(estimate, "high");
    String marks = notes.mark(Tree.list(estimate, "notes"));
    if (Double.isNaN(value) && Double.isFinite(high)) {
      return List.of("below " + Figures.of(high, 3), marks.strip());
    }
    double low = Tree.number(estimate, "low");
    double width =
        Double.isFinite(high - low)
            ? high - low
            : Math.abs(value - (Double.isFinite(low) ? low : high));
    int digits = digits(value, width, std);
    return List.of(
        Double.isNaN(value) ? "none" : Figures.of(value, digits),
        (interval(low, high, end -> Figures.of(end, digits)) + marks).strip());
  }

  private static List<String> beta(@Nullable Object failure) {
    double beta = Tree.number(failure, "beta");
    double low = Tree.number(failure, "beta_low");
    DoubleFunction<String> shown = index -> String.format(Locale.ROOT, "%.2f", index);
    String interval = interval(low, Tree.number(failure, "beta_high"), shown);
    return Double.isFinite(beta) ? List.of(shown.apply(beta), interval) : List.of(interval, "");
  }

  private static String interval(double low, double high, DoubleFunction<String> shown) {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return shown.apply(low) + " to " + shown.apply(high);
    }
    if (Double.isFinite(low) || Double.isFinite(high)) {
      return Double.isFinite(low) ? "above " + shown.apply(low) : "below " + shown.apply(high);
    }
    return "";
  }

  /** Enough digits to tell the ends of the interval apart, even if the value dwarfs the std. */
  private static int digits(double value, double width, double std) {
    double offset = std > 0 ? Math.ceil(Math.log10(Math.abs(value) / std)) : 0;
    double needed = Math.ceil(Math.log10(Math.abs(value) / width)) + 1;
    double digits =
        Double.isNaN(needed) || width == 0
            ? Math.max(LEAST_DIGITS + 2, offset + 2)
            : Math.min(needed, Math.max(AMPLE_DIGITS, offset + LEAST_DIGITS));
    return Double.isNaN(digits)
        ? LEAST_DIGITS
        : (int) Math.max(LEAST_DIGITS, Math.min(digits, MOST_DIGITS));
  }
}
