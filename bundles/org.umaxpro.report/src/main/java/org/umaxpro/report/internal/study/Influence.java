package org.umaxpro.report.internal.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.tree.Tree;

/** Ranks the inputs, so that a study with hundreds shows those that matter. */
final class Influence {
  private Influence() {}

  /**
   * Returns the indices of the inputs that matter most to any of some responses, in the study's
   * order. A total Sobol index also sees what a rank correlation misses.
   */
  static List<Integer> strongest(List<Variable> variables, Collection<?> responses, int most) {
    Map<String, Double> shares = new HashMap<>();
    for (Object response : responses) {
      Map<String, Object> ranks = Tree.map(response, "rank_correlations");
      for (String name : ranks.keySet()) {
        double rank = Tree.number(ranks, name);
        shares.merge(name, Double.isNaN(rank) ? 0 : rank * rank, Math::max);
      }
      for (Object factor : Tree.list(response, "surrogate", "sobol")) {
        double total = Tree.number(factor, "total");
        for (Object name : Tree.list(factor, "variables")) {
          shares.merge(name.toString(), Double.isNaN(total) ? 0 : total, Math::max);
        }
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
}
