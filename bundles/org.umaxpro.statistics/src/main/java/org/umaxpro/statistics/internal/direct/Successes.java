package org.umaxpro.statistics.internal.direct;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.statistics.internal.estimate.Guard;

/** The runs that gave an answer, as columns. */
public final class Successes {
  private final Runs runs;
  private final int[] rows;

  /** Selects the successful runs. */
  public Successes(Runs runs) {
    this(
        runs,
        IntStream.range(0, runs.size()).filter(i -> runs.status(i) == Runs.Status.OK).toArray());
  }

  private Successes(Runs runs, int[] rows) {
    this.runs = runs;
    this.rows = rows;
  }

  /** Returns some of these runs, by their indices here. */
  public Successes select(IntStream indices) {
    return new Successes(runs, indices.map(i -> rows[i]).toArray());
  }

  /** Returns the whole table that these come from. */
  public Runs runs() {
    return runs;
  }

  /** Returns how many there are. */
  public int size() {
    return rows.length;
  }

  /** Returns one input of each. */
  public double[] input(int variable) {
    return column(row -> runs.input(row, variable));
  }

  /** Returns one response of each. */
  public double[] response(int response) {
    return column(row -> runs.response(row, response));
  }

  /** Returns the inputs of each. */
  public double[][] points() {
    return Arrays.stream(rows).mapToObj(runs::inputs).toArray(double[][]::new);
  }

  /** Returns the inputs of one, by its index here. */
  public double[] inputs(int index) {
    return runs.inputs(rows[index]);
  }

  /** Returns a copy of the responses of one, by its index here. */
  public double[] responses(int index) {
    return runs.responses(rows[index]);
  }

  /** Returns 1 for each that meets a condition, 0 if it does not, and NaN if that is undefined. */
  public double[] indicator(FailureCondition condition) {
    return column(row -> Guard.indicator(condition, runs.inputs(row), runs.responses(row)));
  }

  /** Returns the replicate of each. */
  int[] replicates() {
    return Arrays.stream(rows).map(runs::replicate).toArray();
  }

  private double[] column(IntToDoubleFunction ofRow) {
    double[] column = new double[rows.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = ofRow.applyAsDouble(rows[i]) + 0.0; // -0.0 would sort apart from 0.0
    }
    return column;
  }
}
