package org.umaxpro.reliability.internal.direct;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.vector.Point;
import org.umaxpro.reliability.internal.search.BudgetSpentException;
import org.umaxpro.reliability.internal.search.Margins;

/** Runs the model at standard normal points within a budget, whether it is free or not. */
public final class ModelCalls {
  /** Searches share their first runs, at and around the origin, so only the first are kept. */
  private static final int MOST_REMEMBERED = 4000;

  /** A free model's points are spread over the processors in pieces of this size. */
  private static final int PIECE = 500;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Outcome(double[] inputs, double[] responses) {
    boolean failed() {
      for (double response : responses) {
        if (!Double.isFinite(response)) {
          return true;
        }
      }
      return false;
    }
  }

  private final String role;
  private final InputModel inputs;
  private final Evaluator evaluator;
  private final @Nullable UnaryOperator<double[]> free;
  private final int maxRuns;
  private final Monitor monitor;
  private final int repeats;
  private final Set<Point> made = new HashSet<>();
  private final Map<Point, Outcome> remembered = new HashMap<>();
  private Runnable beforeRuns = () -> {};
  private int asked;
  private int failed;
  private boolean spent;

  /** Prepares the runs of the method with the id {@code role}. */
  public ModelCalls(
      String role, InputModel inputs, Evaluator evaluator, int maxRuns, Monitor monitor) {
    this.role = role;
    this.inputs = inputs;
    this.evaluator = evaluator;
    this.free = evaluator.freeModel().orElse(null);
    this.maxRuns = maxRuns;
    this.monitor = monitor;
    Runs earlier = evaluator.runs();
    IntStream.range(0, earlier.size())
        .filter(run -> !earlier.role(run).equals(role))
        .forEach(run -> made.add(new Point(earlier.inputs(run))));
    // A design of discrete variables may hold a point more than once.
    this.repeats = earlier.size() - earlier.withRole(role).size() - made.size();
  }

  /** Returns the joint distribution. */
  public InputModel inputs() {
    return inputs;
  }

  /** Returns the number of variables. */
  public int dimension() {
    return inputs.variables().size();
  }

  /** Returns whether a call costs next to nothing. */
  public boolean isFree() {
    return free != null;
  }

  /** Returns the budget. */
  public int maxRuns() {
    return maxRuns;
  }

  /** Returns the runs up to this point of the method, which is the same when it is replayed. */
  public int runsSoFar() {
    return made.size() + repeats + (free != null ? asked : 0);
  }

  /** Returns what is left of the budget at this point of the method. */
  public int remaining() {
    return Math.max(0, maxRuns - Math.max(asked, runsSoFar()));
  }

  /** Returns every call, including those of an earlier attempt that took other points. */
  public int total() {
    return free != null ? runsSoFar() : evaluator.runs().size();
  }

  /** Returns how many of the method's runs gave no answer. */
  public int failedRuns() {
    return failed;
  }

  /** Returns whether the budget has refused a run. */
  public boolean isSpent() {
    return spent;
  }

  void beforeRuns(Runnable action) {
    beforeRuns = action;
  }

  /** Returns the margins of a limit state's modes for a search, which may return to a point. */
  public Margins forSearch(Score score) {
    return points -> {
      Outcome[] outcomes = new Outcome[points.length];
      Arrays.setAll(outcomes, i -> remembered.get(new Point(points[i])));
      int[] fresh = IntStream.range(0, points.length).filter(i -> outcomes[i] == null).toArray();
      Outcome[] results =
          run(Arrays.stream(fresh).mapToObj(i -> points[i]).toArray(double[][]::new));
      for (int k = 0; k < fresh.length; k++) {
        outcomes[fresh[k]] = results[k];
        if (remembered.size() < MOST_REMEMBERED) {
          remembered.put(new Point(points[fresh[k]].clone()), results[k]);
        }
      }
      return score(outcomes, score);
    };
  }

  /** Returns the margins for random points, which do not recur. */
  public Margins forSamples(Score score) {
    return points -> score(run(points), score);
  }

  /**
   * Returns as many of the first points as the budget allows.
   *
   * @throws BudgetSpentException if that is none
   */
  public double[][] affordable(double[][] points) {
    int allowed = 0;
    int refused = points.length + 1;
    for (int count = points.length; refused - allowed > 1; count = (allowed + refused) / 2) {
      if (affords(Arrays.copyOf(points, count))) {
        allowed = count;
      } else {
        refused = count;
      }
    }
    if (allowed == 0) {
      throw spend();
    }
    return Arrays.copyOf(points, allowed);
  }

  /** Notes that what is left of the budget is of no use, and returns the exception to throw. */
  public BudgetSpentException spend() {
    spent = true;
    return new BudgetSpentException();
  }

  private boolean affords(double[][] points) {
    // Discrete variables repeat points, which the evaluator allows without end.
    return free != null
        ? points.length <= remaining()
        : points.length <= maxRuns - asked && evaluator.affords(physical(points), maxRuns);
  }

  private Outcome[] run(double[][] points) {
    monitor.checkCancelled();
    if (points.length == 0) {
      return new Outcome[0];
    }
    if (!affords(points)) {
      throw spend();
    }
    Outcome[] outcomes = free != null ? call(free, points) : evaluate(points);
    asked += points.length;
    failed += (int) Arrays.stream(outcomes).filter(Outcome::failed).count();
    return outcomes;
  }

  private Outcome[] call(UnaryOperator<double[]> model, double[][] points) {
    Outcome[] outcomes = new Outcome[points.length];
    Parallel.forEach(
        (points.length + PIECE - 1) / PIECE,
        points.length < 2 * PIECE ? 1 : Parallel.defaultThreads(),
        monitor,
        piece -> {
          for (int i = piece * PIECE; i < Math.min(points.length, (piece + 1) * PIECE); i++) {
            double[] x = inputs.fromStandardNormal(points[i]);
            outcomes[i] = new Outcome(x, model.apply(x));
          }
        });
    return outcomes;
  }

  private Outcome[] evaluate(double[][] points) {
    beforeRuns.run();
    double[][] physical = physical(points);
    Runs runs = evaluator.evaluate(role, physical);
    Arrays.stream(physical).map(Point::new).forEach(made::add);
    Outcome[] outcomes = new Outcome[points.length];
    Arrays.setAll(outcomes, i -> new Outcome(physical[i], runs.responses(i)));
    return outcomes;
  }

  private double[][] physical(double[][] points) {
    return Arrays.stream(points).map(inputs::fromStandardNormal).toArray(double[][]::new);
  }

  private static double[][] score(Outcome[] outcomes, Score score) {
    double[][] margins = new double[outcomes.length][];
    for (int i = 0; i < margins.length; i++) {
      margins[i] = score.of(outcomes[i].inputs(), outcomes[i].responses(), outcomes[i].failed());
    }
    return margins;
  }
}
