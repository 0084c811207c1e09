package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Guard;
import org.umaxpro.statistics.internal.integral.Population;
import org.umaxpro.statistics.internal.integral.ShiftedSobol;

/**
 * Finds the responses that a condition reads, so that only their surrogates' faults count against
 * it. A host's function may not have declared them, and is then tried out.
 */
final class Readings {
  private static final int SCOUTS = 4096;
  private static final int VARIED = 128;

  private final LimitState state;
  private final BitSet found = new BitSet();

  private Readings(LimitState state) {
    this.state = state;
  }

  /** Returns their indices. */
  static int[] of(
      LimitState state, Successes runs, InputModel inputs, UniformRandomProvider random) {
    int count = runs.runs().responseNames().size();
    if (state.declaresResponses()) {
      return state.responses(count);
    }
    var readings = new Readings(state);
    var scouts = new ShiftedSobol(1, SCOUTS, inputs.variables().size(), random);
    IntFunction<double[]> wide =
        i ->
            inputs.fromStandardNormal(
                Arrays.stream(scouts.point(i)).map(z -> Population.STRETCH * z).toArray());
    for (int i = 0; i < runs.size(); i++) {
      readings.vary(runs.inputs(i), runs.responses(i));
      if (i < VARIED) {
        readings.vary(wide.apply(i), runs.responses(i));
      }
    }
    if (!readings.found.isEmpty()) {
      return readings.found.stream().toArray();
    }
    boolean readsNone =
        IntStream.range(0, SCOUTS)
            .allMatch(i -> readings.ignores(wide.apply(i), runs.responses(0)));
    return IntStream.range(0, readsNone ? 0 : count).toArray();
  }

  /** Arithmetic passes NaN on, and a comparison shows at the extremes. */
  private void vary(double[] physical, double[] responses) {
    double before = margin(physical, responses);
    for (int r = found.nextClearBit(0); r < responses.length; r = found.nextClearBit(r + 1)) {
      double[] varied = responses.clone();
      for (double other : new double[] {Double.NaN, 1e300, -1e300}) {
        varied[r] = other;
        found.set(r, found.get(r) || Double.compare(margin(physical, varied), before) != 0);
      }
    }
  }

  /** Other values may all miss a narrow band. Given no responses at all, any reading throws. */
  @SuppressWarnings("NullAway")
  private boolean ignores(double[] physical, double[] responses) {
    double without = Guard.orNaN(() -> state.margin(physical, null));
    return Double.compare(without, margin(physical, responses)) == 0;
  }

  private double margin(double[] physical, double[] responses) {
    return Guard.orNaN(() -> state.margin(physical, responses));
  }
}
