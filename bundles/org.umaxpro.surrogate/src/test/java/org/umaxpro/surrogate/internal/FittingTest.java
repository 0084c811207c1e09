package org.umaxpro.surrogate.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.surrogate.internal.Cases.FITTER;
import static org.umaxpro.surrogate.internal.Cases.error;
import static org.umaxpro.surrogate.internal.Cases.fit;
import static org.umaxpro.surrogate.internal.Cases.inputs;
import static org.umaxpro.surrogate.internal.Cases.marginal;
import static org.umaxpro.surrogate.internal.Cases.points;
import static org.umaxpro.surrogate.internal.Cases.uniform;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.internal.tree.Tree;

class FittingTest {
  private static final InputModel SQUARE = inputs(uniform(0, 1), uniform(0, 1));

  private static double smooth(double[] x) {
    return Math.sin(3 * x[0]) + x[0] * x[1];
  }

  private static Object stored(Surrogate surrogate, int input, String key) {
    return Tree.at(Tree.list(surrogate.state(), "inputs").get(input), key);
  }

  @Test
  void interpolatesAndKnowsWhereItHasNoRuns() {
    double[][] points = points(SQUARE, 40, 1);
    Surrogate surrogate = fit(SQUARE, points, FittingTest::smooth);
    assertThat(surrogate.mean(points[7])).isCloseTo(smooth(points[7]), within(1e-5));
    assertThat(surrogate.std(points[7])).isLessThan(1e-4);
    assertThat(surrogate.std(new double[] {3, 3})).isGreaterThan(0.1);
    assertThat(error(SQUARE, surrogate, FittingTest::smooth)).isLessThan(0.01);
    assertThat(surrogate.q2()).isBetween(0.999, 1.0);
  }

  @Test
  void findsTheInputThatDoesNothing() {
    Surrogate surrogate = fit(SQUARE, points(SQUARE, 20, 1), x -> Math.sin(6 * x[1]));
    assertThat((double) stored(surrogate, 0, "length_scale"))
        .isGreaterThan(100 * (double) stored(surrogate, 1, "length_scale"));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1e-13, 0", "1e-9, 1e-3", "0, 1e-3"})
  void survivesNearDuplicatesEvenIfTheyDisagree(double distance, double disagreement) {
    double[][] points = points(SQUARE, 45, 2);
    double[] responses = Arrays.stream(points).mapToDouble(FittingTest::smooth).toArray();
    for (int i = 0; i < 5; i++) {
      points[i] = new double[] {points[i + 5][0] + distance, points[i + 5][1]};
      responses[i] = responses[i + 5] + disagreement;
    }
    Surrogate surrogate = FITTER.fit(SQUARE, points, responses, 1, Monitor.NONE);
    assertThat(error(SQUARE, surrogate, FittingTest::smooth)).isLessThan(0.02);
  }

  @Test
  void survivesAConflictThatTheRestartsDidNotSee() {
    double[][] points = points(SQUARE, 300, 2);
    double[] responses = Arrays.stream(points).mapToDouble(FittingTest::smooth).toArray();
    points[0] = points[1];
    responses[0] = responses[1] + 0.05;
    assertThat(
            error(
                SQUARE,
                FITTER.fit(SQUARE, points, responses, 1, Monitor.NONE),
                FittingTest::smooth))
        .isLessThan(0.02);
  }

  @Test
  void reproducesAConstant() {
    Surrogate surrogate = fit(SQUARE, points(SQUARE, 10, 1), x -> 0.1);
    assertThat(surrogate.mean(new double[] {0.3, 0.9})).isEqualTo(0.1);
    assertThat(surrogate.std(new double[] {0.3, 0.9})).isZero();
    assertThat(surrogate.leaveOneOut()).containsOnly(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void unitsDoNotMatter(double unit) {
    InputModel inputs = inputs(uniform(1e-9, 2e-9), uniform(1e11, 2e11));
    ToDoubleFunction<double[]> model =
        x -> unit * smooth(new double[] {x[0] / 1e-9 - 1, x[1] / 1e11 - 1});
    assertThat(error(inputs, fit(inputs, points(inputs, 40, 1), model), model)).isLessThan(0.01);
  }

  @Test
  void viewsEachSkewedInputInTheWayThatSuitsIt() {
    Marginal skewed = marginal("lognormal", Map.of("mean", 1, "cov", 0.8));
    InputModel inputs =
        inputs(marginal("log-uniform", Map.of("min", 1e-9, "max", 1e11)), skewed, skewed);
    ToDoubleFunction<double[]> model = x -> Math.log10(x[0]) / 5 + x[1] + 1 / x[2];
    Surrogate surrogate = fit(inputs, points(inputs, 40, 1), model);
    assertThat(Stream.of(0, 1, 2).map(v -> stored(surrogate, v, "warp")))
        .containsExactly("logarithm", "none", "reciprocal");
    assertThat(error(inputs, surrogate, model)).isLessThan(1e-3);
    assertThatThrownBy(() -> surrogate.mean(new double[] {0, 1, 1}))
        .hasMessageContaining("x1 is 0, but must be above 0");
  }

  @Test
  void categoriesHaveNoOrder() {
    InputModel inputs =
        inputs(uniform(0, 1), marginal("categorical", Map.of("values", List.of("a", "b", "c"))));
    double[] stiffness = {1, 5, 2};
    ToDoubleFunction<double[]> model = x -> stiffness[(int) x[1]] * Math.exp(x[0]);
    double[][] points = points(inputs, 30, 1);
    Surrogate surrogate = fit(inputs, points, model);
    assertThat(error(inputs, surrogate, model)).isLessThan(0.01);

    UnaryOperator<double[]> rotate = x -> new double[] {x[0], (x[1] + 1) % 3};
    double[][] renamed = Arrays.stream(points).map(rotate).toArray(double[][]::new);
    Surrogate other = FITTER.fit(inputs, renamed, surrogate.observed(), 1, Monitor.NONE);
    assertThat(other.mean(new double[] {0.5, 0})).isEqualTo(surrogate.mean(new double[] {0.5, 2}));
    assertThatThrownBy(() -> surrogate.mean(new double[] {0.5, 0.5}))
        .hasMessageContaining("the number of a category");

    double[][] withoutB = Arrays.stream(points).filter(x -> x[1] != 1).toArray(double[][]::new);
    assertThatThrownBy(() -> fit(inputs, withoutB, model))
        .hasMessageContaining("cannot take x2, because its category 'b' has 0 successful runs");
  }

  @Test
  void refusesWhatItCannotFit() {
    for (int count : new int[] {0, 3, 2001}) {
      assertThatThrownBy(() -> fit(SQUARE, points(SQUARE, count, 1), FittingTest::smooth))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("from 4 to 2000 successful runs, but has " + count);
    }
    assertThatThrownBy(() -> fit(SQUARE, points(SQUARE, 9, 1), x -> Double.NaN))
        .hasMessageContaining("finite response");
    double[][] onALine = {{0, 1}, {0.2, 1}, {0.5, 1}, {1, 1}};
    assertThatThrownBy(() -> fit(SQUARE, onALine, FittingTest::smooth))
        .hasMessageContaining("x2, because it is the same in every run");
  }

  @Test
  void aStoredSurrogatePredictsTheSameBits() {
    Surrogate fitted = fit(SQUARE, points(SQUARE, 20, 1), FittingTest::smooth);
    Surrogate restored = FITTER.restore(SQUARE, Setting.of(fitted.state()));
    double[] x = {0.123, 0.456};
    assertThat(restored.mean(x)).isEqualTo(fitted.mean(x));
    assertThat(restored.std(x)).isEqualTo(fitted.std(x));
    assertThat(fit(SQUARE, points(SQUARE, 20, 1), FittingTest::smooth).state())
        .isEqualTo(fitted.state());

    assertThatThrownBy(() -> FITTER.restore(inputs(uniform(0, 1)), Setting.of(fitted.state())))
        .hasMessageContaining("was fitted to [x1, x2], not to [x1]");
    Map<String, Object> later = new HashMap<>(fitted.state());
    later.put("format", 2);
    assertThatThrownBy(() -> FITTER.restore(SQUARE, Setting.of(later)))
        .hasMessageContaining("a later release");
  }

  @Test
  void canBeCancelled() {
    var checks = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return checks.incrementAndGet() > 100;
          }
        };
    double[][] points = points(SQUARE, 200, 1);
    assertThatThrownBy(() -> FITTER.fit(SQUARE, points, Rows.column(points, 200, 0), 1, impatient))
        .isInstanceOf(CancellationException.class);
  }
}
