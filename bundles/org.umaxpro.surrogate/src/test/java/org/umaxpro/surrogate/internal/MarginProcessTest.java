package org.umaxpro.surrogate.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.SurrogateMargin;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;

class MarginProcessTest {
  private static final Marginal NORMAL = Cases.marginal("normal", Map.of("mean", 10, "std", 1.5));

  @Test
  void aPlaneOfTwentyInputsIsExactAtOnce() {
    InputModel inputs = Cases.inputs(Collections.nCopies(20, NORMAL).toArray(Marginal[]::new));
    ToDoubleFunction<double[]> plane = x -> 230 - Arrays.stream(x).sum();
    double[] far = new double[20];
    Arrays.fill(far, 14);
    Band band = at(fit(inputs, 26, plane), far);
    assertThat(band.value()).isCloseTo(-50, within(0.01));
    assertThat(band.high() - band.low()).isLessThan(0.1);
  }

  @Test
  void aProductIsLearnedThroughLogarithmsAndPredictedWhereTheyFail() {
    InputModel inputs = Cases.inputs(NORMAL, NORMAL, NORMAL, NORMAL);
    ToDoubleFunction<double[]> margin = x -> 400 - x[0] * Math.pow(x[1], 3) / (x[2] * x[3]);
    SurrogateMargin surrogate = fit(inputs, 24, margin);
    double[] boundary = {12, 12.8, 7.9, 7.95};
    assertThat(at(surrogate, boundary).value())
        .isCloseTo(margin.applyAsDouble(boundary), within(8.0));
    assertThat(at(surrogate, new double[] {-1, 10, 10, 10}).value()).isPositive();
  }

  /** The estimate has a standard error of 8%: four of those, once in 15,000 seeds. */
  @Test
  void noiseIsMeasuredAndNotInvented() {
    InputModel inputs = Cases.inputs(NORMAL, NORMAL);
    var random = new Random(1);
    SurrogateMargin noisy = fit(inputs, 80, x -> 14 - x[0] + 0.1 * random.nextGaussian());
    double[][] twice = {{10, 10}, {10, 10}};
    Band[] bands = noisy.predict(twice, new double[] {0, 1});
    assertThat(bands[1].value() - bands[0].value()).isCloseTo(0.1, withinPercentage(32));
    assertThat(fit(inputs, 30, x -> Math.sin(x[0]) + x[1]).noise()).isLessThan(1e-3);
  }

  @Test
  void aRefitTakesInNewRunsAndTheCovarianceVanishesThere() {
    InputModel inputs = Cases.inputs(NORMAL, NORMAL);
    ToDoubleFunction<double[]> wave = x -> Math.sin(x[0]) * Math.cos(x[1]);
    double[][] points = Cases.points(inputs, 21, 1);
    points[20] = new double[] {15, 5};
    SurrogateMargin before = fit(inputs, 20, wave);
    SurrogateMargin after =
        before.refit(points, Arrays.stream(points).mapToDouble(wave).toArray(), Monitor.NONE);
    double[][] last = {points[20]};
    assertThat(at(after, points[20]).value())
        .isCloseTo(wave.applyAsDouble(points[20]), within(1e-4));
    assertThat(after.covariance(last)[0][0]).isLessThan(1e-4 * before.covariance(last)[0][0]);
  }

  @Test
  void everyScaleRisesKeepsZeroAndHasItsSlope() {
    double[] margins = {-3, 0.5, 40};
    for (MarginScale scale : MarginScale.candidates(margins)) {
      assertThat(scale.apply(0)).isCloseTo(0, within(1e-15));
      for (double margin : margins) {
        assertThat(scale.invert(scale.apply(margin))).isCloseTo(margin, within(1e-9));
        double slope = (scale.apply(margin + 1e-5) - scale.apply(margin - 1e-5)) / 2e-5;
        assertThat(Math.exp(scale.logSlope(margin))).isCloseTo(slope, withinPercentage(0.01));
      }
    }
  }

  @Test
  void theGradientWithATrendMatchesTheSlope() {
    InputModel inputs =
        Cases.inputs(NORMAL, Cases.marginal("categorical", Map.of("values", List.of("a", "b"))));
    double[][] points = Cases.points(inputs, 15, 1);
    double[] y = Arrays.stream(points).mapToDouble(x -> Math.sin(x[0]) + x[1]).toArray();
    var likelihood =
        new Likelihood(
            new Sites(Features.plain(inputs.variables(), points), points), y, Monitor.NONE);
    double[] at = {0.2, 0.5, -4, 0.7};
    double[] gradient = likelihood.at(at).gradient().get();
    for (int k = 0; k < at.length; k++) {
      double[] up = at.clone();
      double[] down = at.clone();
      up[k] += 1e-5;
      down[k] -= 1e-5;
      assertThat(gradient[k])
          .isCloseTo(
              (likelihood.at(up).value() - likelihood.at(down).value()) / 2e-5, within(1e-6));
    }
  }

  private static SurrogateMargin fit(
      InputModel inputs, int runs, ToDoubleFunction<double[]> margin) {
    double[][] points = Cases.points(inputs, runs, 1);
    return Cases.FITTER.fitMargin(
        inputs, points, Arrays.stream(points).mapToDouble(margin).toArray(), Monitor.NONE);
  }

  private static Band at(SurrogateMargin surrogate, double[] point) {
    return surrogate.predict(new double[][] {point}, new double[1])[0];
  }
}
