package org.umaxpro.reliability.internal.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.reliability.internal.adaptive.Trial.assertFinds;
import static org.umaxpro.reliability.internal.adaptive.Trial.tail;

import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.internal.vector.Vectors;

/** The margin is 3 - x0 wherever the model gives an answer. */
@Tag("slow")
class FailedRunsTest {
  private static FailureReliability failingWhere(int d, Predicate<double[]> fails) {
    return Trial.of(d, x -> fails.test(x) ? Double.NaN : 3 - x[0]).solve();
  }

  @Test
  void aRegionOfFailedRunsIsNotSafe() {
    FailureReliability result = failingWhere(3, x -> x[1] > 2);
    assertThat(result.converged() || result.verified()).isFalse();
    assertThat(result.probability().high()).isBetween(tail(2) / 2, 5 * tail(2));
    assertThat(result.notes()).anyMatch(note -> note.contains("gave no answer"));
    assertThat(result.runs()).isLessThan(60);
  }

  /** The run that meets this tail is far out in other variables too, so little is nearest to it. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aVariableOutOfRangeIsNotSafe(long seed) {
    FailureReliability result =
        Trial.of(3, x -> x[2] > 3.7 ? Double.NaN : 3.3 - (x[0] + x[1]) / Math.sqrt(2))
            .solve(Trial.DEFAULTS.withSeed(seed))
            .failures()
            .get(0);
    assertThat(result.probability().high()).isBetween(tail(3.3) + tail(3.7), 2 * tail(3.3));
    assertThat(result.notes()).anyMatch(note -> note.contains("upper tail of x2"));
    assertThat(result.runs()).isLessThan(45);
  }

  @Test
  void aSolverThatFailsWhenTheStructureDoesIsCountedAsFailure() {
    FailureReliability result = failingWhere(3, x -> x[0] > 3);
    assertThat(result.probability().value()).isCloseTo(tail(3), withinPercentage(5));
    assertThat(result.notes()).anyMatch(note -> note.contains("beyond the limit"));
    assertThat(result.runs()).isLessThan(40);
  }

  @Test
  void aSolverThatFailsBeforeTheStructureLeavesTheIntervalOpen() {
    FailureReliability result = failingWhere(3, x -> x[0] > 2);
    assertThat(result.converged() || result.verified()).isFalse();
    assertThat(result.probability().high()).isGreaterThan(tail(2) / 2);
    assertThat(result.runs()).isLessThan(60);
  }

  @Test
  void failuresInAFarTailCostFewRuns() {
    FailureReliability result = failingWhere(5, x -> x[1] < -4.2 || x[2] < -4.2);
    assertFinds(result, tail(3));
    assertThat(result.runs()).isLessThan(35);
  }

  @Test
  void accidentsAreTriedAgain() {
    FailureReliability result = failingWhere(4, x -> Trial.noise(x) > 1 || Vectors.norm(x) == 0);
    assertFinds(result, tail(3));
    assertThat(result.runs()).isLessThan(45);
  }

  @Test
  void aModelThatWorksOnlyNearTheMediansGetsANarrowerStart() {
    FailureReliability result = failingWhere(3, x -> Vectors.norm(x) > 2.5);
    assertThat(result.probability().value()).isCloseTo(tail(3), withinPercentage(10));
    assertThat(result.probability().high()).isGreaterThan(0.03);
  }

  @Test
  void aBrokenModelStopsAfterTheStart() {
    FailureReliability result = failingWhere(3, x -> true);
    assertThat(result.runs()).isEqualTo(12);
    assertThat(result.probability().value()).isNaN();
    assertThat(result.notes()).singleElement().asString().contains("There is no estimate");
  }
}
