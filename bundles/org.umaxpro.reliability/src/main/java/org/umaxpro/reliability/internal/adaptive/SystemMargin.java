package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.input.InputModel;

/**
 * The margin of a limit state over standard normal space, from a surrogate of each mode. The noise
 * of each noisy mode is one more variable, after the inputs; a point without it gets no noise.
 */
record SystemMargin(InputModel inputs, LimitState state, List<ModeFit> modes)
    implements RareEventIntegrator.Integrand {
  /** Returns the number of inputs and noises. */
  int dimension() {
    return inputs.variables().size() + (int) modes.stream().filter(ModeFit::isNoisy).count();
  }

  boolean isExact() {
    return modes.stream().allMatch(mode -> mode.surrogate().isEmpty());
  }

  @Override
  public Band[] at(double[][] points) {
    Band[][] byMode = byMode(points);
    if (byMode.length == 1) {
      return byMode[0];
    }
    Band[] bands = new Band[points.length];
    Arrays.setAll(
        bands,
        j ->
            new Band(
                state.combine(column(byMode, j, Band::low)),
                state.combine(column(byMode, j, Band::value)),
                state.combine(column(byMode, j, Band::high))));
    return bands;
  }

  /** Returns a row of margins for each mode. */
  Band[][] byMode(double[][] points) {
    double[][] physical = new double[points.length][];
    Arrays.setAll(physical, j -> Points.physical(inputs, points[j]));
    Band[][] bands = new Band[modes.size()][];
    int coordinate = inputs.variables().size();
    for (int k = 0; k < bands.length; k++) {
      double[] noise = new double[points.length];
      if (modes.get(k).isNoisy()) {
        int own = coordinate++;
        Arrays.setAll(noise, j -> own < points[j].length ? points[j][own] : 0);
      }
      bands[k] = modes.get(k).at(physical, noise);
    }
    return bands;
  }

  /** Returns the predicted margin of each mode at one point. */
  double[] modesAt(double[] point) {
    return column(byMode(new double[][] {point}), 0, Band::value);
  }

  /** Returns the true margin of each mode in a successful run, on the scale of the predictions. */
  double[] modesOf(Run run) {
    List<LimitState> states = state.modes();
    double[] margins = new double[modes.size()];
    Arrays.setAll(margins, k -> run.margin(states.get(k)) / modes.get(k).size());
    return margins;
  }

  /** Returns the mode whose margin is that of the whole. */
  int deciding(double[] margins) {
    double whole = state.combine(margins);
    return IntStream.range(0, margins.length)
        .filter(k -> margins[k] == whole)
        .findFirst()
        .orElse(0);
  }

  static double[] column(Band[][] byMode, int point, ToDoubleFunction<Band> part) {
    double[] margins = new double[byMode.length];
    for (int k = 0; k < margins.length; k++) {
      margins[k] = part.applyAsDouble(byMode[k][point]);
    }
    return margins;
  }
}
