package org.umaxpro.statistics.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.CurveAnalyzer;

/** Describes curves point by point, a stretch of the axis at a time, so that memory is bounded. */
@Component
public final class PointwiseCurveAnalyzer implements CurveAnalyzer {
  private static final int MOST_VALUES = 12_000_000;

  private final int mostValues;

  /** Creates the service. */
  public PointwiseCurveAnalyzer() {
    this(MOST_VALUES);
  }

  PointwiseCurveAnalyzer(int mostValues) {
    this.mostValues = mostValues;
  }

  @Override
  public CurveBands describe(Iterable<Curve> curves, List<Double> percents, Monitor monitor) {
    List<Double> checked = Analysis.defaults().withPercentiles(percents).percentiles();
    var axis = new CommonAxis();
    for (Curve curve : curves) {
      monitor.checkCancelled();
      axis.add(curve);
    }
    double[] x = axis.points();
    var bands = new Bands(axis, x, checked);
    int stretch = Math.max(1, mostValues / Math.max(1, axis.curves()));
    double[][] values = new double[Math.min(stretch, x.length)][axis.curves()];
    for (int from = 0; from < x.length; from += stretch) {
      int count = Math.min(stretch, x.length - from);
      int run = 0;
      for (Curve curve : curves) {
        monitor.checkCancelled();
        double[] y = axis.isIdentical() ? curve.y() : interpolate(curve, x);
        for (int i = 0; i < count; i++) {
          values[i][run] = y[from + i];
        }
        run++;
      }
      for (int i = 0; i < count; i++) {
        bands.set(from + i, values[i]);
      }
    }
    return bands;
  }

  /** Does what {@link Curve#valueAt} does, for all of an ascending axis in one walk. */
  private static double[] interpolate(Curve curve, double[] axis) {
    double[] x = curve.x();
    double[] y = curve.y();
    double[] values = new double[axis.length];
    // The walk has passed the points strictly between these two.
    int above = (int) Arrays.stream(axis).filter(at -> at < x[0]).count();
    int below = above - 1;
    for (int i = 0; i < x.length; i++) {
      for (; above < axis.length && axis[above] <= x[i]; above++) {
        values[above] = onSegment(x, y, i, axis[above]);
      }
      for (; below >= 0 && axis[below] >= x[i]; below--) {
        values[below] = onSegment(x, y, i, axis[below]);
      }
    }
    return values;
  }

  private static double onSegment(double[] x, double[] y, int end, double at) {
    return at == x[end]
        ? y[end]
        : y[end - 1] + (at - x[end - 1]) / (x[end] - x[end - 1]) * (y[end] - y[end - 1]);
  }
}
