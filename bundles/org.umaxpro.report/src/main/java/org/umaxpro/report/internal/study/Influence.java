package org.umaxpro.report.internal.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.SobolIndex;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.report.internal.page.Html;
import org.umaxpro.report.internal.page.Page;

/** What makes a response scatter, which need not be what makes the structure fail. */
final class Influence {
  private static final int MOST_BARS = 12;

  private Influence() {}

  /**
   * Returns the indices of the inputs that matter most to any of some responses, in the study's
   * order. A total Sobol index also sees what a rank correlation misses.
   */
  static List<Integer> strongest(
      List<Variable> variables, Collection<ResponseSummary> responses, int most) {
    Map<String, Double> shares = new HashMap<>();
    for (ResponseSummary response : responses) {
      response
          .rankCorrelations()
          .forEach((name, rank) -> shares.merge(name, orZero(rank * rank), Math::max));
      for (SobolIndex index : indices(response)) {
        index
            .variables()
            .forEach(name -> shares.merge(name, orZero(index.total().value()), Math::max));
      }
    }
    // An input that nothing ranks, such as a category, may well matter.
    return IntStream.range(0, variables.size())
        .boxed()
        .sorted(Comparator.comparingDouble(v -> -shares.getOrDefault(variables.get(v).name(), 1.0)))
        .limit(most)
        .sorted()
        .toList();
  }

  /** Returns a sentence that says that only the strongest are shown; empty if all are. */
  static String cut(int shown, int all) {
    return shown < all ? " Shown are the " + shown + " of " + all + " that matter most." : "";
  }

  /**
   * Returns the size that any of some inputs' rank correlations exceeds by chance in one study of
   * twenty. With no influence, each has the variance 1/(runs - 1).
   */
  static double noise(int runs, int inputs) {
    return Math.min(1, -StandardNormal.quantile(0.025 / inputs) / Math.sqrt(runs - 1.0));
  }

  static Html ranks(ResponseSummary response, int runs, Page page) {
    List<Map.Entry<String, Double>> known =
        response.rankCorrelations().entrySet().stream()
            .filter(rank -> Double.isFinite(rank.getValue()))
            .sorted(Comparator.comparingDouble(rank -> -Math.abs(rank.getValue())))
            .toList();
    if (known.isEmpty()) {
      return Html.NONE;
    }
    var shown = known.subList(0, Math.min(known.size(), MOST_BARS));
    double noise = noise(runs, known.size());
    return page.figure(
        "Rank correlations",
        "Near ±1, the response rises or falls steadily with an input. Grey bars, within ±"
            + Figures.of(noise, 2)
            + ", could be chance in "
            + runs
            + " runs."
            + cut(shown.size(), known.size()),
        "ranks",
        Tree.of(
            "names", shown.stream().map(Map.Entry::getKey).toList(),
            "values", shown.stream().map(Map.Entry::getValue).toList(),
            "noise", noise));
  }

  static Html sobol(ResponseSummary response, Page page) {
    List<SobolIndex> all = indices(response);
    List<SobolIndex> shown =
        all.stream()
            .sorted(Comparator.comparingDouble(index -> -orZero(index.total().value())))
            .limit(MOST_BARS)
            .toList();
    boolean grouped = all.stream().anyMatch(index -> index.variables().size() > 1);
    boolean sound =
        response.predicted().filter(ResponseSummary.Predicted::reliable).isPresent()
            || all.stream().allMatch(index -> index.total().method().equals(Answer.MODEL));
    String notes =
        all.stream()
            .flatMap(index -> index.total().notes().stream())
            .distinct()
            .map(note -> " " + note)
            .collect(Collectors.joining());
    return shown.isEmpty()
        ? Html.NONE
        : page.figure(
            "Shares of the variance",
            "Sobol indices: alone, and in total with their 95% intervals. They say what makes the"
                + " response scatter, not what drives failure."
                + (grouped ? " Correlated inputs count as one." : "")
                + (sound ? notes : " The surrogate is poor, so do not rely on them.")
                + cut(shown.size(), all.size()),
            "sobol",
            Tree.of(
                "names", shown.stream().map(index -> String.join(", ", index.variables())).toList(),
                "first", shown.stream().map(index -> Distribution.numbers(index.first())).toList(),
                "total",
                    shown.stream().map(index -> Distribution.numbers(index.total())).toList()));
  }

  private static List<SobolIndex> indices(ResponseSummary response) {
    return response.predicted().map(ResponseSummary.Predicted::sobol).orElse(List.of());
  }

  private static double orZero(double share) {
    return Double.isNaN(share) ? 0 : share;
  }
}
