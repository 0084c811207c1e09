package org.umaxpro.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Factor;

/**
 * The runs with their repeats merged. Runs at one point that disagree all stay, for the nugget to
 * explain. If the runs hold every possible point, nothing new is ever predicted, so repeats are a
 * fair check of each other and stay too.
 */
final class Repeats {
  /** A difference, in stds, that is too small for a nugget to measure. */
  private static final double AGREEING = 1e-6;

  private final List<Factor> factors;
  private final boolean exhaustive;
  private final int[] kept;
  private final int[] keptAs;
  private final double[][] points;
  private final double[] responses;

  Repeats(List<Variable> variables, double[][] all, double[] standardised) {
    factors = variables.stream().map(variable -> variable.marginal().factor()).toList();
    List<int[]> twins = group(all.length, i -> key(all[i]));
    double possible = 1;
    for (Factor factor : factors) {
      possible *= factor.isDiscrete() ? factor.levelCount() : Double.POSITIVE_INFINITY;
    }
    exhaustive = twins.size() >= possible;
    int[] standIn = IntStream.range(0, all.length).toArray();
    for (int[] runs : twins) {
      var range = Arrays.stream(runs).mapToDouble(i -> standardised[i]).summaryStatistics();
      if (!exhaustive && range.getMax() - range.getMin() <= AGREEING) {
        Arrays.stream(runs).forEach(i -> standIn[i] = runs[0]);
      }
    }
    kept = IntStream.range(0, all.length).filter(i -> standIn[i] == i).toArray();
    keptAs = Arrays.stream(standIn).map(i -> Arrays.binarySearch(kept, i)).toArray();
    points = Arrays.stream(kept).mapToObj(i -> all[i]).toArray(double[][]::new);
    responses = select(standardised);
  }

  double[][] points() {
    return points;
  }

  double[] responses() {
    return responses;
  }

  /** Turns a value for each run into one for each kept run. */
  double[] select(double[] ofAll) {
    return Arrays.stream(kept).mapToDouble(i -> ofAll[i]).toArray();
  }

  /** Turns a value for each kept run into one for each run. */
  double[] expand(double[] ofKept) {
    return Arrays.stream(keptAs).mapToDouble(k -> ofKept[k]).toArray();
  }

  /**
   * Returns ways to split the kept runs into groups that must be left out together: by their point,
   * and by each continuous input whose values recur, as those of replicated midpoints do.
   */
  List<List<int[]>> partitions() {
    List<int[]> byPoint = group(points.length, i -> exhaustive ? i : key(points[i]));
    List<List<int[]>> partitions = new ArrayList<>(List.of(byPoint));
    IntStream.range(0, factors.size())
        .filter(v -> !factors.get(v).isDiscrete())
        .mapToObj(v -> group(points.length, i -> points[i][v] + 0.0))
        .filter(byValue -> byValue.size() < byPoint.size())
        .forEach(partitions::add);
    return partitions;
  }

  private static List<Double> key(double[] point) {
    return Arrays.stream(point).mapToObj(x -> x + 0.0).toList(); // -0.0 would differ from 0.0
  }

  private static List<int[]> group(int count, IntFunction<Object> key) {
    Map<Object, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      groups.computeIfAbsent(key.apply(i), unused -> IntStream.builder()).add(i);
    }
    return groups.values().stream().map(members -> members.build().toArray()).toList();
  }
}
