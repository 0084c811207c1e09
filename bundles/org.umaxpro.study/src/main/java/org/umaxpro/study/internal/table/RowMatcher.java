package org.umaxpro.study.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.folder.Ledger;

/** Finds which of the study's runs each row of a table is, though its digits may be rounded. */
final class RowMatcher {
  /** The rank of a run that already has a row. */
  static final int TAKEN = 3;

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
  private final double[] usual;

  /** How far the runs' own inputs were rounded, if an earlier table gave them. */
  private final double[] stored;

  private final Set<String> coarse = new TreeSet<>();

  /**
   * The position in {@code present} of the most precise continuous variable, by which the runs are
   * sorted.
   */
  private final int key;

  /** The runs in the order of the key, from when a row first has to be looked for. */
  private int[] sorted = {};

  private double[] sortedKeys = {};

  RowMatcher(ResultTable table, Ledger ledger, boolean planned) {
    this.table = table;
    this.ledger = ledger;
    this.present = table.presentVariables();
    this.widest =
        Arrays.stream(present)
            .mapToObj(v -> ledger.variables().get(v).marginal())
            .mapToDouble(RowMatcher::widestRounding)
            .toArray();
    this.stored = new double[present.length];
    this.usual = new double[present.length];
    for (int k = 0; k < present.length; k++) {
      int v = present[k];
      if (isContinuous(k)) {
        stored[k] =
            planned ? 0 : median(ledger.size(), run -> RowResult.lastDigit(ledger.inputs(run)[v]));
        usual[k] = Math.max(stored[k], usualResolution(table, v));
      }
    }
    this.key =
        IntStream.range(0, present.length)
            .filter(this::isContinuous)
            .boxed()
            .min(Comparator.comparingDouble(k -> usual[k] / widest[k]))
            .orElse(0);
  }

  private void sortRuns() {
    double[] keys = new double[ledger.size()];
    Arrays.setAll(keys, run -> ledger.inputs(run)[present[key]]);
    this.sorted =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingDouble(run -> keys[run]))
            .mapToInt(run -> run)
            .toArray();
    this.sortedKeys = Arrays.stream(sorted).mapToDouble(run -> keys[run]).toArray();
  }

  static double widestRounding(Marginal marginal) {
    if (!marginal.factor().isDiscrete()) {
      return WIDEST_ROUNDING * (marginal.quantile(0.75) - marginal.quantile(0.25));
    }
    List<Double> levels = marginal.factor().values();
    return WIDEST_ROUNDING
        * IntStream.range(1, levels.size())
            .mapToDouble(i -> levels.get(i) - levels.get(i - 1))
            .min()
            // A fixed variable has one level, and so no gap.
            .orElseGet(() -> Math.abs(marginal.quantile(0.5)));
  }

  static double usualResolution(ResultTable table, int variable) {
    return median(table.rowCount(), row -> table.resolution(row, variable));
  }

  /**
   * Some numbers end in zeros by chance, so a column's rounding is the median of its first rows'.
   */
  private static double median(int rows, IntToDoubleFunction rounding) {
    double[] each = IntStream.range(0, rows).limit(101).mapToDouble(rounding).sorted().toArray();
    return rows == 0 ? 0 : each[(each.length - 1) / 2];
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

  /**
   * Returns a row's run; -1 if the row's inputs are not that of any.
   *
   * @param rank orders runs that fit equally well, the best first; {@link #TAKEN} for one that is
   *     chosen only if no other fits at all
   */
  int match(int row, IntUnaryOperator rank) {
    double[] values = values(row);
    int suggested = table.suggestedRun(row, ledger.size());
    // Most rows are in their place, with all their digits.
    if (suggested >= 0 && rank.applyAsInt(suggested) < TAKEN && isExact(values, suggested)) {
      return suggested;
    }
    double[] slack = slack(row, values);
    int run =
        matchesByInputs()
            ? nearest(values, slack, suggested, rank)
            : table.hasRunNumbers() ? table.run(row, ledger.size()) : row;
    return run < 0 || distance(run, values, slack) > 1 ? -1 : run;
  }

  /** Returns whether a row has a run's inputs to their last digits. */
  boolean isExact(int row, int run) {
    return isExact(values(row), run);
  }

  private boolean isExact(double[] values, int run) {
    double[] slack = new double[values.length];
    Arrays.setAll(slack, k -> leastSlack(values[k]));
    return distance(run, values, slack) <= 1;
  }

  /** Notes the inputs that a row gives for its run only roughly. */
  void noteRounding(int row, int run) {
    double[] values = values(row);
    double[] planned = ledger.inputs(run);
    for (int k = 0; k < present.length; k++) {
      if (Math.abs(planned[present[k]] - values[k]) > widest[k] / 2 && isContinuous(k)) {
        coarse.add(variable(k).name());
      }
    }
  }

  /** Returns the variables whose rounding was more than slight in the rows so far. */
  Set<String> coarselyRounded() {
    return coarse;
  }

  /** Says what is wrong with an unmatched row, if its other inputs show which run it is. */
  Optional<String> mismatch(int row) {
    double[] values = values(row);
    double[] slack = slack(row, values);
    for (int run = 0; run < ledger.size(); run++) {
      double[] planned = ledger.inputs(run);
      IntPredicate agrees = k -> Math.abs(planned[present[k]] - values[k]) <= slack[k];
      int[] agreeing = IntStream.range(0, present.length).filter(agrees).toArray();
      boolean allButOne =
          agreeing.length == present.length - 1
              && IntStream.of(agreeing).filter(this::isContinuous).count() > 1;
      if (allButOne || IntStream.of(agreeing).anyMatch(k -> identifies(k, slack[k]))) {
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
    return present.length == ledger.variables().size()
        ? table.inputs(row)
        : Arrays.stream(present).mapToDouble(v -> table.input(row, v)).toArray();
  }

  /** Once one input is precise enough to name the run, the others may have any rounding. */
  private double[] slack(int row, double[] values) {
    boolean named = present.length > 0 && identifies(key, usual[key]);
    double[] slack = new double[present.length];
    for (int k = 0; k < slack.length; k++) {
      double most = named && isContinuous(k) ? Double.POSITIVE_INFINITY : widest[k];
      double rounding =
          most == 0 ? 0 : Math.min(most, Math.max(stored[k], table.resolution(row, present[k])));
      slack[k] = rounding + leastSlack(values[k]);
    }
    return slack;
  }

  private static double leastSlack(double value) {
    return RELATIVE_SLACK * Math.abs(value) + Double.MIN_NORMAL;
  }

  /** Returns whether so small a difference is well below that between neighbouring runs. */
  private boolean identifies(int k, double difference) {
    return isContinuous(k) && difference * ledger.size() < widest[k];
  }

  private int nearest(double[] values, double[] slack, int suggested, IntUnaryOperator rank) {
    int best = -1;
    double bestScore = Double.POSITIVE_INFINITY;
    if (suggested >= 0
        && rank.applyAsInt(suggested) < TAKEN
        && distance(suggested, values, slack) <= 1) {
      // A search's last steps differ by less than a table's rounding, so there the number decides.
      if (table.hasRunNumbers() && !ledger.role(suggested).equals(Runs.DESIGN)) {
        return suggested;
      }
      best = suggested;
      bestScore = distance(suggested, values, slack);
    }
    if (sorted.length == 0) {
      sortRuns();
    }
    int first = Arrays.binarySearch(sortedKeys, values[key] - slack[key]);
    for (int i = first < 0 ? -first - 1 : first;
        i < sorted.length && sortedKeys[i] <= values[key] + slack[key] && bestScore > 0;
        i++) {
      double distance = distance(sorted[i], values, slack);
      int place = distance <= 1 ? rank.applyAsInt(sorted[i]) : 0;
      double score = distance + (place == TAKEN ? 2 : place * 1e-9);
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
