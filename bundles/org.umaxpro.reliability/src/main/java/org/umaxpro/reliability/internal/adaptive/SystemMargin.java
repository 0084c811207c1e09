package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.input.InputModel;

/**
 * The margin of a limit state over standard normal space, from what is known of each mode. The
 * noise of each noisy surrogate is one more variable, after the inputs; a point without it gets no
 * noise.
 */
record SystemMargin(InputModel inputs, LimitState state, List<ModeFit> modes)
    implements RareEventIntegrator.Integrand {
  /** Returns the number of inputs and noises. */
  int dimension() {
    return inputs.variables().size() + (int) fits().stream().filter(Fit::isNoisy).count();
  }

  List<Fit> fits() {
    return modes.stream().flatMap(mode -> mode.fits().stream()).distinct().toList();
  }

  boolean isExact() {
    return fits().isEmpty();
  }

  @Override
  public Band[] at(double[][] points) {
    return atDoubting(points, fit -> true);
  }

  /** Returns the margins as if all surrogates but some were exact. */
  Band[] atDoubting(double[][] points, Predicate<Fit> doubted) {
    Band[][] byMode = byMode(points, doubted);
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

  /** Returns for each point the predicted margin of each mode. */
  double[][] modesAt(double[][] points) {
    Band[][] byMode = byMode(points, fit -> true);
    double[][] margins = new double[points.length][];
    Arrays.setAll(margins, j -> column(byMode, j, Band::value));
    return margins;
  }

  /** Returns the true margin of one mode in a run, on the scale of the predictions. */
  double modeOf(Run run, int mode) {
    return run.margin(state.modes().get(mode)) / modes.get(mode).size();
  }

  /** Returns the mode whose margin is that of the whole. */
  int deciding(double[] margins) {
    double whole = state.combine(margins);
    return IntStream.range(0, margins.length)
        .filter(k -> margins[k] == whole)
        .findFirst()
        .orElse(0);
  }

  private Band[][] byMode(double[][] points, Predicate<Fit> doubted) {
    double[][] physical = new double[points.length][];
    Arrays.setAll(physical, j -> Points.physical(inputs, points[j]));
    Map<Fit, Band[]> predicted = new HashMap<>();
    int coordinate = inputs.variables().size();
    for (Fit fit : fits()) {
      double[] noise = new double[points.length];
      if (fit.isNoisy()) {
        int own = coordinate++;
        Arrays.setAll(noise, j -> own < points[j].length ? points[j][own] : 0);
      }
      Band[] bands = fit.at(physical, noise);
      if (!doubted.test(fit)) {
        Arrays.setAll(bands, j -> Band.exactly(bands[j].value()));
      }
      predicted.put(fit, bands);
    }
    return modes.stream().map(mode -> ofMode(mode, physical, predicted)).toArray(Band[][]::new);
  }

  private static Band[] ofMode(ModeFit mode, double[][] physical, Map<Fit, Band[]> predicted) {
    Band[][] byFit = mode.fits().stream().map(predicted::get).toArray(Band[][]::new);
    Band[] here = new Band[byFit.length];
    Band[] bands = new Band[physical.length];
    for (int j = 0; j < bands.length; j++) {
      for (int k = 0; k < here.length; k++) {
        here[k] = byFit[k][j];
      }
      bands[j] = mode.at(physical[j], here);
    }
    return bands;
  }

  private static double[] column(Band[][] byMode, int point, ToDoubleFunction<Band> part) {
    double[] margins = new double[byMode.length];
    for (int k = 0; k < margins.length; k++) {
      margins[k] = part.applyAsDouble(byMode[k][point]);
    }
    return margins;
  }
}
