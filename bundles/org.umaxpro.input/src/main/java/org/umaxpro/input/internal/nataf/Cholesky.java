package org.umaxpro.input.internal.nataf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Cholesky factor of a correlation matrix, or the variables that prevent one. */
final class Cholesky {
  /** A variable with less variance of its own is a function of the others, up to rounding. */
  private static final double SMALLEST_PIVOT = 1e-13;

  /** Each step of the search costs a factorisation, and nobody reads a longer list. */
  private static final int MOST_SEARCH_STEPS = 12;

  private Cholesky() {}

  /** Returns the lower triangle's rows; none unless the matrix is positive definite. */
  static Optional<double[][]> factor(double[][] matrix) {
    double[][] rows = leadingRows(matrix, everyIndex(matrix));
    return rows.length == matrix.length ? Optional.of(rows) : Optional.empty();
  }

  /** Returns whether some of the variables, taken alone, have a positive definite matrix. */
  static boolean isDefinite(double[][] matrix, List<Integer> variables) {
    return leadingRows(matrix, variables).length == variables.size();
  }

  /**
   * Returns variables whose correlations contradict each other, for a matrix that has no factor. Up
   * to a dozen, none of them can be left out.
   */
  static List<Integer> conflict(double[][] matrix) {
    // The variable at which the factorisation stops is needed, and those after it are not. Moving
    // it to the front exposes the next one that is needed.
    List<Integer> suspects = everyIndex(matrix);
    for (int needed = 0; needed < MOST_SEARCH_STEPS; needed++) {
      int stop = leadingRows(matrix, suspects).length;
      if (stop == suspects.size()) {
        break; // Rounding let a borderline matrix pass in this order.
      }
      suspects = new ArrayList<>(suspects.subList(0, stop + 1));
      if (stop < needed) {
        break;
      }
      Collections.rotate(suspects, 1);
    }
    return suspects.stream().sorted().toList();
  }

  private static List<Integer> everyIndex(double[][] matrix) {
    return IntStream.range(0, matrix.length).boxed().toList();
  }

  /** Factors the variables in an order, for as long as the matrix stays positive definite. */
  private static double[][] leadingRows(double[][] matrix, List<Integer> order) {
    double[][] rows = new double[order.size()][];
    for (int i = 0; i < rows.length; i++) {
      double[] row = new double[i + 1];
      rows[i] = row;
      for (int j = 0; j <= i; j++) {
        double rest = matrix[order.get(i)][order.get(j)];
        for (int k = 0; k < j; k++) {
          rest -= row[k] * rows[j][k];
        }
        if (j == i && !(rest > SMALLEST_PIVOT)) {
          return Arrays.copyOf(rows, i);
        }
        row[j] = j == i ? Math.sqrt(rest) : rest / rows[j][j];
      }
    }
    return rows;
  }
}
