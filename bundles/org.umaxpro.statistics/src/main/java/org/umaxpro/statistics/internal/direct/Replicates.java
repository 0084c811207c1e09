package org.umaxpro.statistics.internal.direct;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.umaxpro.statistics.internal.estimate.Student;

/**
 * Which runs are independent of which. The points of one optimised design are not, so sampling
 * error is read from the scatter between whole designs wherever there are several.
 */
final class Replicates {
  /** The method of an interval that treats the runs as independent. */
  static final String APPROXIMATE = "approximate";

  /** The method where the runs give no interval. */
  static final String NONE = "none";

  private final int[] groupOf;
  private final int[] sizes;
  private final double student;

  private Replicates(int[] groupOf, int count) {
    this.groupOf = groupOf;
    sizes = new int[count];
    for (int group : groupOf) {
      sizes[group]++;
    }
    // A replicate that is much larger than the others leaves fewer degrees of freedom.
    double squares = Arrays.stream(sizes).mapToDouble(size -> (double) size * size).sum();
    double effective = (double) groupOf.length * groupOf.length / squares;
    student = count < 2 ? Double.POSITIVE_INFINITY : Student.factor(Math.max(1, effective - 1));
  }

  /** Groups runs by their replicates' numbers, which may be interleaved and have gaps. */
  static Replicates of(int[] numbers) {
    Map<Integer, Integer> groups = new HashMap<>();
    int[] groupOf = new int[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      groupOf[i] = groups.computeIfAbsent(numbers[i], unused -> groups.size());
    }
    return new Replicates(groupOf, groups.size());
  }

  boolean areSeveral() {
    return sizes.length > 1;
  }

  /** Names how intervals are found. */
  String method() {
    return areSeveral() ? "replicates" : APPROXIMATE;
  }

  /** Returns half the width of the 95% interval for the mean of two or more values, one a run. */
  double margin(IntToDoubleFunction value) {
    int n = groupOf.length;
    if (!areSeveral()) {
      double mean = IntStream.range(0, n).mapToDouble(value).sum() / n;
      double squares =
          IntStream.range(0, n).mapToDouble(value).map(x -> (x - mean) * (x - mean)).sum();
      return Student.factor(n - 1) * Math.sqrt(squares / n / (n - 1));
    }
    return student * Math.sqrt(jackknife(excess(value)));
  }

  /**
   * Returns the margin if one run alone differed by a step. Replicates of a response with few
   * values can agree by chance, and must not claim less.
   */
  double marginOfOneRun(double step) {
    return student * step / groupOf.length;
  }

  /**
   * Returns the variance of the share of runs in an event, relative to that of independent runs.
   */
  double designEffect(IntPredicate event) {
    int n = groupOf.length;
    double count = (double) IntStream.range(0, n).filter(event).count();
    if (!areSeveral() || count == 0 || count == n) {
      return 1;
    }
    // Counts are whole numbers and can agree by chance, so allow that one differs by one.
    double variance = Math.max(jackknife(excess(i -> event.test(i) ? 1 : 0)), 1.0 / n / n);
    return variance / (count * (n - count) / n / n / (n - 1));
  }

  /**
   * Returns the factor by which a design effect scales an independent-sample interval. It allows
   * for the effect's own error, as Korn and Graubard do. That allowance alone never widens the
   * interval, or two replicates would bound nothing.
   */
  double widthFactor(double designEffect) {
    double root = Math.sqrt(designEffect);
    return Math.min(root * student / Student.LIMIT, Math.max(1, root));
  }

  /** Returns by how much each replicate's sum exceeds its share of the total. */
  private double[] excess(IntToDoubleFunction value) {
    double[] sums = new double[sizes.length];
    for (int i = 0; i < groupOf.length; i++) {
      sums[groupOf[i]] += value.applyAsDouble(i);
    }
    double mean = Arrays.stream(sums).sum() / groupOf.length;
    Arrays.setAll(sums, group -> sums[group] - mean * sizes[group]);
    return sums;
  }

  /** Leaves out one replicate at a time. For equal sizes, this is the variance of their means. */
  private double jackknife(double[] excess) {
    double squares = 0;
    for (int group = 0; group < sizes.length; group++) {
      double shift = excess[group] / (groupOf.length - sizes[group]);
      squares += shift * shift;
    }
    return squares * (sizes.length - 1) / sizes.length;
  }
}
