package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.internal.scale.Scale;

/**
 * Something to estimate. It is always a lower tail: of a margin, or of a response or its negative.
 */
sealed interface Goal {
  LimitState state();

  /** Integrates a margin, or the same with more doubt. */
  TailIntegral integrate(
      Integration integration, RareEventIntegrator.Integrand margin, int dimension);

  /** Returns the margin at the boundary that matters. */
  double threshold(TailIntegral integral);

  /** Returns the probability beyond that boundary. */
  double probability(TailIntegral integral);

  /** Returns the half-width of an interval that a tolerance of 1 would allow. */
  double yardstick(TailIntegral integral, SystemMargin margin);

  /**
   * Widens an estimate for a region of which nothing is known.
   *
   * @param worst the integral whose bands reach to minus infinity there
   * @param mass the probability of that region
   */
  Band withUnknown(Band estimate, TailIntegral worst, double mass);

  /** How to integrate. */
  record Integration(
      RareEventIntegrator integrator, double precision, long seed, Monitor monitor) {}

  /** The probability of a failure condition. */
  record Failure(FailureCondition condition) implements Goal {
    /** Nearest runs outline a region only roughly: half-spaces came out up to a third too small. */
    private static final double UNDERSTATED = 1.5;

    @Override
    public LimitState state() {
      return condition.limitState();
    }

    @Override
    public TailIntegral integrate(
        Integration how, RareEventIntegrator.Integrand margin, int dimension) {
      return how.integrator()
          .probability(margin, dimension, how.precision(), how.seed(), how.monitor());
    }

    @Override
    public double threshold(TailIntegral integral) {
      return 0;
    }

    @Override
    public double probability(TailIntegral integral) {
      return integral.estimate().value();
    }

    @Override
    public double yardstick(TailIntegral integral, SystemMargin margin) {
      return probability(integral);
    }

    @Override
    public Band withUnknown(Band estimate, TailIntegral worst, double mass) {
      return new Band(
          estimate.low(), estimate.value(), Math.min(1, estimate.high() + UNDERSTATED * mass));
    }
  }

  /** A percentile of a response. */
  record Percentile(String response, double percent, LimitState state) implements Goal {
    private static final int SPREAD_POINTS = 512;

    /** An unknown region with less of the tail's probability moves it less than sampling does. */
    private static final double NEGLIGIBLE = 0.01;

    static Percentile of(String response, int index, double percent) {
      double sign = signOf(percent);
      return new Percentile(
          response, percent, LimitState.mode(response, (x, y) -> sign * y[index]).reading(index));
    }

    /** Returns what turns the margin into the response. */
    double sign() {
      return signOf(percent);
    }

    private static double signOf(double percent) {
      return percent > 50 ? -1 : 1;
    }

    @Override
    public TailIntegral integrate(
        Integration how, RareEventIntegrator.Integrand margin, int dimension) {
      return how.integrator()
          .quantile(margin, tail(), dimension, how.precision(), how.seed(), how.monitor());
    }

    @Override
    public double threshold(TailIntegral integral) {
      return integral.estimate().value();
    }

    @Override
    public double probability(TailIntegral integral) {
      return tail();
    }

    /** A tenth of the standard deviation, or more far out in a long tail. */
    @Override
    public double yardstick(TailIntegral integral, SystemMargin margin) {
      Band[] typical = margin.at(Points.normal(SPREAD_POINTS, margin.dimension(), 0));
      Scale scale = Scale.of(Arrays.stream(typical).mapToDouble(Band::value).toArray());
      return Math.max(scale.spread(), Math.abs(threshold(integral) - scale.centre()) / 5) / 10;
    }

    @Override
    public Band withUnknown(Band estimate, TailIntegral worst, double mass) {
      double reach = mass < NEGLIGIBLE * tail() ? 0 : worst.doubt().value() - worst.doubt().low();
      return new Band(
          Math.min(estimate.low(), estimate.value() - reach), estimate.value(), estimate.high());
    }

    private double tail() {
      return Math.min(percent, 100 - percent) / 100;
    }
  }
}
