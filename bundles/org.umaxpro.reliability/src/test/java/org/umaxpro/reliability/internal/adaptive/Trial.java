package org.umaxpro.reliability.internal.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.service.Services;

/** A problem whose runs are kept in memory, with the batches in which they were asked for. */
final class Trial implements Evaluator {
  static final InputModelFactory NATAF = Services.required(InputModelFactory.class);
  static final ReliabilityOptions DEFAULTS = ReliabilityOptions.defaults();

  final List<Integer> batches = new ArrayList<>();
  final List<Reliability> interim = new ArrayList<>();
  private final ReliabilityProblem problem;
  private final UnaryOperator<double[]> model;
  private final List<Row> rows = new ArrayList<>();
  private int callsLeft = Integer.MAX_VALUE;

  /** Stands for the end of the process. */
  static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final class Row {
    final String role;
    final double[] point;
    double[] responses = {};

    Row(String role, double[] point) {
      this.role = role;
      this.point = point;
    }
  }

  Trial(InputModel inputs, int responses, UnaryOperator<double[]> model, LimitState... states) {
    List<FailureCondition> conditions =
        IntStream.range(0, states.length)
            .mapToObj(k -> FailureCondition.of("f" + k, states[k].text(), states[k]))
            .toList();
    problem =
        ReliabilityProblem.of(
            inputs, IntStream.range(0, responses).mapToObj(k -> "y" + k).toList(), conditions);
    this.model = model;
  }

  /** A margin of standard normal variables, as a black box. */
  static Trial of(int d, ToDoubleFunction<double[]> margin) {
    return new Trial(standard(d), 1, x -> new double[] {margin.applyAsDouble(x)}, below(0));
  }

  static InputModel standard(int d) {
    return NATAF.create(
        IntStream.range(0, d).mapToObj(v -> Variable.of("x" + v, NATAF.normal(0, 1))).toList(),
        List.of());
  }

  static LimitState below(int response) {
    return LimitState.mode("y" + response + " < 0", (x, y) -> y[response]).reading(response);
  }

  static double tail(double beta) {
    return StandardNormal.cdf(-beta);
  }

  /** Returns a standard normal number that depends on the point alone. */
  static double noise(double[] point) {
    return new Random(Arrays.hashCode(point) * 0x9E3779B97F4A7C15L).nextGaussian();
  }

  /**
   * Asserts convergence, an error within the usual tolerance, and an interval that holds the truth
   * when it is half as wide again. Sampling alone misses that once in 1,800 seeds.
   */
  static void assertFinds(FailureReliability result, double truth) {
    assertThat(result.probability().value())
        .as("%s", result.notes())
        .isCloseTo(truth, withinPercentage(10));
    Estimate found = result.probability();
    assertThat(truth)
        .isBetween(
            1.5 * found.low() - 0.5 * found.value(), 1.5 * found.high() - 0.5 * found.value());
    assertThat(result.converged()).as("%d runs, %s", result.runs(), result.notes()).isTrue();
  }

  Reliability solve(ReliabilityOptions options) {
    return new AdaptiveMethod().estimate(problem, options, this, Monitor.NONE);
  }

  FailureReliability solve() {
    return solve(DEFAULTS).failures().get(0);
  }

  void killAfter(int calls) {
    callsLeft = calls;
  }

  @Override
  public Runs runs() {
    return table(rows);
  }

  @Override
  public boolean affords(double[][] points, int maxRuns) {
    return rows.size() + points.length <= maxRuns;
  }

  /** Stores the whole batch, then runs its last point first, as workers may. */
  @Override
  public Runs evaluate(String role, double[][] points) {
    batches.add(points.length);
    List<Row> batch = Arrays.stream(points).map(point -> row(role, point)).toList();
    for (int i = batch.size() - 1; i >= 0; i--) {
      if (callsLeft-- == 0) {
        throw new Killed();
      }
      batch.get(i).responses = model.apply(batch.get(i).point);
    }
    return table(batch);
  }

  @Override
  public void report(Reliability soFar) {
    interim.add(soFar);
  }

  private Row row(String role, double[] point) {
    for (Row row : rows) {
      if (Arrays.equals(row.point, point)) {
        assertThat(row.responses).as("a point is run twice").isEmpty();
        return row;
      }
    }
    rows.add(new Row(role, point));
    return rows.get(rows.size() - 1);
  }

  private Runs table(List<Row> some) {
    Runs.Builder table = Runs.builder(problem.inputs().variables(), problem.responses());
    for (Row row : some) {
      if (row.responses.length == 0) {
        table.role(row.role).addMissing(0, row.point);
      } else {
        table.role(row.role).add(0, row.point, row.responses);
      }
    }
    return table.build();
  }
}
