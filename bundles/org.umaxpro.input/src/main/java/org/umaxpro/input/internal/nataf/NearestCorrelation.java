package org.umaxpro.input.internal.nataf;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.umaxpro.api.Monitor;

/**
 * The positive definite correlation matrix that is nearest in the Frobenius norm, by Higham's
 * alternating projections (IMA Journal of Numerical Analysis 22, 2002).
 */
final class NearestCorrelation {
  /** Keeps the result invertible, as the map to standard normal space needs. */
  private static final double SMALLEST_EIGENVALUE = 1e-6;

  private static final double TOLERANCE = 1e-10;
  private static final int MOST_STEPS = 500;

  private NearestCorrelation() {}

  static double[][] to(double[][] matrix, Monitor monitor) {
    int size = matrix.length;
    // With Dykstra's correction, an iteration changes only the diagonal of what is projected.
    double[][] corrected = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    double[][] definite = corrected;
    double gap = 1;
    for (int step = 0; step < MOST_STEPS && gap > TOLERANCE; step++) {
      monitor.checkCancelled();
      definite = raiseEigenvalues(corrected);
      gap = 0;
      for (int i = 0; i < size; i++) {
        corrected[i][i] += 1 - definite[i][i];
        gap = Math.max(gap, Math.abs(1 - definite[i][i]));
      }
    }
    double[][] nearest = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        nearest[i][j] = i == j ? 1 : definite[i][j] / Math.sqrt(definite[i][i] * definite[j][j]);
      }
    }
    return nearest;
  }

  private static double[][] raiseEigenvalues(double[][] matrix) {
    var eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
    double[][] raised = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    for (int k = 0; k < matrix.length; k++) {
      double lack = SMALLEST_EIGENVALUE - eigen.getRealEigenvalue(k);
      if (lack > 0) {
        double[] vector = eigen.getEigenvector(k).toArray();
        for (int i = 0; i < matrix.length; i++) {
          for (int j = 0; j < matrix.length; j++) {
            raised[i][j] += lack * (vector[i] * vector[j]);
          }
        }
      }
    }
    return raised;
  }
}
