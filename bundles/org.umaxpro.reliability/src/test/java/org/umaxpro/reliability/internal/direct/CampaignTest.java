package org.umaxpro.reliability.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.umaxpro.reliability.internal.Case.DEFAULTS;
import static org.umaxpro.reliability.internal.Case.below;
import static org.umaxpro.reliability.internal.Case.normals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.reliability.internal.Auto;
import org.umaxpro.reliability.internal.Case;
import org.umaxpro.reliability.internal.approximation.Form;
import org.umaxpro.reliability.internal.approximation.Sorm;
import org.umaxpro.reliability.internal.simulation.ImportanceSampling;
import org.umaxpro.reliability.internal.simulation.SubsetSimulation;

/** What every method on the real model owes its evaluator. */
@Tag("slow")
class CampaignTest {
  private static final Case TWO =
      Case.system(
          normals(3),
          x -> new double[] {2.5 - x[0] + 0.1 * x[1] * x[1], 2 - x[2]},
          below(0),
          below(1));

  static List<ReliabilityMethod> methods() {
    return List.of(new Form(), new Sorm(), new ImportanceSampling(), new SubsetSimulation());
  }

  /** Stops the method after some batches, as when runs are made elsewhere. */
  private static final class Interrupting implements Evaluator {
    private final Evaluator runs = Evaluator.inMemory(TWO.problem(), TWO.model());
    private final List<Reliability> reports = new ArrayList<>();
    private final List<Integer> sizes = new ArrayList<>();
    private int batchesLeft = Integer.MAX_VALUE;

    @Override
    public Runs runs() {
      return runs.runs();
    }

    @Override
    public boolean affords(double[][] points, int maxRuns) {
      return runs.affords(points, maxRuns);
    }

    @Override
    public Runs evaluate(String role, double[][] points) {
      if (batchesLeft-- == 0) {
        runs.evaluate(role, Arrays.copyOf(points, points.length / 2));
        throw new CancellationException();
      }
      sizes.add(points.length);
      return runs.evaluate(role, points);
    }

    @Override
    public void report(Reliability interim) {
      reports.add(interim);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void resumesToTheSameResultWithNoRunRepeated(ReliabilityMethod method) {
    ReliabilityOptions options = DEFAULTS.withMaxRuns(1300);
    var whole = new Interrupting();
    Reliability expected = method.estimate(TWO.problem(), options, whole, Monitor.NONE);
    var broken = new Interrupting();
    for (int batches : new int[] {1, whole.sizes.size() / 2, whole.sizes.size() - 1}) {
      broken.batchesLeft = batches;
      assertThatThrownBy(() -> method.estimate(TWO.problem(), options, broken, Monitor.NONE))
          .isInstanceOf(CancellationException.class);
    }

    assertThat(method.estimate(TWO.problem(), options, broken, Monitor.NONE))
        .usingRecursiveComparison()
        .isEqualTo(expected);
    assertThat(expected.runs())
        .isEqualTo(broken.runs().withRole(method.id()).size())
        .isLessThanOrEqualTo(1300);
    assertThat(expected.failures()).allMatch(failure -> failure.probability().value() > 0);
    assertThat(whole.reports).hasSameSizeAs(whole.sizes).noneMatch(Reliability::converged);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void refusesABudgetThatIsTooSmallToStart(ReliabilityMethod method) {
    assertThatThrownBy(() -> method.check(TWO.problem(), DEFAULTS.withMaxRuns(5), false))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("max_runs is 5", "at least", "raise max_runs");
  }

  @ParameterizedTest
  @MethodSource("methods")
  void countsEarlierRunsAndSaysWhenTheBudgetEnds(ReliabilityMethod method) {
    Evaluator evaluator = Evaluator.inMemory(TWO.problem(), TWO.model());
    evaluator.evaluate(
        Runs.DESIGN,
        IntStream.range(0, 1194).mapToObj(i -> new double[] {1, 1, i}).toArray(double[][]::new));

    Reliability result =
        method.estimate(TWO.problem(), DEFAULTS.withMaxRuns(1200), evaluator, Monitor.NONE);

    assertThat(result.runs()).isBetween(1194, 1200);
    assertThat(result.converged()).isFalse();
    assertThat(result.failures().get(1).notes()).anyMatch(note -> note.contains("raise max_runs"));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void storesNoRunOfAFreeModel(ReliabilityMethod method) {
    Evaluator evaluator = Evaluator.free(TWO.problem(), TWO.model());

    assertThat(
            method
                .estimate(TWO.problem(), DEFAULTS.withMaxRuns(2000), evaluator, Monitor.NONE)
                .runs())
        .isBetween(10, 2000);
    assertThat(evaluator.runs().size()).isZero();
  }

  @Test
  void aLargerBudgetGoesOnFromTheRunsThatWerePaidFor() {
    var method = new ImportanceSampling();
    Evaluator evaluator = Evaluator.inMemory(TWO.problem(), TWO.model());
    method.estimate(TWO.problem(), DEFAULTS.withMaxRuns(500), evaluator, Monitor.NONE);

    assertThat(method.estimate(TWO.problem(), DEFAULTS, evaluator, Monitor.NONE).runs())
        .isEqualTo(TWO.costly(method, DEFAULTS).runs());
  }

  @Test
  void methodsThatCannotRefinePercentilesSaySo() {
    for (var method : List.of(new Form(), new Sorm(), new SubsetSimulation())) {
      assertThatThrownBy(
              () -> method.check(TWO.problem(), DEFAULTS.withPercentiles("g0", List.of(1.0)), true))
          .hasMessageContaining("does not refine percentiles");
    }
  }

  @Test
  void autoTurnsToAdaptiveForACostlyModelOrASmallBudget() {
    Case linear = Case.of(normals(2), x -> 3 - x[0]);

    assertThat(linear.costly(new Auto(), DEFAULTS.withMaxRuns(16)).method()).isEqualTo("adaptive");
    assertThat(linear.free(new Auto(), DEFAULTS.withMaxRuns(16)).method()).isEqualTo("adaptive");
    assertThatThrownBy(() -> linear.costly(new Auto(null), DEFAULTS))
        .hasMessageContaining("not available");
  }
}
