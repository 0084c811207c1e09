package org.umaxpro.statistics.internal.integral;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.statistics.internal.estimate.Guard;

/**
 * The margin of a limit state whose responses are a cheap function of the inputs. Each mode is
 * divided by its own spread, so that one in pascals does not hide one in metres from the search.
 */
public final class SystemMargin {
  private static final int SCOUTS = 64;

  private final LimitState whole;
  private final List<LimitState> modes;
  private final UnaryOperator<double[]> responses;
  private final UnaryOperator<double[]> doubts;
  private final int[][] reads;
  private final double[] spreads;

  /**
   * Measures the modes.
   *
   * @param responses maps the physical inputs to the responses
   * @param doubts maps them to how far off each response may be; to none if they are exact
   */
  public SystemMargin(
      LimitState whole,
      InputModel inputs,
      UnaryOperator<double[]> responses,
      UnaryOperator<double[]> doubts,
      UniformRandomProvider random) {
    this.whole = whole;
    this.modes = whole.modes();
    this.responses = responses;
    this.doubts = doubts;
    var scouts = new ShiftedSobol(1, SCOUTS, inputs.variables().size(), random);
    int count = responses.apply(inputs.fromStandardNormal(scouts.point(0))).length;
    reads = modes.stream().map(mode -> mode.responses(count)).toArray(int[][]::new);
    List<double[]> margins =
        IntStream.range(0, SCOUTS)
            .mapToObj(i -> inputs.fromStandardNormal(scouts.point(i)))
            .map(x -> ofModes(x, responses.apply(x)))
            .toList();
    spreads = IntStream.range(0, modes.size()).mapToDouble(m -> spread(margins, m)).toArray();
  }

  /** Returns the margin at physical inputs. */
  public double at(double[] physical) {
    return combine(ofModes(physical, responses.apply(physical)));
  }

  /** Returns the margin with how far the doubts of the responses, taken as independent, move it. */
  public Band band(double[] physical) {
    double[] values = responses.apply(physical);
    double[] margins = ofModes(physical, values);
    double[] off = doubts.apply(physical);
    double[] down = new double[margins.length];
    double[] up = new double[margins.length];
    for (int r = 0; r < off.length; r++) {
      if (off[r] > 0) {
        double[] lower = ofModes(physical, shifted(values, r, -off[r]));
        double[] higher = ofModes(physical, shifted(values, r, off[r]));
        Arrays.setAll(down, m -> grown(down[m], margins[m] - lower[m], margins[m] - higher[m]));
        Arrays.setAll(up, m -> grown(up[m], lower[m] - margins[m], higher[m] - margins[m]));
      }
    }
    Arrays.setAll(down, m -> margins[m] - down[m]);
    Arrays.setAll(up, m -> margins[m] + up[m]);
    return new Band(combine(down), combine(margins), combine(up));
  }

  private double[] ofModes(double[] physical, double[] values) {
    double[] margins = new double[modes.size()];
    for (int m = 0; m < margins.length; m++) {
      LimitState mode = modes.get(m);
      // A host's comparison would take a response that is NaN for a safe one.
      margins[m] =
          anyUnknown(values, reads[m])
              ? Double.NaN
              : Guard.orNaN(() -> mode.margin(physical, values));
    }
    return margins;
  }

  private static boolean anyUnknown(double[] values, int[] indices) {
    for (int index : indices) {
      if (Double.isNaN(values[index])) {
        return true;
      }
    }
    return false;
  }

  /** Scales the margins in place. One that is barely below 0 must not round up to it. */
  private double combine(double[] margins) {
    for (int m = 0; m < margins.length; m++) {
      double scaled = margins[m] / spreads[m];
      margins[m] = margins[m] < 0 ? Math.min(scaled, -Double.MIN_VALUE) : scaled;
    }
    return whole.combine(margins);
  }

  private static double[] shifted(double[] values, int index, double by) {
    double[] moved = values.clone();
    moved[index] += by;
    return moved;
  }

  /** Adds the larger of two changes in squares, if it is positive and known. */
  private static double grown(double soFar, double one, double other) {
    return StrictMath.hypot(soFar, Math.max(one > 0 ? one : 0, other > 0 ? other : 0));
  }

  private static double spread(List<double[]> margins, int mode) {
    double[] values =
        margins.stream().mapToDouble(all -> all[mode]).filter(Double::isFinite).toArray();
    double spread = values.length == 0 ? 0 : Scale.of(values).spread();
    return spread > 0 ? spread : 1;
  }
}
