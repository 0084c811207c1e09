package org.umaxpro.study.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.study.internal.evidence.InputCheck.Finding;

/**
 * Tests how columns depend on each other. It uses the normal scores of their ranks (van der
 * Waerden's), so a wrong unit or spread does not disturb it. Correlations are compared by Fisher's
 * z. Of columns that should be independent, it also correlates the distances from their middles,
 * which shows curves and rings, and regresses each on those before it, which shows sums.
 */
final class DependenceCheck {
  /** Below this, even rows in perfect order are no rare event. */
  private static final int FEWEST_ROWS = 10;

  /** Limits rows &times; columns², and so the time, to about a second. */
  private static final double MOST_WORK = 4e8;

  /** A surrogate needs runs at least half as widely spread as the inputs, in every direction. */
  private static final double LEAST_VARIANCE = 0.25;

  private final List<Variable> variables;
  private final double[][] declared;
  private final int n;
  private final double[][] scores;
  private final double[][] distances;
  private final double level;

  private DependenceCheck(InputModel inputs, List<double[]> rows, double level) {
    this.variables = inputs.variables();
    this.declared = inputs.gaussianCorrelation();
    this.n = rows.size();
    this.level = level;
    this.scores = new double[variables.size()][];
    this.distances = new double[variables.size()][];
    for (int v = 0; v < scores.length; v++) {
      double[] column = InputCheck.column(rows, v);
      scores[v] = normalScores(column);
      // Two levels are equally far from their middle but for their counts.
      distances[v] =
          isDiscrete(v)
              ? new double[n]
              : normalScores(DoubleStream.of(scores[v]).map(Math::abs).toArray());
    }
  }

  /** Tests rows that are in random order, with a chance of {@code level} of a false finding. */
  static List<Finding> findings(InputModel inputs, List<double[]> rows, double level) {
    double d = inputs.variables().size();
    int used = (int) Math.min(rows.size(), MOST_WORK / (d * d));
    if (used < FEWEST_ROWS) {
      return List.of();
    }
    var check = new DependenceCheck(inputs, rows.subList(0, used), level);
    List<Finding> found = new ArrayList<>();
    for (int j = 1; j < d; j++) {
      for (int i = 0; i < j; i++) {
        check.ofPair(i, j).ifPresent(found::add);
      }
    }
    return found.isEmpty() ? check.ofSums().stream().toList() : found;
  }

  private Optional<Finding> ofPair(int i, int j) {
    double rho = declared[i][j];
    // Ties weaken a correlation by an amount that depends on the levels.
    if (rho != 0 && (isDiscrete(i) || isDiscrete(j))) {
      return Optional.empty();
    }
    double each = level / 3 / (variables.size() * (variables.size() - 1) / 2.0);
    String pair = variables.get(i).name() + " and " + variables.get(j).name();
    double r = Vectors.dot(scores[i], scores[j]);
    if (differs(r, rho, each)) {
      boolean covered =
          (1 - r) / (1 - rho) >= LEAST_VARIANCE && (1 + r) / (1 + rho) >= LEAST_VARIANCE;
      return Optional.of(
          new Finding(
              pair
                  + " have a correlation of "
                  + Figures.of(r, 2)
                  + ", but "
                  + (rho == 0 ? "are independent" : Figures.of(rho, 2))
                  + " in the study.",
              covered));
    }
    boolean curved =
        rho == 0
            && DoubleStream.of(
                    Vectors.dot(scores[i], distances[j]),
                    Vectors.dot(distances[i], scores[j]),
                    Vectors.dot(distances[i], distances[j]))
                .anyMatch(other -> differs(other, 0, each / 3));
    return curved
        ? Optional.of(
            new Finding(
                pair + " depend on each other along a curve, but are independent in the study.",
                false))
        : Optional.empty();
  }

  private boolean differs(double r, double rho, double level) {
    // Ranks in perfect order show only that the scatter is below the distance between two of them.
    double most = 1 - 1.0 / (n * (double) n);
    double seen = Math.max(-most, Math.min(most, r));
    // Ranks also blur a strong correlation, by up to about this much of the variance.
    boolean blurred = Math.abs(seen) < Math.abs(rho) && Math.abs(rho - seen) < 3.0 / n;
    // With Fisher's n - 3, ranks of 8 to 12 rows gave up to eight times the false alarms intended.
    double z = (atanh(seen) - atanh(Math.max(-most, Math.min(most, rho)))) * Math.sqrt(n - 5.0);
    return !blurred && 2 * StandardNormal.cdf(-Math.abs(z)) < level;
  }

  /** Gram-Schmidt leaves 1 - R² of each column, which has a beta distribution. */
  private Optional<Finding> ofSums() {
    List<double[]> basis = new ArrayList<>();
    for (int v = 0; v < scores.length && basis.size() < n - FEWEST_ROWS; v++) {
      if (DoubleStream.of(declared[v]).filter(rho -> rho != 0).count() > 1
          || Vectors.dot(scores[v], scores[v]) == 0) {
        continue;
      }
      double[] rest = scores[v].clone();
      for (double[] earlier : basis) {
        double share = Vectors.dot(rest, earlier);
        Arrays.setAll(rest, row -> rest[row] - share * earlier[row]);
      }
      double unexplained = Vectors.dot(rest, rest);
      int k = basis.size();
      if (k > 1
          && BetaDistribution.of((n - k - 1) / 2.0, k / 2.0).cumulativeProbability(unexplained)
              < level / 3 / scores.length) {
        return Optional.of(
            new Finding(
                "The variables before "
                    + variables.get(v).name()
                    + " explain "
                    + Math.round(100 * (1 - unexplained))
                    + "% of its variance, but it is independent in the study.",
                unexplained >= LEAST_VARIANCE));
      }
      basis.add(standardised(rest));
    }
    return Optional.empty();
  }

  private boolean isDiscrete(int variable) {
    return variables.get(variable).marginal().factor().isDiscrete();
  }

  /** Equal values share their middle rank. */
  private static double[] normalScores(double[] values) {
    double[] sorted = DoubleStream.of(values).map(x -> x + 0.0).sorted().toArray();
    Map<Double, Double> scores = new HashMap<>();
    for (int first = 0, end = 0; first < sorted.length; first = end) {
      while (end < sorted.length && sorted[end] == sorted[first]) {
        end++;
      }
      scores.put(
          sorted[first], StandardNormal.quantile((first + 1 + end) / 2.0 / (sorted.length + 1)));
    }
    return standardised(
        DoubleStream.of(values).map(x -> scores.getOrDefault(x + 0.0, 0.0)).toArray());
  }

  /** Centres values and scales them to length 1, so that a dot product is a correlation. */
  private static double[] standardised(double[] values) {
    double mean = DoubleStream.of(values).average().orElseThrow();
    double[] centred = DoubleStream.of(values).map(x -> x - mean).toArray();
    double length = Math.sqrt(Vectors.dot(centred, centred));
    return DoubleStream.of(centred).map(x -> length > 1e-9 ? x / length : 0).toArray();
  }

  private static double atanh(double r) {
    return 0.5 * Math.log((1 + r) / (1 - r));
  }
}
