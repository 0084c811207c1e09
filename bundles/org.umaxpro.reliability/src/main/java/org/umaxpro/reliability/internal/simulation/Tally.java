package org.umaxpro.reliability.internal.simulation;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The mean of independent contributions to a probability, most of which are 0, with its 95%
 * interval. They are skewed, so this is the gamma interval of Fay and Feuer (1997) for a weighted
 * sum of counts, whose upper end allows for one more of the largest. For plain counts it is exact.
 */
final class Tally {
  private static final double TAIL = 0.025;

  private double draws;
  private double drawSquares;
  private double sum;
  private double squares;
  private double largest;
  private boolean plain = true;

  /** Counts draws, whatever they contribute. Some may be given more say than others. */
  void count(int number, double say) {
    draws += say * number;
    drawSquares += say * say * number;
    plain &= say == 1;
  }

  /** Adds what one of the draws contributes, times its say. */
  void add(double contribution) {
    sum += contribution;
    squares += contribution * contribution;
    largest = Math.max(largest, contribution);
    plain &= contribution == 1;
  }

  boolean isEmpty() {
    return sum == 0;
  }

  /** Returns the number of equal contributions that would be as informative as these. */
  double effectiveHits() {
    return isEmpty() ? 0 : sum * sum / squares;
  }

  /** Returns the estimate; NaN if nothing was drawn. */
  double value() {
    return Math.min(1, sum / draws);
  }

  double low() {
    if (isEmpty()) {
      return 0;
    }
    return plain
        ? BetaDistribution.of(sum, draws - sum + 1).inverseCumulativeProbability(TAIL)
        : Math.min(value(), gamma(sum, variance(), TAIL));
  }

  /** Returns 1 if weighted draws gave nothing, since their weights are then unknown. */
  double high() {
    if (plain && sum < draws) {
      return BetaDistribution.of(sum + 1, draws - sum).inverseCumulativeProbability(1 - TAIL);
    }
    return plain || isEmpty() ? 1 : gamma(sum + largest, variance() + largest * largest, 1 - TAIL);
  }

  /** Returns the interval's half-width, relative to the estimate. */
  double halfWidth() {
    return isEmpty() ? Double.POSITIVE_INFINITY : (high() - low()) / 2 / value();
  }

  private double variance() {
    return Math.max(largest * largest, squares - sum * sum * drawSquares / (draws * draws));
  }

  private double gamma(double mean, double variance, double level) {
    double shape = mean * mean / variance;
    double quantile = GammaDistribution.of(shape, 1 / shape).inverseCumulativeProbability(level);
    return Math.min(1, quantile * mean / draws);
  }
}
