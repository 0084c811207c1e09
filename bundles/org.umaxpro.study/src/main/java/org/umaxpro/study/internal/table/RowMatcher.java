package org.umaxpro.study.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.text.Figures;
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
  private final Set<String> coarse = new TreeSet<>();

  /**
   * The position in {@code present} of the most precise continuous variable, by which the runs are
   * sorted.
   */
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
            .mapToDouble(RowMatcher::widestRounding)
            .toArray();
    this.rowOfRun = new int[ledger.size()];
    Arrays.fill(rowOfRun, -1);
    this.key =
        IntStream.range(0, present.length)
            .filter(this::isContinuous)
            .boxed()
            .min(Comparator.comparingDouble(k -> table.resolution(0, present[k]) / widest[k]))
            .orElse(0);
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

  private static double widestRounding(Marginal marginal) {
    if (!marginal.factor().isDiscrete()) {
      return WIDEST_ROUNDING * (marginal.quantile(0.75) - marginal.quantile(0.25));
    }
    List<Double> levels = marginal.factor().values();
    return WIDEST_ROUNDING
        * IntStream.range(1, levels.size())
            .mapToDouble(i -> levels.get(i) - levels.get(i - 1))
            .min()
            .orElse(0);
  }

  private boolean isContinuous(int k) {
    return widest[k] > 0 && !variable(k).marginal().factor().isDiscrete();
  }

  private Variable variable(int k) {
    return ledger.variables().get(present[k]);
  }

  /** Returns whether rows are told apart by their inputs, which survive sorting and renumbering. */
  boolean matchesByInputs() {
    return table.hasAllInputs()
        || (!table.hasRunNumbers() && present.length > 0 && isContinuous(key));
  }

  /** Claims a row's run, and returns it; -1 if the row's inputs are not that of any. */
  int match(int row) {
    double[] values = values(row);
    double[] slack = slack(row, values);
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
    double[] planned = ledger.inputs(run);
    IntStream.range(0, present.length)
        .filter(k -> isContinuous(k) && Math.abs(planned[present[k]] - values[k]) > widest[k] / 2)
        .forEach(k -> coarse.add(variable(k).name()));
    return run;
  }

  /** Returns the variables whose rounding was more than slight in the rows so far. */
  Set<String> coarselyRounded() {
    return coarse;
  }

  /** Says what is wrong with an unmatched row, if another of its inputs proves which run it is. */
  Optional<String> mismatch(int row) {
    double[] values = values(row);
    double[] slack = slack(row, values);
    for (int run = 0; run < ledger.size(); run++) {
      double[] planned = ledger.inputs(run);
      IntPredicate agrees = k -> Math.abs(planned[present[k]] - values[k]) <= slack[k];
      if (IntStream.range(0, present.length)
          .filter(agrees)
          .anyMatch(k -> identifies(k, slack[k]))) {
        int number = run + 1;
        return IntStream.range(0, present.length)
            .filter(agrees.negate())
            .boxed()
            .findFirst()
            .map(
                k ->
                    variable(k).name()
                        + " is "
                        + shown(k, values[k])
                        + ", but run "
                        + number
                        + ", which has this row's other inputs, has "
                        + shown(k, planned[present[k]]));
      }
    }
    return Optional.empty();
  }

  private String shown(int k, double value) {
    return variable(k).label(value).orElseGet(() -> Figures.of(value));
  }

  private double[] values(int row) {
    return Arrays.stream(present).mapToDouble(v -> table.input(row, v)).toArray();
  }

  /** Once one input is precise enough to name the run, the others may have any rounding. */
  private double[] slack(int row, double[] values) {
    boolean named =
        present.length > 0
            && isContinuous(key)
            && identifies(key, table.resolution(row, present[key]));
    double[] slack = new double[present.length];
    for (int k = 0; k < slack.length; k++) {
      double most = named && isContinuous(k) ? Double.POSITIVE_INFINITY : widest[k];
      double rounding = most == 0 ? 0 : Math.min(most, table.resolution(row, present[k]));
      slack[k] = rounding + RELATIVE_SLACK * Math.abs(values[k]) + Double.MIN_NORMAL;
    }
    return slack;
  }

  /** Returns whether so small a difference is well below that between neighbouring runs. */
  private boolean identifies(int k, double difference) {
    return isContinuous(k) && difference * ledger.size() < widest[k];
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
