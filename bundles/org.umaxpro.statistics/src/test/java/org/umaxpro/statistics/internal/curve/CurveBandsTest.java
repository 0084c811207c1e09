package org.umaxpro.statistics.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.CurveBands;
import org.umaxpro.api.model.Curve;

class CurveBandsTest {
  private static final List<Double> QUARTILES = List.of(25.0, 50.0);

  private static Curve line(double slope, double... x) {
    return Curve.of("time", x, Arrays.stream(x).map(t -> slope * t).toArray());
  }

  private static CurveBands describe(Curve... curves) {
    return new PointwiseCurveAnalyzer().describe(List.of(curves), QUARTILES, Monitor.NONE);
  }

  @Test
  void differingStepsShareTheRangeThatEveryRunReaches() {
    CurveBands bands =
        describe(line(1, 0, 1, 2, 4), line(2, 0.5, 3), line(3, 0, 5), line(6, 0, 2.5, 3));

    assertThat(bands.x()).containsExactly(0.5, 1, 2, 2.5, 3);
    assertThat(bands.mean()).containsExactly(new double[] {1.5, 3, 6, 7.5, 9}, within(1e-12));
    assertThat(bands.percentile(25)[1]).isCloseTo(1.5, within(1e-12));
    assertThat(bands.std()[1]).isCloseTo(Math.sqrt(14.0 / 3), within(1e-12));
    assertThat(bands.notes().toString())
        .contains("cover time 0.5 to 3", "time 0 to 5", "cannot support percentile 25");
  }

  @Test
  void identicalStepsAreComparedPointByPointSoThatLoopsSurvive() {
    double[] cycle = {0, 1, 0};

    CurveBands bands =
        describe(
            Curve.of("u", cycle, new double[] {0, 4, -1}),
            Curve.of("u", cycle, new double[] {0, 6, -3}));

    assertThat(bands.x()).containsExactly(cycle);
    assertThat(bands.mean()).containsExactly(0, 5, -2);
  }

  @Test
  void aPathThatTurnsBackCountsWhereItFirstArrives() {
    Curve snap = Curve.of("u", new double[] {0, -2, -1, -4}, new double[] {0, 8, 2, 5});

    CurveBands bands = describe(snap, line(0, -4, -3, 0));

    assertThat(bands.x()).containsExactly(-4, -3, -2, -1, 0);
    assertThat(bands.mean()).containsExactly(2.5, 2, 4, 2, 0);
    assertThat(bands.notes().toString()).contains("In 1 run, u turns back");
  }

  @Test
  void curvesWithNothingInCommonGiveNoBands() {
    assertThat(describe(line(1, 0, 1), line(1, 2, 3)).x()).isEmpty();
    assertThat(describe().notes()).containsExactly("No design run gave this curve.");
  }

  @Test
  void aStretchAtATimeGivesTheSameBands() {
    List<Curve> curves =
        IntStream.rangeClosed(1, 7)
            .mapToObj(
                run ->
                    line(
                        run,
                        IntStream.rangeClosed(0, 600 + run)
                            .mapToDouble(i -> i / (600.0 + run))
                            .toArray()))
            .toList();

    CurveBands bands = new PointwiseCurveAnalyzer(1000).describe(curves, QUARTILES, Monitor.NONE);

    assertThat(bands.x()).hasSize(608).startsWith(0).endsWith(1).isSorted();
    assertThat(bands.percentile(50))
        .containsExactly(Arrays.stream(bands.x()).map(t -> 4 * t).toArray(), within(1e-12));
  }
}
