package org.umaxpro.surrogate.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.surrogate.internal.Cases.FITTER;
import static org.umaxpro.surrogate.internal.Cases.fit;
import static org.umaxpro.surrogate.internal.Cases.inputs;
import static org.umaxpro.surrogate.internal.Cases.marginal;
import static org.umaxpro.surrogate.internal.Cases.uniform;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;

class RepeatsTest {
  private static final InputModel LINE = inputs(uniform(0, 1));
  private static final Marginal FOUR = marginal("integer", Map.of("min", 1, "max", 4));

  private static double[][] points(int count, IntFunction<double[]> point) {
    return IntStream.range(0, count).mapToObj(point).toArray(double[][]::new);
  }

  private static double midpoint(int run) {
    return (run % 8 + 0.5) / 8;
  }

  private static double[][] midpoints(int count) {
    return points(count, i -> new double[] {midpoint(i)});
  }

  private static double rough(double[] x) {
    return Math.sin(17 * x[0]) + x[0];
  }

  @Test
  void repeatsDoNotVouchForEachOther() {
    Surrogate once = fit(LINE, midpoints(8), RepeatsTest::rough);
    Surrogate repeated = fit(LINE, midpoints(32), RepeatsTest::rough);
    assertThat(repeated.q2()).isLessThan(0.5).isCloseTo(once.q2(), within(0.02));
    assertThat(repeated.observed()).hasSize(32);
    assertThat(repeated.leaveOneOut()[27]).isEqualTo(repeated.leaveOneOut()[3]);
    assertThat(FITTER.restore(LINE, Setting.of(repeated.state())).leaveOneOut())
        .isEqualTo(repeated.leaveOneOut());
  }

  @Test
  void twinsThatDisagreeCountAsError() {
    double[][] points = midpoints(16);
    double[] responses = new double[16];
    Arrays.setAll(responses, i -> points[i][0] + (i < 8 ? 0.1 : -0.1));
    Surrogate surrogate = FITTER.fit(LINE, points, responses, 1, Monitor.NONE);
    double variance = 63.0 / 768; // of 8 midpoints
    assertThat(surrogate.q2()).isBetween(0.8, variance / (variance + 0.01));
    assertThat(surrogate.leaveOneOut()[3]).isCloseTo(surrogate.leaveOneOut()[11], within(1e-9));
    assertThat(surrogate.std(points[3])).isBetween(0.07, 0.2);
  }

  @Test
  void runsThatShareAContinuousValueAreLeftOutTogether() {
    InputModel inputs = inputs(uniform(0, 1), FOUR);
    double[][] grid = points(32, i -> new double[] {midpoint(i), 1 + Math.floorDiv(i, 8)});
    assertThat(fit(inputs, grid, x -> rough(x) + 0.1 * x[1]).q2()).isLessThan(0.9);
    assertThat(fit(inputs, grid, RepeatsTest::rough).q2()).isLessThan(0.9);
    assertThat(fit(inputs, grid, x -> Math.exp(x[0]) + 0.1 * x[1]).q2()).isGreaterThan(0.999);
    assertThat(fit(inputs, grid, x -> Math.exp(x[0])).q2()).isGreaterThan(0.999);
  }

  @Test
  void runsAtEveryLevelMakeATable() {
    Surrogate table = fit(inputs(FOUR), points(12, i -> new double[] {1 + i % 4}), x -> x[0] % 2);
    assertThat(table.q2()).isGreaterThan(0.9999);
    assertThat(table.mean(new double[] {3})).isCloseTo(1, within(1e-6));
  }
}
