package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.vector.Vectors;

/** The standardised errors at runs that are left out, which need no refit (Dubrule, 1983). */
final class LeftOut {
  private final double[] misses;
  private final double[] precisions;

  private LeftOut(double[] misses, double[] precisions) {
    this.misses = misses;
    this.precisions = precisions;
  }

  /** Leaves out each group in turn, and returns the partition with the largest errors. */
  static LeftOut worst(Repeats runs, Factorisation factor, Monitor monitor) {
    double[] precisions =
        Arrays.stream(factor.inverse(monitor)).mapToDouble(row -> row[row.length - 1]).toArray();
    double[] misses = factor.solve(runs.responses());
    Arrays.setAll(misses, i -> misses[i] / precisions[i]);
    var singly = new LeftOut(misses, precisions);
    List<List<int[]>> partitions = runs.partitions();
    if (partitions.stream().allMatch(groups -> groups.size() == misses.length)) {
      return singly;
    }
    double[][] units = new double[misses.length][misses.length];
    for (int i = 0; i < units.length; i++) {
      monitor.checkCancelled();
      units[i][i] = 1;
      units[i] = factor.whiten(units[i]);
    }
    double[] white = factor.whiten(runs.responses());
    return partitions.stream()
        .map(groups -> together(groups, units, white, monitor))
        .max(Comparator.comparingDouble(left -> Vectors.dot(left.misses, left.misses)))
        .orElseThrow();
  }

  double[] misses() {
    return misses;
  }

  double[] precisions() {
    return precisions;
  }

  /** A group's errors are the least-squares fit of its whitened unit vectors to the responses. */
  private static LeftOut together(
      List<int[]> groups, double[][] units, double[] white, Monitor monitor) {
    var left = new LeftOut(new double[white.length], new double[white.length]);
    for (int[] group : groups) {
      double[][] basis =
          Arrays.stream(group).mapToObj(i -> units[i].clone()).toArray(double[][]::new);
      Factorisation block = Factorisation.ofProducts(basis, monitor);
      double[] rest = white.clone();
      double[] along = new double[group.length];
      Arrays.setAll(along, k -> Rows.removeAlong(rest, basis[k]));
      double[] solved = block.backSubstitute(along);
      double[][] covariance = block.inverse(monitor);
      for (int k = 0; k < group.length; k++) {
        left.misses[group[k]] = solved[k];
        left.precisions[group[k]] = 1 / covariance[k][k];
      }
    }
    return left;
  }
}
