package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.statistics.internal.direct.Successes;

/** A failure condition on predicted responses: which of them it uses, and where it is met. */
final class PredictedCondition {
  private static final int SCOUTS = 4096;
  private static final int TESTED_POINTS = 256;

  private final FailureCondition condition;
  private final InputModel inputs;
  private final List<Fit> fits;
  private final ShiftedSobol scouts;
  private final double[] typical;
  private final int[] used;
  private final boolean undetected;

  PredictedCondition(
      FailureCondition condition, InputModel inputs, List<Fit> fits, UniformRandomProvider random) {
    this.condition = condition;
    this.inputs = inputs;
    this.fits = fits;
    int d = inputs.variables().size();
    scouts = new ShiftedSobol(1, SCOUTS, d, random);
    typical = predictAll(inputs.fromStandardNormal(new double[d]));
    BitSet found = findUsed();
    undetected = found.isEmpty();
    used = (undetected ? IntStream.range(0, fits.size()) : found.stream()).toArray();
  }

  /** Returns the condition as one on the inputs alone, if no use of a response has shown. */
  Optional<InputCondition> onInputs() {
    return undetected ? Optional.of(new InputCondition(condition, typical)) : Optional.empty();
  }

  /** Returns the surrogates on which the condition depends, so that only their faults count. */
  List<Fit> fits() {
    return Arrays.stream(used).mapToObj(fits::get).toList();
  }

  /** Returns 1, 0 or NaN at a point, for predicted responses. */
  double at(double[] physical) {
    return at(physical, k -> fits.get(used[k]).surrogate().mean(physical));
  }

  /** Returns 1, 0 or NaN at a point, for responses given in the order of {@link #fits()}. */
  double at(double[] physical, IntToDoubleFunction response) {
    double[] responses = typical.clone();
    for (int k = 0; k < used.length; k++) {
      responses[used[k]] = response.applyAsDouble(k);
    }
    double met = condition.indicator(physical, responses);
    return Double.isNaN(met) ? met : met == 0 ? 0 : 1;
  }

  /** Returns the direction of normal space that best parts failure from safety. */
  double[] direction(Monitor monitor) {
    List<Boolean> met =
        Parallel.map(SCOUTS, 1, monitor, i -> at(inputs.fromStandardNormal(scout(i))) == 1);
    double share = (double) Collections.frequency(met, true) / SCOUTS;
    if (share == 0 || share == 1) {
      return fits.get(used[0]).slope(inputs);
    }
    double[] direction = new double[inputs.variables().size()];
    for (int i = 0; i < SCOUTS; i++) {
      double[] z = scout(i);
      double pull = (met.get(i) ? 1 : 0) - share;
      Arrays.setAll(direction, v -> direction[v] + pull * z[v]);
    }
    return direction;
  }

  /**
   * A condition does not say which responses it reads, so each is replaced in turn. Formulas pass
   * NaN on, and a host's own comparison shows at the extremes, or at a run that meets it.
   */
  private BitSet findUsed() {
    var found = new BitSet();
    for (int i = 0; i < TESTED_POINTS && found.cardinality() < fits.size(); i++) {
      double[] physical = inputs.fromStandardNormal(scout(i));
      markUsed(physical, predictAll(physical), found);
    }
    Successes runs = fits.get(0).runs();
    for (int i = 0; i < runs.size() && found.cardinality() < fits.size(); i++) {
      markUsed(runs.inputs(i), runs.responses(i), found);
    }
    return found;
  }

  private void markUsed(double[] physical, double[] responses, BitSet found) {
    double before = condition.indicator(physical, responses);
    for (int r = 0; r < responses.length; r++) {
      double kept = responses[r];
      for (double other : new double[] {Double.NaN, 1e300, -1e300, typical[r]}) {
        responses[r] = other;
        if (Double.compare(condition.indicator(physical, responses), before) != 0) {
          found.set(r);
        }
      }
      responses[r] = kept;
    }
  }

  private double[] predictAll(double[] physical) {
    return fits.stream().mapToDouble(fit -> fit.surrogate().mean(physical)).toArray();
  }

  /** Scouts spread far in every direction, so that some meet even a rare condition. */
  private double[] scout(int index) {
    return Arrays.stream(scouts.point(index)).map(z -> Population.STRETCH * z).toArray();
  }
}
