package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Student;

/** The surrogate of one response, with the runs that it has seen and how good it is. */
final class Fit {
  private static final int MOST_RUNS = 1000;
  private static final int FIRST_TRY = 250;
  private static final double GOOD_ENOUGH_Q2 = 0.999;

  private final String name;
  private final int response;
  private final int distinct;
  private final Successes runs;
  private final Surrogate surrogate;
  private final Quality quality;
  private final Calibration calibration;
  private final double spread;
  private final List<Plateau> plateaus;
  private final double[] least;
  private final double[] greatest;

  /** Fits a surrogate to some runs. */
  interface Fitter {
    Surrogate fit(double[][] points, double[] responses);
  }

  private Fit(Successes runs, int response, Fitter fitter) {
    this.runs = runs;
    this.response = response;
    name = runs.runs().responseNames().get(response);
    surrogate = fitter.fit(runs.points(), runs.response(response));
    int d = runs.runs().variables().size();
    distinct = DistinctInputs.points(runs);
    quality = Quality.of(surrogate, d, distinct);
    calibration = new Calibration(surrogate, d, distinct);
    spread = Scale.of(surrogate.observed()).spread();
    plateaus = Plateau.find(runs, surrogate);
    least = new double[d];
    greatest = new double[d];
    Arrays.setAll(least, v -> Arrays.stream(runs.input(v)).min().orElseThrow());
    Arrays.setAll(greatest, v -> Arrays.stream(runs.input(v)).max().orElseThrow());
  }

  /** Fits to all the runs, or to as many of a large study as it takes. */
  static Fit of(Successes all, int response, Fitter fitter, UniformRandomProvider random) {
    if (all.size() <= MOST_RUNS) {
      return new Fit(all, response, fitter);
    }
    int[] order = choose(all.response(response), random);
    try {
      var small =
          new Fit(all.select(Arrays.stream(order, 0, FIRST_TRY).sorted()), response, fitter);
      if (small.quality.isReliable() && small.quality.q2() >= GOOD_ENOUGH_Q2) {
        return small;
      }
    } catch (InvalidInputException e) {
      // Too few for some category. If more are no remedy, the next fit says so.
    }
    return new Fit(all.select(Arrays.stream(order).sorted()), response, fitter);
  }

  /** Picks runs at random, after the two extremes, in which a rare surprise would show. */
  private static int[] choose(double[] values, UniformRandomProvider random) {
    int lowest = 0;
    int highest = 0;
    for (int i = 1; i < values.length; i++) {
      lowest = values[i] < values[lowest] ? i : lowest;
      highest = values[i] > values[highest] ? i : highest;
    }
    return IntStream.concat(IntStream.of(lowest, highest), random.ints(0, values.length))
        .distinct()
        .limit(MOST_RUNS)
        .toArray();
  }

  String name() {
    return name;
  }

  /** Returns the index of its response. */
  int response() {
    return response;
  }

  List<Plateau> plateaus() {
    return plateaus;
  }

  Successes runs() {
    return runs;
  }

  Surrogate surrogate() {
    return surrogate;
  }

  Quality quality() {
    return quality;
  }

  /** Returns the warning that goes with every number from an unreliable surrogate. */
  List<String> warnings() {
    return quality.isReliable()
        ? List.of()
        : List.of(
            "The surrogate of "
                + name
                + " is poor, because "
                + String.join(", and ", quality.doubts())
                + ". Do not rely on it: use the estimates from the runs, or add runs. Its"
                + " intervals are widened to take in theirs.");
  }

  /** Returns whether a point has an input beyond the range of the runs. */
  boolean isOutside(double[] physical) {
    return IntStream.range(0, least.length)
        .anyMatch(v -> physical[v] < least[v] || physical[v] > greatest[v]);
  }

  /** Draws possible errors of the surrogate at some points. */
  double[][] drawErrors(
      double[][] points, double[] predicted, int count, long seed, Monitor monitor) {
    double[] factors = Arrays.stream(predicted).map(calibration::at).toArray();
    double[][] draws = surrogate.drawErrors(points, count, seed, monitor);
    for (double[] draw : draws) {
      Arrays.setAll(draw, i -> factors[i] * draw[i]);
    }
    return draws;
  }

  /** Returns how far the truth may lie from the prediction at a point, with 95% confidence. */
  double doubt(double[] physical) {
    double predicted = surrogate.mean(physical);
    double doubt = Student.LIMIT * calibration.at(predicted) * surrogate.std(physical);
    for (Plateau plateau : plateaus) {
      doubt = plateau.holds(predicted) ? Math.max(doubt, plateau.ripple()) : doubt;
    }
    return doubt;
  }

  /** Returns the std of the response in its runs. */
  double spread() {
    return spread;
  }

  Unseen unseen() {
    List<Variable> variables = runs.runs().variables();
    boolean spanned =
        IntStream.range(0, least.length)
            .allMatch(v -> spansQuartiles(variables.get(v).marginal(), v));
    return new Unseen(1.0 / distinct, spanned);
  }

  private boolean spansQuartiles(Marginal marginal, int variable) {
    return least[variable] <= marginal.quantile(0.25)
        && greatest[variable] >= marginal.quantile(0.75);
  }
}
