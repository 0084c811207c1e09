package org.umaxpro.study.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.study.internal.folder.Ledger;

/** Finds which of the study's runs each row of a table is, though its digits may be rounded. */
final class RowMatcher {
  /** Covers numbers that passed through single precision. */
  private static final double RELATIVE_SLACK = 2e-7;

  /**
   * However few digits a number has, it stands for no run this far away, in interquartile ranges.
   */
  private static final double WIDEST_ROUNDING = 0.1;

  private final ResultTable table;
  private final Ledger ledger;
  private final int[] present;
  private final double[] widest;
  private final int[] rowOfRun;

  /** The position in {@code present} of a continuous variable, by which the runs are sorted. */
  private final int key;

  private final int[] sorted;
  private final double[] sortedKeys;

  RowMatcher(ResultTable table, Ledger ledger) {
    this.table = table;
    this.ledger = ledger;
    this.present = table.presentVariables();
    this.widest =
        Arrays.stream(present)
            .mapToObj(v -> ledger.variables().get(v).marginal())
            .mapToDouble(
                m ->
                    m.factor().isDiscrete()
                        ? 0
                        : WIDEST_ROUNDING * (m.quantile(0.75) - m.quantile(0.25)))
            .toArray();
    this.rowOfRun = new int[ledger.size()];
    Arrays.fill(rowOfRun, -1);
    this.key = IntStream.range(0, present.length).filter(k -> widest[k] > 0).findFirst().orElse(0);
    double[] keys = new double[present.length == 0 ? 0 : ledger.size()];
    Arrays.setAll(keys, run -> ledger.inputs(run)[present[key]]);
    this.sorted =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingDouble(run -> keys[run]))
            .mapToInt(run -> run)
            .toArray();
    this.sortedKeys = Arrays.stream(sorted).mapToDouble(run -> keys[run]).toArray();
  }

  /** Returns whether rows are told apart by their inputs, which survive sorting and renumbering. */
  boolean matchesByInputs() {
    return table.hasAllInputs()
        || (!table.hasRunNumbers() && present.length > 0 && widest[key] > 0);
  }

  /** Claims a row's run, and returns it; -1 if the row's inputs are not that of any. */
  int match(int row) {
    double[] values = Arrays.stream(present).mapToDouble(v -> table.input(row, v)).toArray();
    double[] slack = new double[present.length];
    for (int k = 0; k < slack.length; k++) {
      double rounding = widest[k] == 0 ? 0 : Math.min(widest[k], table.resolution(row, present[k]));
      slack[k] = rounding + RELATIVE_SLACK * Math.abs(values[k]) + Double.MIN_NORMAL;
    }
    int run =
        matchesByInputs()
            ? nearest(values, slack)
            : table.hasRunNumbers() ? table.run(row, ledger.size()) : row;
    if (run < 0 || distance(run, values, slack) > 1) {
      return -1;
    }
    if (rowOfRun[run] >= 0) {
      throw new InvalidInputException(
          table.location(row),
          "this is run "
              + (run + 1)
              + " again, which is also on line "
              + table.location(rowOfRun[run]).line().orElse(0)
              + "; keep one of the two rows");
    }
    rowOfRun[run] = row;
    return run;
  }

  /** Prefers a run that has no row yet, since runs with equal inputs are interchangeable. */
  private int nearest(double[] values, double[] slack) {
    int first = Arrays.binarySearch(sortedKeys, values[key] - slack[key]);
    int best = -1;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int i = first < 0 ? -first - 1 : first;
        i < sorted.length && sortedKeys[i] <= values[key] + slack[key] && bestScore > 0;
        i++) {
      double distance = distance(sorted[i], values, slack);
      double score = distance + (rowOfRun[sorted[i]] >= 0 ? 2 : 0);
      if (distance <= 1 && score < bestScore) {
        best = sorted[i];
        bestScore = score;
      }
    }
    return best;
  }

  private double distance(int run, double[] values, double[] slack) {
    double[] planned = ledger.inputs(run);
    double distance = 0;
    for (int k = 0; k < present.length; k++) {
      distance = Math.max(distance, Math.abs(planned[present[k]] - values[k]) / slack[k]);
    }
    return distance;
  }
}
