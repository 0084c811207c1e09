package org.umaxpro.input.internal.marginal;

/** A curve restricted to an interval, which may lie far out in either tail of its parent. */
final class TruncatedCurve implements Curve {
  private final Curve parent;
  private final double lower;
  private final double upper;
  private final double cutBelow;
  private final double cutAbove;
  private final double keptAboveLower;
  private final double keptBelowUpper;
  private final double mass;

  /** The bounds lie within the parent's own. */
  TruncatedCurve(Curve parent, double lower, double upper) {
    this.parent = parent;
    this.lower = lower;
    this.upper = upper;
    cutBelow = Double.isInfinite(lower) ? 0 : parent.cdf(lower);
    cutAbove = Double.isInfinite(upper) ? 0 : parent.survival(upper);
    keptAboveLower = Double.isInfinite(lower) ? 1 : parent.survival(lower);
    keptBelowUpper = Double.isInfinite(upper) ? 1 : parent.cdf(upper);
    mass = cutBelow < 0.5 ? keptBelowUpper - cutBelow : keptAboveLower - cutAbove;
  }

  /** Returns whether the parent's probabilities resolve the interval to about seven digits. */
  boolean isResolved() {
    return mass > Math.max(1e-200, 1e-9 * Math.min(keptBelowUpper, keptAboveLower));
  }

  @Override
  public double density(double x) {
    return x < lower || x > upper ? 0 : parent.density(x) / mass;
  }

  @Override
  public double cdf(double x) {
    if (x <= lower || x >= upper) {
      return x <= lower ? 0 : 1;
    }
    return share(cutBelow < 0.5 ? parent.cdf(x) - cutBelow : keptAboveLower - parent.survival(x));
  }

  @Override
  public double survival(double x) {
    if (x <= lower || x >= upper) {
      return x <= lower ? 1 : 0;
    }
    return share(cutAbove < 0.5 ? parent.survival(x) - cutAbove : keptBelowUpper - parent.cdf(x));
  }

  @Override
  public double quantile(double p) {
    return invert(p, 1 - p);
  }

  @Override
  public double inverseSurvival(double p) {
    return invert(1 - p, p);
  }

  private double invert(double below, double above) {
    if (below == 0 || above == 0) {
      return below == 0 ? lower : upper;
    }
    double p = cutBelow + below * mass;
    double x = p <= 0.5 ? parent.quantile(p) : parent.inverseSurvival(cutAbove + above * mass);
    return Math.max(lower, Math.min(upper, x));
  }

  private double share(double probability) {
    return Math.max(0, Math.min(1, probability / mass));
  }
}
