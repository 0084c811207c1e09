package org.umaxpro.input.internal.marginal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.internal.normal.StandardNormal;

/**
 * A continuous distribution function and its inverse. Each tail has its own pair of methods,
 * because a double near 1 cannot hold the probability of the upper one.
 */
public interface Curve {
  /** Returns the derivative of {@link #cdf}. */
  double density(double x);

  /** Returns P(X &le; x). */
  double cdf(double x);

  /** Returns P(X &gt; x). */
  double survival(double x);

  /** Inverts {@link #cdf}. */
  double quantile(double p);

  /** Inverts {@link #survival}. */
  double inverseSurvival(double p);

  /** Returns the value that has the same rank as a standard normal one. */
  default double fromNormal(double z) {
    return z <= 0 ? quantile(StandardNormal.cdf(z)) : inverseSurvival(StandardNormal.cdf(-z));
  }

  /** Inverts {@link #fromNormal}. */
  default double toNormal(double x) {
    double below = cdf(x);
    return below <= 0.5 ? StandardNormal.quantile(below) : -StandardNormal.quantile(survival(x));
  }

  /**
   * Returns the curve of {@code forward(X)}, for an increasing function, its inverse and the slope
   * of that.
   */
  default Curve map(
      DoubleUnaryOperator forward, DoubleUnaryOperator inverse, DoubleUnaryOperator slope) {
    return new MappedCurve(this, forward, inverse, slope);
  }

  /** Returns the curve of {@code location + scale X}, for a positive scale. */
  default Curve affine(double location, double scale) {
    return map(x -> location + scale * x, y -> (y - location) / scale, y -> 1 / scale);
  }

  /** Returns the curve of {@code scale exp(X)}, for a positive scale. */
  default Curve exponential(double scale) {
    return map(
        x -> scale * StrictMath.exp(x), y -> StrictMath.log(Math.max(0, y) / scale), y -> 1 / y);
  }

  /** Returns the curve of {@code -X}. */
  default Curve mirrored() {
    return new FunctionCurve(
        x -> density(-x),
        x -> survival(-x),
        x -> cdf(-x),
        p -> -inverseSurvival(p),
        p -> -quantile(p));
  }

  /** Returns the same curve with a fast inverse, for a smooth one that needs a root search. */
  default Curve tabulated() {
    return new TabulatedCurve(this);
  }

  /** Returns the standard normal curve. */
  static Curve normal() {
    return new NormalCurve();
  }

  /** Returns the curve of five functions. */
  static Curve of(
      DoubleUnaryOperator density,
      DoubleUnaryOperator cdf,
      DoubleUnaryOperator survival,
      DoubleUnaryOperator quantile,
      DoubleUnaryOperator inverseSurvival) {
    return new FunctionCurve(density, cdf, survival, quantile, inverseSurvival);
  }

  /** Returns the curve of a distribution from Commons Statistics. */
  static Curve of(ContinuousDistribution distribution) {
    return of(
        distribution::density,
        distribution::cumulativeProbability,
        distribution::survivalProbability,
        distribution::inverseCumulativeProbability,
        distribution::inverseSurvivalProbability);
  }

  /** Returns the curve of any continuous marginal, ours or a third party's. */
  static Curve of(Marginal marginal) {
    return marginal instanceof ContinuousMarginal ours
        ? ours.curve()
        : of(
            marginal::density,
            marginal::cdf,
            marginal::survival,
            marginal::quantile,
            marginal::inverseSurvival);
  }
}
