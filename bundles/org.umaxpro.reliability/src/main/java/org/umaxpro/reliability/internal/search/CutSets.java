package org.umaxpro.reliability.internal.search;

import java.util.List;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.LimitState;

/**
 * A limit state as a series of parallel systems: it fails if all modes of any one cut do.
 *
 * @param whole whether there were too many cuts, so that the whole is treated as one mode
 */
record CutSets(List<List<Integer>> cuts, boolean whole) {
  /** Each costs a search. "And" multiplies their number, whereas "or" only adds. */
  private static final int MOST_PRODUCTS = 64;

  static CutSets of(LimitState limitState) {
    List<List<Integer>> cuts = expand(limitState, 0);
    return cuts.isEmpty() ? new CutSets(List.of(List.of(0)), true) : new CutSets(cuts, false);
  }

  /** Returns no cuts if there are too many. */
  private static List<List<Integer>> expand(LimitState node, int firstMode) {
    if (node.kind() == LimitState.Kind.MODE) {
      return List.of(List.of(firstMode));
    }
    boolean series = node.kind() == LimitState.Kind.ANY;
    List<List<Integer>> cuts = series ? List.of() : List.of(List.of());
    int next = firstMode;
    for (LimitState part : node.parts()) {
      List<List<Integer>> more = expand(part, next);
      if (more.isEmpty() || (!series && cuts.size() * more.size() > MOST_PRODUCTS)) {
        return List.of();
      }
      cuts =
          series
              ? join(cuts, more)
              : cuts.stream().flatMap(a -> more.stream().map(b -> join(a, b))).toList();
      next += part.modes().size();
    }
    return cuts;
  }

  private static <T> List<T> join(List<T> a, List<T> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }
}
