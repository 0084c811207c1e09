package org.umaxpro.reliability.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.reliability.internal.search.FailureRegions;
import org.umaxpro.reliability.internal.search.Region;

/** Turns regions of failure into what an engineer reads: values, sensitivities and factors. */
public final class DesignPoints {
  private static final int MOST_STARTS = 12;

  /** A region with a smaller share is not listed. */
  private static final double LEAST_SHARE = 0.005;

  /** A variable with a smaller sensitivity factor is neither a load nor a resistance. */
  private static final double IDLE = 0.005;

  private DesignPoints() {}

  /**
   * Finds the design points of a cheap limit state, such as a surrogate's.
   *
   * @param modeMargins maps a standard normal point to the margin of each of the modes
   * @param failing standard normal points that fail
   * @param weights the part of the probability that each stands for, on any scale
   */
  public static List<DesignPoint> of(
      InputModel inputs,
      LimitState limitState,
      UnaryOperator<double[]> modeMargins,
      double[][] failing,
      double[] weights) {
    var regions =
        new FailureRegions(
            inputs,
            limitState,
            points -> Arrays.stream(points).map(modeMargins).toArray(double[][]::new));
    regions.searchFrom(Arrays.asList(failing), MOST_STARTS);
    return describe(inputs, regions, shares(regions.regions(), failing, weights));
  }

  /** Gives the weight of each failing point to the region that it lies deepest in. */
  public static double[] shares(List<Region> regions, double[][] failing, double[] weights) {
    double[] shares = new double[regions.size()];
    for (int i = 0; i < failing.length && !regions.isEmpty(); i++) {
      shares[deepest(regions, failing[i])] += weights[i];
    }
    return shares;
  }

  /** Returns the index of the region that a point lies deepest in. */
  public static int deepest(List<Region> regions, double[] point) {
    int best = 0;
    double deepest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < regions.size(); k++) {
      double depth = regions.get(k).depth(point);
      if (depth > deepest) {
        best = k;
        deepest = depth;
      }
    }
    return best;
  }

  /** Describes the regions, given their shares on any scale. The largest comes first. */
  public static List<DesignPoint> describe(
      InputModel inputs, FailureRegions found, double[] shares) {
    List<Region> regions = found.regions();
    double total = Arrays.stream(shares).sum();
    return IntStream.range(0, regions.size())
        .filter(k -> shares[k] / total >= LEAST_SHARE)
        .filter(k -> Vectors.norm(regions.get(k).direction()) > 0)
        .mapToObj(
            k ->
                describe(inputs, regions.get(k), shares[k] / total)
                    .withMode(found.text(regions.get(k).cut())))
        .sorted(Comparator.comparingDouble(DesignPoint::share).reversed())
        .toList();
  }

  private static DesignPoint describe(InputModel inputs, Region region, double share) {
    double[] values = inputs.fromStandardNormal(region.point());
    double[] alphas = alphas(inputs, region.direction());
    Map<String, Double> x = new LinkedHashMap<>();
    Map<String, Double> alpha = new LinkedHashMap<>();
    Map<String, Double> factors = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Variable variable = inputs.variables().get(i);
      x.put(variable.name(), values[i]);
      alpha.put(variable.name(), alphas[i]);
      double characteristic = variable.characteristic().orElse(0);
      if (characteristic * values[i] > 0 && Math.abs(alphas[i]) > IDLE) {
        // A load may be negative, as a compression is: it is then adverse in the other direction.
        boolean resists = alphas[i] * characteristic > 0;
        factors.put(
            variable.name(), resists ? characteristic / values[i] : values[i] / characteristic);
      }
    }
    return DesignPoint.of(region.beta(), share, x, alpha, factors);
  }

  /**
   * Returns the margin's unit gradient with respect to the variables' own normal images. With
   * correlations the independent coordinates mix the variables, and depend on their order.
   */
  private static double[] alphas(InputModel inputs, double[] towardsFailure) {
    double[] gradient = Vectors.times(-1, towardsFailure);
    double[][] correlation = inputs.gaussianCorrelation();
    if (Arrays.stream(correlation).allMatch(row -> Vectors.dot(row, row) == 1)) {
      return gradient;
    }
    var solved = new ArrayRealVector(gradient);
    MatrixUtils.solveUpperTriangularSystem(
        new CholeskyDecomposition(new Array2DRowRealMatrix(correlation), 1e-12, 0).getLT(), solved);
    return Vectors.withLength(1, solved.toArray());
  }
}
