package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.LimitState;

/** What is known of one mode's margin, divided by its size so that modes can be compared. */
sealed interface ModeFit {
  /** Returns the surrogates that it rests on; none for a mode on the inputs alone. */
  List<Fit> fits();

  double size();

  /** Returns the margin at a point, given the prediction of each of the fits. */
  Band at(double[] physical, Band[] predicted);

  /** Evaluates a mode on values that no run gave, which a host's own checks may refuse. */
  static double margin(LimitState mode, double[] physical, double[] responses) {
    try {
      return mode.margin(physical, responses);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return Double.NaN; // Undefined, so it counts in the interval's upper end.
    }
  }

  /** A surrogate of the margin itself, which can be most careful near 0. */
  record Direct(List<Fit> fits, double size) implements ModeFit {
    @Override
    public Band at(double[] physical, Band[] predicted) {
      return predicted[0].times(1 / size);
    }
  }

  /**
   * The mode's own formula on a surrogate of each response that it reads. A strength and a stress
   * are each much simpler than their difference, and what the formula says need not be learned.
   *
   * @param read the index of each fit's response
   */
  record Composed(LimitState mode, List<Integer> read, int responses, List<Fit> fits, double size)
      implements ModeFit {
    @Override
    public Band at(double[] physical, Band[] predicted) {
      double[] y = new double[responses];
      Arrays.fill(y, Double.NaN);
      for (int k = 0; k < predicted.length; k++) {
        y[read.get(k)] = predicted[k].value();
      }
      double value = margin(mode, physical, y);
      double below = 0;
      double above = 0;
      for (int k = 0; k < predicted.length; k++) {
        double atLow = change(physical, y, read.get(k), predicted[k].low(), value);
        double atHigh = change(physical, y, read.get(k), predicted[k].high(), value);
        below += square(Math.min(0, Math.min(atLow, atHigh)));
        above += square(Math.max(0, Math.max(atLow, atHigh)));
      }
      return new Band(
          value / size - Math.sqrt(below), value / size, value / size + Math.sqrt(above));
    }

    private double change(double[] physical, double[] y, int response, double other, double from) {
      double own = y[response];
      y[response] = other;
      double change = (margin(mode, physical, y) - from) / size;
      y[response] = own;
      return Double.isNaN(change) ? 0 : change;
    }

    private static double square(double x) {
      return x * x;
    }
  }
}
