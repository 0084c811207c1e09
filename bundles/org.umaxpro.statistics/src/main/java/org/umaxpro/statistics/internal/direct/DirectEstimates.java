package org.umaxpro.statistics.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;

/** Estimates from the runs alone, with the notes that say how far they hold. */
public final class DirectEstimates {
  private final Successes successes;
  private final boolean sharedStrata;
  private final Replicates replicates;
  private final List<String> conditional;

  /** Prepares to estimate from the successful design runs, which may be known to mislead. */
  public DirectEstimates(Successes successes, Optional<String> unrepresentative) {
    this.successes = successes;
    Replicates numbered = Replicates.of(successes.replicates());
    sharedStrata = numbered.areSeveral() && valuesRepeat(successes);
    replicates = sharedStrata ? replicatesOf(successes) : numbered;
    conditional =
        Stream.concat(conditional(successes.runs()).stream(), unrepresentative.stream()).toList();
  }

  /** Describes one response. */
  public Description<Interval> describe(int response, List<Double> percents) {
    return estimate(response, percents).map(estimate -> estimate.noting(conditional));
  }

  private Description<Interval> estimate(int response, List<Double> percents) {
    double[] values = successes.response(response);
    if (values.length == 0) {
      Interval none = Interval.unbounded(Double.NaN, Replicates.NONE);
      return Description.of(none, none, percents, percent -> Percentiles.flagged(none, percent, 0));
    }
    var percentiles = new Percentiles(values, replicates);
    double first = values[0];
    if (Arrays.stream(values).anyMatch(value -> value != first)) {
      var moments = new Moments(values, replicates);
      return Description.of(moments.mean(), moments.std(), percents, percentiles::at);
    }
    Interval mean;
    Interval std;
    String note;
    if (values.length == 1) {
      mean = Interval.unbounded(first, Replicates.NONE);
      std = Interval.of(Double.NaN, 0, Double.POSITIVE_INFINITY, Replicates.NONE);
      note = "One run shows no scatter, so it bounds neither the mean nor the std.";
    } else {
      mean = Interval.of(first, first, first, replicates.method());
      std = Interval.of(0, 0, 0, replicates.method());
      note =
          "Every run gave the same "
              + successes.runs().responseNames().get(response)
              + ". If it should vary, check that the inputs reach the model; a rare other value"
              + " would not show in these intervals.";
    }
    return Description.of(mean.noting(note), std.noting(note), percents, percentiles::at);
  }

  /** Counts the runs that meet a condition. */
  public FailureCount count(FailureCondition condition) {
    double[] met = successes.indicator(condition);
    int total = successes.runs().size();
    Successes decided =
        successes.select(IntStream.range(0, met.length).filter(i -> !Double.isNaN(met[i])));
    if (decided.size() == met.length) {
      return FailureCount.of(met, replicates, total).noting(conditional);
    }
    double[] defined = Arrays.stream(met).filter(x -> !Double.isNaN(x)).toArray();
    String undefined =
        "The condition is undefined in "
            + Figures.count(met.length - defined.length, "successful run")
            + "; the probability is conditional on its being defined.";
    return FailureCount.of(defined, replicatesOf(decided), total)
        .noting(List.of(undefined))
        .noting(conditional);
  }

  /** Returns, for each response, its rank correlation with each input. */
  public List<Map<String, Double>> rankCorrelations(Monitor monitor) {
    return RankCorrelations.of(successes, monitor);
  }

  /** Returns what holds for all the estimates. */
  public List<String> notes() {
    if (successes.runs().size() == 0) {
      return List.of();
    }
    List<String> notes = new ArrayList<>(conditional);
    if (sharedStrata) {
      notes.add(
          "The replicates repeat the same input values, as at midpoints, so their scatter would"
              + " hide the error that they share. The intervals are approximate: they treat the"
              + " runs as independent. Random placement avoids this.");
    } else if (!replicates.areSeveral() && successes.size() > 1) {
      notes.add(
          "With one replicate, the intervals from the runs are approximate: they treat the runs as"
              + " independent, which usually overstates the error of a well-spread design.");
    }
    for (Variable variable : successes.runs().variables()) {
      if (variable.marginal().factor().isNominal()) {
        notes.add(variable + " has no rank correlation, because its categories have no order.");
      } else if (Double.isInfinite(variable.marginal().std())) {
        notes.add(
            variable
                + " has an infinite variance. If a response inherits it, the intervals of its mean"
                + " and std do not hold; use percentiles.");
      }
    }
    return notes;
  }

  private Replicates replicatesOf(Successes runs) {
    return Replicates.of(sharedStrata ? new int[runs.size()] : runs.replicates());
  }

  /**
   * Tells whether a continuous input takes the same values again and again. The first is looked at,
   * because no correlation mixes another column into it.
   */
  private static boolean valuesRepeat(Successes runs) {
    List<Variable> variables = runs.runs().variables();
    OptionalInt continuous =
        IntStream.range(0, variables.size())
            .filter(v -> !variables.get(v).marginal().factor().isDiscrete())
            .findFirst();
    if (continuous.isEmpty()) {
      return false;
    }
    double[] values = runs.input(continuous.getAsInt());
    int[] numbers = runs.replicates();
    double[] ofFirst =
        IntStream.range(0, values.length)
            .filter(i -> numbers[i] == numbers[0])
            .mapToDouble(i -> values[i])
            .sorted()
            .toArray();
    long repeated =
        IntStream.range(0, values.length)
            .filter(i -> numbers[i] != numbers[0] && Arrays.binarySearch(ofFirst, values[i]) >= 0)
            .count();
    return 2 * repeated > values.length - ofFirst.length;
  }

  private static List<String> conditional(Runs runs) {
    int failed = runs.count(Runs.Status.FAILED);
    int missing = runs.count(Runs.Status.MISSING);
    if (runs.size() == 0) {
      return List.of("No run belongs to a design, so none is counted.");
    }
    if (failed + missing == runs.size()) {
      return List.of("No run succeeded, so nothing can be estimated.");
    }
    if (failed + missing == 0) {
      return List.of();
    }
    var lost = new StringJoiner(" and ");
    if (failed > 0) {
      lost.add(failed + " failed");
    }
    if (missing > 0) {
      lost.add(missing + (missing == 1 ? " is" : " are") + " missing");
    }
    return List.of(
        "Of "
            + runs.size()
            + " runs, "
            + lost
            + ". Estimates from the runs are conditional on success, and biased if the lost runs"
            + " differ from the others.");
  }
}
