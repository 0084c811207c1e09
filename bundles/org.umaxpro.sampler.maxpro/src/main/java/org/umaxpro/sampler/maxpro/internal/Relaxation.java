package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;

/**
 * Slides the points of an arrangement along their columns, to the nearest minimum of a product
 * criterion. Their order in each column stays, since a gap of zero is a pole.
 *
 * <p>The objective is the logarithm of the sum of terms. Its gradient costs O(n² d), in loops that
 * work element by element: the JIT vectorises them, and they round alike at any vector width.
 */
final class Relaxation implements Lbfgs.Objective {
  private final Arrangement start;
  private final Pace pace;
  private final PairTerms terms;
  private final int size;
  private final int movable;
  private final int[] columns;
  private final Spacing[] spacings;
  private final int[] offsets;
  private final double[][] slopes;
  private final double[] row;
  private final double[] loads;
  private double lowest = Double.POSITIVE_INFINITY;
  private int evaluations;

  Relaxation(Arrangement start, Pace pace) {
    this.start = start;
    this.pace = pace;
    terms = new PairTerms(start);
    size = start.problem().size();
    movable = start.problem().movable();
    columns = start.continuousColumns();
    spacings = new Spacing[columns.length];
    offsets = new int[columns.length + 1];
    for (int c = 0; c < columns.length; c++) {
      spacings[c] = new Spacing(start, columns[c]);
      offsets[c + 1] = offsets[c] + spacings[c].variables();
    }
    slopes = new double[columns.length][movable];
    row = new double[size];
    loads = new double[movable];
  }

  /**
   * Returns the relaxed arrangement, with a move for each gradient.
   *
   * @param tolerance the relative gain in psi below which a step is the last
   */
  Candidate run(int maxGradients, double tolerance) {
    double[] origin = new double[offsets[columns.length]];
    place(Lbfgs.minimise(this, origin, maxGradients, tolerance * start.problem().dimension()));
    return new Candidate(start.movedTo(terms::positions), lowest + terms.logUnit(), evaluations);
  }

  @Override
  public double evaluate(double[] variables, double[] gradient) {
    evaluations++;
    place(variables);
    double sum = sumWithSlopes();
    for (int c = 0; c < columns.length; c++) {
      for (int j = 0; j < movable; j++) {
        slopes[c][j] *= -2 / sum;
      }
      spacings[c].chain(slopes[c], variables, offsets[c], gradient);
    }
    double value = StrictMath.log(sum);
    lowest = value < lowest ? value : lowest;
    return value;
  }

  private void place(double[] variables) {
    for (int c = 0; c < columns.length; c++) {
      spacings[c].place(variables, offsets[c], terms.positions(columns[c]));
    }
  }

  /** Returns the sum of terms, or NaN if time runs out. Leaves each term over its signed gaps. */
  private double sumWithSlopes() {
    Arrays.fill(loads, 0);
    for (double[] slope : slopes) {
      Arrays.fill(slope, 0);
    }
    for (int i = 0; i < size; i++) {
      if (pace.isOverAfter(2L * movable * columns.length)) {
        return Double.NaN;
      }
      terms.row(i, 0, movable, row);
      addLoads(i < movable ? 0.5 : 1); // A pair of new points is met twice.
      for (int c = 0; c < columns.length; c++) {
        double own = i < movable ? slopes[c][i] : 0;
        addSlopes(columns[c], i, slopes[c]);
        if (i < movable) {
          slopes[c][i] = own;
        }
      }
    }
    double sum = 0;
    for (double load : loads) {
      sum += load;
    }
    return sum;
  }

  private void addLoads(double share) {
    for (int j = 0; j < loads.length; j++) {
      loads[j] += share * row[j];
    }
  }

  private void addSlopes(int column, int point, double[] out) {
    double[] x = terms.positions(column);
    double[] term = row;
    double origin = x[point];
    double circumference = 2 * start.axis(column).gap().knee();
    double inverse = 1 / circumference;
    for (int j = 0; j < out.length; j++) {
      double gap = x[j] - origin;
      out[j] += term[j] / (gap - circumference * Math.rint(gap * inverse));
    }
  }
}
