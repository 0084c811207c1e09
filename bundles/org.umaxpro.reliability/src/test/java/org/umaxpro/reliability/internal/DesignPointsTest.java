package org.umaxpro.reliability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.reliability.internal.Case.NATAF;
import static org.umaxpro.reliability.internal.Case.below;
import static org.umaxpro.reliability.internal.Case.normals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.reliability.internal.approximation.Form;

class DesignPointsTest {
  private static final Variable R = Variable.of("R", NATAF.normal(100, 8)).withCharacteristic(90);
  private static final Variable S = Variable.of("S", NATAF.normal(60, 6)).withCharacteristic(70);

  @Test
  void followsTheSignsAndFactorsOfEn1990() {
    var result = Case.of(NATAF.create(List.of(R, S), List.of()), x -> x[0] - x[1]).by(new Form());
    DesignPoint point = result.designPoints().get(0);

    double both = 100 - 0.8 * 4 * 8;
    assertThat(point.beta()).isCloseTo(4, within(1e-9));
    assertThat(point.x().get("S")).isCloseTo(both, within(1e-9));
    assertThat(point.alpha().get("R")).isCloseTo(0.8, within(1e-9));
    assertThat(point.alpha().get("S")).isCloseTo(-0.6, within(1e-9));
    assertThat(point.partialFactors().get("R")).isCloseTo(90 / both, within(1e-9));
    assertThat(point.partialFactors().get("S")).isCloseTo(both / 70, within(1e-9));
    assertThat(result.importance().get("R")).isCloseTo(0.64, within(1e-9));
  }

  @Test
  void givesANegativeLoadTheFactorOfALoad() {
    Variable compression = Variable.of("N", NATAF.normal(-60, 6)).withCharacteristic(-70);
    var result =
        Case.of(NATAF.create(List.of(R, compression), List.of()), x -> x[0] + x[1]).by(new Form());

    assertThat(result.designPoints().get(0).partialFactors().get("N"))
        .isCloseTo(74.4 / 70, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void sensitivitiesOfCorrelatedVariablesDoNotDependOnTheirOrder(int r) {
    InputModel inputs =
        NATAF.create(
            r == 0 ? List.of(R, S) : List.of(S, R), List.of(Correlation.pearson("R", "S", 0.5)));
    DesignPoint point = Case.of(inputs, x -> x[r] - x[1 - r]).by(new Form()).designPoints().get(0);

    assertThat(point.beta()).isCloseTo(40 / Math.sqrt(64 + 36 - 48), within(1e-6));
    assertThat(point.alpha().get("R")).isCloseTo(0.8, within(1e-6));
    assertThat(point.alpha().get("S")).isCloseTo(-0.6, within(1e-6));
  }

  @Test
  void polishesFailingPointsAndSharesTheirWeights() {
    List<DesignPoint> points =
        DesignPoints.of(
            normals(2),
            LimitState.any(List.of(below(0), below(1))),
            u -> new double[] {3 - u[0], 3.5 + u[1]},
            new double[][] {{0.7, -3.9}, {3.2, 1}, {3.6, -0.5}},
            new double[] {1, 2, 1});

    assertThat(points).extracting(DesignPoint::mode).containsExactly("g0 < 0", "g1 < 0");
    assertThat(points).extracting(DesignPoint::share).containsExactly(0.75, 0.25);
    assertThat(points.get(1).x().get("x1")).isCloseTo(0, within(1e-6));
    assertThat(points.get(1).x().get("x2")).isCloseTo(-3.5, within(1e-6));
  }
}
