package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.vector.Vectors;

/**
 * The Cholesky factorisation K = U'U. It is written out because every step of the likelihood search
 * needs K's inverse, and that of Commons Math does not vectorise.
 */
final class Factorisation {
  private final double[][] upper;

  private Factorisation(double[][] upper) {
    this.upper = upper;
  }

  /** Factors a matrix's upper triangle in place; empty if rounding leaves it indefinite. */
  static Optional<Factorisation> of(double[][] matrix, Monitor monitor) {
    for (int i = 0; i < matrix.length; i++) {
      monitor.checkCancelled();
      double[] row = matrix[i];
      Rows.subtract(row, matrix, Rows.column(matrix, i, i), i, row.length);
      if (!(row[i] > 0)) {
        return Optional.empty();
      }
      Rows.scale(row, 1 / Math.sqrt(row[i]));
    }
    return Optional.of(new Factorisation(matrix));
  }

  /**
   * Factors the products of some vectors with each other, without forming them, which would square
   * the condition number. Leaves the vectors orthonormal (modified Gram-Schmidt).
   */
  static Factorisation ofProducts(double[][] vectors, Monitor monitor) {
    double[][] upper = new double[vectors.length][vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      monitor.checkCancelled();
      for (int k = 0; k < i; k++) {
        upper[k][i] = Rows.removeAlong(vectors[i], vectors[k]);
      }
      upper[i][i] = Math.sqrt(Vectors.dot(vectors[i], vectors[i]));
      Rows.scale(vectors[i], 1 / upper[i][i]);
    }
    return new Factorisation(upper);
  }

  double halfLogDeterminant() {
    double sum = 0;
    for (int i = 0; i < upper.length; i++) {
      sum += StrictMath.log(upper[i][i]);
    }
    return sum;
  }

  /** Solves U'x = b, so that x'x is b'K⁻¹b. */
  double[] whiten(double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      double[] row = upper[i];
      double solved = x[i] / row[i];
      x[i] = solved;
      for (int j = i + 1; j < x.length; j++) {
        x[j] -= solved * row[j];
      }
    }
    return x;
  }

  /** Whitens every column of a matrix, in place. */
  void whitenColumns(double[][] b, Monitor monitor) {
    for (int i = 0; i < upper.length; i++) {
      monitor.checkCancelled();
      whitenRow(b, i, b[i].length);
    }
  }

  /** Solves Kx = b. */
  double[] solve(double[] b) {
    return backSubstitute(whiten(b));
  }

  /** Solves Ux = b, in place. */
  double[] backSubstitute(double[] x) {
    for (int i = x.length - 1; i >= 0; i--) {
      double rest = x[i];
      for (int j = i + 1; j < x.length; j++) {
        rest -= upper[i][j] * x[j];
      }
      x[i] = rest / upper[i][i];
    }
    return x;
  }

  /** Returns the rows of K⁻¹, each up to the diagonal. */
  double[][] inverse(Monitor monitor) {
    int n = upper.length;
    double[][] root = new double[n][n];
    for (int i = 0; i < n; i++) {
      monitor.checkCancelled();
      root[i][i] = 1;
      whitenRow(root, i, i + 1);
    }
    // Only the rows from i on reach column i. Reversed, they are the first ones.
    Collections.reverse(Arrays.asList(root));
    double[][] inverse = new double[n][];
    for (int i = 0; i < n; i++) {
      monitor.checkCancelled();
      inverse[i] = new double[i + 1];
      Rows.subtract(inverse[i], root, Rows.column(root, n - i, i), 0, i + 1);
      Rows.scale(inverse[i], -1);
    }
    return inverse;
  }

  private void whitenRow(double[][] b, int i, int width) {
    Rows.subtract(b[i], b, Rows.column(upper, i, i), 0, width);
    Rows.scale(b[i], 1 / upper[i][i]);
  }
}
