package org.umaxpro.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.input.internal.Inputs.NATAF;
import static org.umaxpro.input.internal.Inputs.everyPair;
import static org.umaxpro.input.internal.Inputs.variables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.text.Figures;

class InputModelTest {
  private static final List<Variable> MIXED =
      variables(
          "triangular min=0 mode=1 max=5",
          "gumbel-min mean=3 std=1",
          "beta alpha=0.7 beta=2",
          "weibull mean=1e11 cov=0.5 cut=5e10:inf");
  private static final InputModel CORRELATED = NATAF.create(MIXED, everyPair(MIXED, 0.6));

  @Test
  void thePhysicalVariablesHaveThePearsonCorrelation() {
    var sobol = new SobolSequenceGenerator(4);
    sobol.skipTo(0);
    double[][] points = new double[(1 << 15) - 1][];
    Arrays.setAll(points, i -> CORRELATED.toPhysical(sobol.nextVector()));
    double[][] found = new PearsonsCorrelation(points).getCorrelationMatrix().getData();
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        // Taking 0.6 as the Gaussian coefficient would miss by 0.015 to 0.06.
        assertThat(found[i][j]).isCloseTo(0.6, within(0.002));
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void everyMapHasItsInverse(
      @ForAll @Size(4) List<@DoubleRange(min = 0.01, max = 0.99) Double> coordinates) {
    double[] unit = coordinates.stream().mapToDouble(Double::doubleValue).toArray();
    double[] physical = CORRELATED.toPhysical(unit);
    assertThat(CORRELATED.toUnit(physical)).containsExactly(unit, within(1e-9));
    double[] again = CORRELATED.fromStandardNormal(CORRELATED.toStandardNormal(physical));
    assertThat(CORRELATED.toUnit(again)).containsExactly(unit, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "integer min=-1 max=1, -1, 0, 1",
    "levels values=16/8/10, 8, 10, 16",
    "categorical values=steel/oak/C30, 0, 1, 2"
  })
  void threeLevelsGetTenOfThirtyStrataEach(String line, double a, double b, double c) {
    InputModel model = NATAF.create(variables(line), List.of());
    double[] levels = {a, b, c};
    for (int stratum = 0; stratum < 30; stratum++) {
      double[] physical = model.toPhysical(new double[] {(stratum + 0.5) / 30});
      assertThat(physical).containsExactly(levels[stratum / 10]);
      assertThat(model.toPhysical(model.toUnit(physical))).isEqualTo(physical);
      assertThat(model.fromStandardNormal(model.toStandardNormal(physical))).isEqualTo(physical);
    }
    Marginal marginal = model.variables().get(0).marginal();
    assertThat(DoubleStream.of(0, 1.0 / 3, 0.34, 1).map(marginal::quantile))
        .containsExactly(a, a, b, c);
    assertThat(marginal.cdf(b)).isEqualTo(2.0 / 3);
    assertThat(marginal.mean()).isCloseTo((a + b + c) / 3, within(1e-15));
  }

  @Test
  void theCornersOfTheCubeNeedBoundedVariables() {
    InputModel model =
        NATAF.create(
            variables("uniform min=2 max=3", "integer min=1 max=4", "lognormal mean=1 std=1"),
            List.of());
    assertThat(model.toPhysical(new double[] {0, 1, 0.5})).startsWith(2, 4);
    for (double corner : new double[] {0, 1}) {
      assertThatThrownBy(() -> model.toPhysical(new double[] {0.5, 0.5, corner}))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("of C is", "lognormal distribution is unbounded");
    }
    assertThatThrownBy(() -> CORRELATED.toPhysical(new double[] {0, 0.5, 0.5, 0.5}))
        .hasMessageContaining("correlated");
    assertThatThrownBy(() -> model.toPhysical(new double[] {0.5, Double.NaN, 0.5}))
        .hasMessageContaining("must lie in [0, 1]");
    assertThatThrownBy(() -> model.toUnit(new double[2])).hasMessageContaining("2 values for 3");
  }

  @Test
  void takesAThirdPartysMarginal() {
    Marginal logistic =
        new Marginal() {
          @Override
          public String family() {
            return "logistic";
          }

          @Override
          public Map<String, Double> parameters() {
            return Map.of();
          }

          @Override
          public double mean() {
            return 0;
          }

          @Override
          public double std() {
            return Math.PI / Math.sqrt(3);
          }

          @Override
          public double cdf(double x) {
            return 1 / (1 + Math.exp(-x));
          }

          @Override
          public double quantile(double p) {
            return Math.log(p / (1 - p));
          }
        };
    assertThat(NATAF.truncate(logistic, 0, Double.POSITIVE_INFINITY).mean())
        .isCloseTo(2 * Math.log(2), within(1e-10));
    List<Variable> pair =
        List.of(Variable.of("L", logistic), variables("uniform min=0 max=1").get(0));
    // The covariance of a logistic variable with its own distribution function is 1/2.
    assertThatThrownBy(() -> NATAF.create(pair, everyPair(pair, 0.99)))
        .hasMessageContaining("to " + Figures.of(3 / Math.PI, 7));
  }
}
