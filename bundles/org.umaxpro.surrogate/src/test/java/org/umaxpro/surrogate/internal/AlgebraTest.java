package org.umaxpro.surrogate.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.scale.Scale;

/** The fast routines against the textbook's formulas, evaluated naively. */
class AlgebraTest {
  private static final InputModel INPUTS = Cases.inputs(Cases.uniform(0, 1), Cases.uniform(0, 1));
  private static final double[][] POINTS = Cases.points(INPUTS, 11, 1);
  private static final Features FEATURES = Features.plain(INPUTS.variables(), POINTS);
  private static final double[] LENGTHS = {0.8, 2};
  private static final double NUGGET = 1e-3;

  private static final double[] OBSERVED =
      Arrays.stream(POINTS).mapToDouble(x -> 3 + Math.sin(5 * x[0]) * x[1]).toArray();
  private static final Scale SCALE = Scale.of(OBSERVED);
  private static final RealVector Y = MatrixUtils.createRealVector(SCALE.standardise(OBSERVED));
  private static final RealMatrix K = prior(POINTS, POINTS);
  private static final RealMatrix INVERSE = MatrixUtils.inverse(K);
  private static final double VARIANCE = Y.dotProduct(INVERSE.operate(Y)) / POINTS.length;

  private final Surrogate surrogate =
      new GaussianProcess(
          POINTS,
          OBSERVED,
          new Training.Choice(FEATURES, new Covariance(LENGTHS, NUGGET)),
          Monitor.NONE);

  private static RealMatrix prior(double[][] rows, double[][] columns) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(rows.length, columns.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        double[] a = FEATURES.of(rows[i]);
        double[] b = FEATURES.of(columns[j]);
        double r = Math.hypot((a[0] - b[0]) / LENGTHS[0], (a[1] - b[1]) / LENGTHS[1]);
        double matern = (1 + Math.sqrt(5) * r + 5 * r * r / 3) * Math.exp(-Math.sqrt(5) * r);
        matrix.setEntry(i, j, 1 + matern + (r == 0 ? NUGGET : 0));
      }
    }
    return matrix;
  }

  private static RealMatrix posterior(double[][] targets) {
    RealMatrix cross = prior(POINTS, targets);
    return prior(targets, targets)
        .subtract(cross.transpose().multiply(INVERSE).multiply(cross))
        .scalarMultiply(VARIANCE * SCALE.spread() * SCALE.spread());
  }

  @Test
  void theCorrelationIsExactToRounding() {
    for (double s = 0; s < 50; s += 0.00731) {
      assertThat(Matern.correlation(s))
          .isCloseTo((1 + s + s * s / 3) * Math.exp(-s), within(6e-16));
    }
  }

  @Test
  void predictionsAreThoseOfKriging() {
    double[][] x = {{0.3, 1.2}};
    double mean = prior(x, POINTS).operate(INVERSE.operate(Y)).getEntry(0);
    assertThat(surrogate.mean(x[0]))
        .isCloseTo(SCALE.centre() + SCALE.spread() * mean, within(1e-11));
    assertThat(surrogate.std(x[0]))
        .isCloseTo(Math.sqrt(posterior(x).getEntry(0, 0)), within(1e-11));
  }

  @Test
  void leavingOneOutEqualsSolvingWithoutIt() {
    double misses = 0;
    for (int i = 0; i < POINTS.length; i++) {
      int out = i;
      int[] kept = IntStream.range(0, POINTS.length).filter(k -> k != out).toArray();
      RealVector cross = K.getSubMatrix(kept, new int[] {out}).getColumnVector(0);
      RealVector weights = MatrixUtils.inverse(K.getSubMatrix(kept, kept)).operate(cross);
      double mean =
          IntStream.range(0, kept.length)
              .mapToDouble(k -> weights.getEntry(k) * Y.getEntry(kept[k]))
              .sum();
      double variance = VARIANCE * (K.getEntry(i, i) - weights.dotProduct(cross));
      assertThat(SCALE.standardise(surrogate.leaveOneOut()[i])).isCloseTo(mean, within(1e-10));
      assertThat(surrogate.leaveOneOutStd()[i] / SCALE.spread())
          .isCloseTo(Math.sqrt(variance), within(1e-10));
      misses += Math.pow(Y.getEntry(i) - mean, 2);
    }
    assertThat(surrogate.q2()).isCloseTo(1 - misses / Y.dotProduct(Y), within(1e-10));
  }

  @Test
  void leavingAGroupOutEqualsSolvingWithoutIt() {
    double[][] points = Arrays.stream(POINTS).map(double[]::clone).toArray(double[][]::new);
    points[1] = points[0];
    var choice = new Training.Choice(FEATURES, new Covariance(LENGTHS, NUGGET));
    Surrogate twinned = new GaussianProcess(points, OBSERVED, choice, Monitor.NONE);
    double[][] others = Arrays.copyOfRange(points, 2, points.length);
    RealVector weights =
        MatrixUtils.inverse(prior(others, others)).operate(Y.getSubVector(2, others.length));
    double mean = prior(new double[][] {points[0]}, others).operate(weights).getEntry(0);
    assertThat(SCALE.standardise(twinned.leaveOneOut()[0])).isCloseTo(mean, within(1e-10));
    assertThat(SCALE.standardise(twinned.leaveOneOut()[1])).isCloseTo(mean, within(1e-10));
  }

  @Test
  void theLikelihoodMatchesItsDefinitionAndItsGradientItsSlope() {
    var likelihood = new Likelihood(new Sites(FEATURES, POINTS), Y.toArray(), Monitor.NONE);
    double[] at = DoubleStream.of(LENGTHS[0], LENGTHS[1], NUGGET).map(Math::log).toArray();
    double determinant = new LUDecomposition(K).getDeterminant();
    assertThat(likelihood.at(at).value())
        .isCloseTo((POINTS.length * Math.log(VARIANCE) + Math.log(determinant)) / 2, within(1e-9));
    double[] gradient = likelihood.at(at).gradient().get();
    for (int k = 0; k < at.length; k++) {
      double[] up = at.clone();
      double[] down = at.clone();
      up[k] += 1e-5;
      down[k] -= 1e-5;
      double slope = (likelihood.at(up).value() - likelihood.at(down).value()) / 2e-5;
      assertThat(gradient[k]).isCloseTo(slope, within(1e-6));
    }
  }

  /** Five standard errors on each of 12 entries: false alarms about once in 100,000 seeds. */
  @Test
  void drawnErrorsHaveThePosteriorCovariance() {
    double[][] targets = Cases.points(INPUTS, 140, 2);
    targets[1] = new double[] {1.5, 1.5};
    targets[139] = new double[] {1.6, 1.4};
    RealMatrix expected = posterior(targets);
    double[][] errors = surrogate.drawErrors(targets, 4000, 1, Monitor.NONE);
    assertThat(expected.getEntry(1, 139))
        .as("independent errors would fail below")
        .isGreaterThan(0.5 * expected.getEntry(1, 1));
    for (int i : new int[] {0, 1, 100}) {
      for (int j : new int[] {0, 1, 100, 139}) {
        double found = Arrays.stream(errors).mapToDouble(e -> e[i] * e[j]).sum() / errors.length;
        double error =
            Math.sqrt(2 * expected.getEntry(i, i) * expected.getEntry(j, j) / errors.length);
        assertThat(found).isCloseTo(expected.getEntry(i, j), within(5 * error));
      }
    }
  }

  @Test
  void theSearchFollowsRosenbrocksValleyToABound() {
    BoundedSearch.Objective rosenbrock =
        x ->
            new BoundedSearch.Value(
                Math.pow(1 - x[0], 2) + 100 * Math.pow(x[1] - x[0] * x[0], 2),
                () ->
                    new double[] {
                      2 * (x[0] - 1) - 400 * x[0] * (x[1] - x[0] * x[0]), 200 * (x[1] - x[0] * x[0])
                    });
    var search =
        new BoundedSearch(
            rosenbrock, new double[] {-1.2, 1}, new double[] {-2, -2}, new double[] {0.5, 2});
    assertThat(search.run(200, 1e-12).position())
        .containsExactly(new double[] {0.5, 0.25}, within(1e-5));
  }
}
