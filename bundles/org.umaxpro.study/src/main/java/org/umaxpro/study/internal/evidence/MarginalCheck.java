package org.umaxpro.study.internal.evidence;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.evidence.InputCheck.Finding;

/**
 * Tests one column against its variable's distribution. If that is right, the normal scores
 * &Phi;<sup>-1</sup>(F(x)) are standard normal, so that their extreme, their mean and their
 * variance have exact tests. Kolmogorov's distance, with the bound of Dvoretzky, Kiefer and
 * Wolfowitz, catches other shapes. The counts of levels are binomial.
 */
final class MarginalCheck {
  private static final int TESTS = 4;

  /** Where a double's probabilities run out. */
  private static final double FARTHEST = 38;

  private final Variable variable;
  private final Marginal marginal;
  private final double[] sorted;
  private final int n;
  private final double level;

  MarginalCheck(Variable variable, double[] values, double level) {
    this.variable = variable;
    this.marginal = variable.marginal();
    this.sorted = DoubleStream.of(values).sorted().toArray();
    this.n = values.length;
    this.level = level;
  }

  Optional<Finding> finding() {
    return marginal.factor().isDiscrete() ? ofLevels() : ofContinuous();
  }

  private Optional<Finding> ofLevels() {
    List<Double> levels = marginal.factor().values();
    int[] counts = new int[levels.size()];
    for (double value : sorted) {
      int at = Collections.binarySearch(levels, value);
      int above = Math.min(at < 0 ? -at - 1 : at, counts.length - 1);
      counts[
          above > 0 && value - levels.get(above - 1) < levels.get(above) - value
              ? above - 1
              : above]++;
    }
    for (int k = 0; k < counts.length; k++) {
      double value = levels.get(k);
      var count = BinomialDistribution.of(n, Math.min(1, marginal.density(value)));
      double tail =
          Math.min(
              count.cumulativeProbability(counts[k]), count.survivalProbability(counts[k] - 1));
      if (2 * tail < level / counts.length) {
        return Optional.of(
            new Finding(
                variable.name()
                    + " is "
                    + variable.label(value).orElse(Figures.of(value))
                    + " in "
                    + counts[k]
                    + " of "
                    + n
                    + " rows, where about "
                    + Math.round(count.getMean())
                    + " are expected.",
                IntStream.of(counts).allMatch(seen -> seen > 0)));
      }
    }
    return Optional.empty();
  }

  private Optional<Finding> ofContinuous() {
    double[] scores = DoubleStream.of(sorted).map(this::score).toArray();
    double each = level / TESTS;
    double mean = mean(scores);
    double squares = squares(scores);
    int farthest = -scores[0] > scores[n - 1] ? 0 : n - 1;
    boolean outlier = n * twoSided(scores[farthest]) < each;
    // The run next to the farthest tells a slip in one cell from a fault of the whole column.
    if (outlier && n > 2 && n * twoSided(scores[farthest == 0 ? 1 : n - 2]) > 0.05) {
      return found(
          "is "
              + Figures.of(sorted[farthest])
              + " in one row, which its distribution all but never gives");
    }
    if (twoSided(mean * Math.sqrt(n)) < each) {
      return found(unitError().orElse("lies too " + (mean > 0 ? "high" : "low")) + moments());
    }
    if (n > 1) {
      var variance = ChiSquaredDistribution.of(n - 1);
      if (2
              * Math.min(
                  variance.cumulativeProbability(squares), variance.survivalProbability(squares))
          < each) {
        return found("scatters too " + (squares > n - 1 ? "widely" : "little") + moments());
      }
    }
    double distance = kolmogorovDistance();
    return outlier || 2 * Math.exp(-2 * n * distance * distance) < each
        ? found("has another shape than its distribution" + moments())
        : Optional.empty();
  }

  private Optional<Finding> found(String how) {
    // A true sample would reach this far into each tail in 19 cases of 20.
    double tail = Math.min(0.25, 3.0 / n);
    boolean spans = marginal.cdf(sorted[0]) <= tail && marginal.survival(sorted[n - 1]) <= tail;
    boolean inside = DoubleStream.of(sorted).anyMatch(x -> Math.abs(marginal.cdf(x) - 0.5) < 0.45);
    return Optional.of(new Finding(variable.name() + " " + how + ".", spans && inside));
  }

  private Optional<String> unitError() {
    double ratio = sorted[n / 2] / marginal.quantile(0.5);
    double power = Math.rint(Math.log10(ratio));
    double rescaled = sorted[n / 2] / Math.pow(10, power);
    return power != 0 && Double.isFinite(power) && Math.abs(score(rescaled)) < 2
        ? Optional.of(
            "is about "
                + Figures.of(Math.pow(10, Math.abs(power)))
                + " times too "
                + (power > 0 ? "large" : "small")
                + ", as if in another unit"
                + (variable.unit().isEmpty() ? "" : " than " + variable.unit()))
        : Optional.empty();
  }

  private String moments() {
    return ": it has mean "
        + Figures.of(mean(sorted), 3)
        + " and std "
        + Figures.of(Math.sqrt(squares(sorted) / Math.max(1, n - 1)), 3)
        + ", against "
        + Figures.of(marginal.mean(), 3)
        + " and "
        + Figures.of(marginal.std(), 3)
        + " in the study";
  }

  /** A value on a bound of the distribution was most likely rounded to it. */
  private double score(double x) {
    double below = marginal.cdf(x);
    double tail = below < 0.5 ? below : marginal.survival(x);
    if (x == marginal.quantile(0) || x == marginal.quantile(1)) {
      tail = 0.5 / n;
    }
    double score = Math.max(-FARTHEST, StandardNormal.quantile(tail));
    return below < 0.5 ? score : -score;
  }

  private double kolmogorovDistance() {
    return IntStream.range(0, n)
            .mapToDouble(i -> Math.abs(marginal.cdf(sorted[i]) - (i + 0.5) / n))
            .max()
            .orElseThrow()
        + 0.5 / n;
  }

  private static double twoSided(double z) {
    return 2 * StandardNormal.cdf(-Math.abs(z));
  }

  private static double mean(double[] values) {
    return DoubleStream.of(values).average().orElseThrow();
  }

  private static double squares(double[] values) {
    double mean = mean(values);
    return DoubleStream.of(values).map(x -> (x - mean) * (x - mean)).sum();
  }
}
