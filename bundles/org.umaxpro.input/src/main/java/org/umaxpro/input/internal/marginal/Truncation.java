package org.umaxpro.input.internal.marginal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.internal.text.Figures;

/** Restricts any continuous marginal to an interval. */
public final class Truncation {
  private Truncation() {}

  /** Returns the restricted marginal. It keeps the family, and adds the bounds as parameters. */
  public static Marginal of(Marginal parent, double lower, double upper) {
    if (parent.factor().isDiscrete()) {
      throw new InvalidInputException(
          "only a continuous distribution can be truncated; list fewer levels instead");
    }
    String interval = "from " + Figures.of(lower, 15) + " to " + Figures.of(upper, 15);
    if (!(lower < upper)) {
      throw new InvalidInputException(
          "the truncation runs " + interval + ", but its min must be below its max");
    }
    double least = parent.quantile(0);
    double greatest = parent.quantile(1);
    if (lower <= least && upper >= greatest) {
      return parent;
    }
    var curve =
        new TruncatedCurve(Curve.of(parent), Math.max(lower, least), Math.min(upper, greatest));
    if (!curve.isResolved()) {
      throw new InvalidInputException(
          "the interval "
              + interval
              + " holds no probability, or too little to compute with: 99.8% of this "
              + parent.family()
              + " distribution lies from "
              + Figures.of(parent.quantile(0.001))
              + " to "
              + Figures.of(parent.inverseSurvival(0.001))
              + ". Widen the interval, and check its unit");
    }
    Map<String, Double> parameters = new LinkedHashMap<>(parent.parameters());
    if (lower > least) {
      parameters.put("truncate_min", lower);
    }
    if (upper < greatest) {
      parameters.put("truncate_max", upper);
    }
    // A tail that makes the parent's moments infinite does so still, unless it is cut off.
    boolean open = Double.isInfinite(curve.quantile(0)) || Double.isInfinite(curve.quantile(1));
    NormalGrid grid = NormalGrid.of(curve);
    return new ContinuousMarginal(
        parent.family(),
        parameters,
        open && !Double.isFinite(parent.mean()) ? parent.mean() : grid.mean(),
        open && !Double.isFinite(parent.std()) ? parent.std() : grid.std(),
        curve,
        parent.measurements());
  }
}
