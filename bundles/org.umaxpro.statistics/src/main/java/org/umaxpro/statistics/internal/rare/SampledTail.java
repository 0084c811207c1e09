package org.umaxpro.statistics.internal.rare;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.TailIntegral;

/** The result of an integration. */
record SampledTail(Band estimate, Band doubt, double precision, List<Particle> particles)
    implements TailIntegral {
  /** The weights are skewed: 1.96 standard errors covered 93% of the tests' problems. */
  private static final double Z = 2.3;

  static SampledTail ofProbability(WeightedSample sample) {
    WeightedSample.Mass sure = sample.below(Band::high, 0);
    WeightedSample.Mass predicted = sample.below(Band::value, 0);
    WeightedSample.Mass possible = sample.below(Band::low, 0);
    double value = Math.min(1, predicted.value());
    // The two errors are independent, so they add in squares.
    double below = StrictMath.hypot(predicted.value() - sure.value(), Z * sure.error());
    double above = StrictMath.hypot(possible.value() - predicted.value(), Z * possible.error());
    double high = possible.value() > 0 ? Math.min(1, value + above) : RegionSearch.RESOLUTION;
    return new SampledTail(
        new Band(Math.max(0, value - below), value, high),
        new Band(Math.min(1, sure.value()), value, Math.min(1, possible.value())),
        sample.precision(0),
        List.copyOf(sample.particles(0)));
  }

  static SampledTail ofQuantile(WeightedSample sample, double probability) {
    DoubleUnaryOperator quantiles = sample.quantiles(Band::value);
    double value = quantiles.applyAsDouble(probability);
    double low = sample.quantiles(Band::low).applyAsDouble(probability);
    double high = sample.quantiles(Band::high).applyAsDouble(probability);
    double precision = sample.precision(Math.nextUp(value));
    double slack = Z * precision * probability;
    double below =
        StrictMath.hypot(value - low, value - quantiles.applyAsDouble(probability - slack));
    double above =
        StrictMath.hypot(high - value, quantiles.applyAsDouble(probability + slack) - value);
    return new SampledTail(
        new Band(value - below, value, value + above),
        new Band(low, value, high),
        precision,
        List.copyOf(sample.particles(value)));
  }

  /** Turns the probability of being safe into that of failure, whose own particles are given. */
  SampledTail complement(List<Particle> failing) {
    Band rest = estimate.times(-1).plus(1);
    double error = estimate.value() > 0 ? precision * estimate.value() / rest.value() : 0;
    return new SampledTail(rest, doubt.times(-1).plus(1), error, failing);
  }
}
