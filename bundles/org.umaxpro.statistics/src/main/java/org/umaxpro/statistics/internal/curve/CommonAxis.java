package org.umaxpro.statistics.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.model.Curve;
import org.umaxpro.internal.text.Figures;

/** Looks at each curve once, and chooses the abscissae at which all of them are compared. */
final class CommonAxis {
  /** So many points of each of so many curves show where the runs take small steps. */
  private static final int SAMPLED = 500;

  private static final int FEWEST_POINTS = 200;
  private static final int MOST_POINTS = 10_000;

  private final List<double[]> samples = new ArrayList<>();
  private String name = "";
  private double[] first = {};
  private boolean identical = true;
  private int curves;
  private int turning;
  private int longest;
  private final DoubleSummaryStatistics starts = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ends = new DoubleSummaryStatistics();

  void add(Curve curve) {
    double[] x = curve.x();
    if (curves++ == 0) {
      name = curve.axis();
      first = x;
    }
    identical &= Arrays.equals(x, first);
    longest = Math.max(longest, x.length);
    var range = Arrays.stream(x).summaryStatistics();
    starts.accept(range.getMin());
    ends.accept(range.getMax());
    turning += turnsBack(x) ? 1 : 0;
    if (samples.size() < SAMPLED) {
      int count = Math.min(SAMPLED, x.length);
      samples.add(
          IntStream.range(0, count)
              .mapToDouble(i -> x[(int) ((long) i * x.length / count)])
              .toArray());
    }
  }

  String name() {
    return name;
  }

  int curves() {
    return curves;
  }

  /** Tells whether the curves match point by point, so that even loops can be compared. */
  boolean isIdentical() {
    return identical;
  }

  /**
   * Returns the abscissae. Beyond the range that every run covers, those that are left would be a
   * biased sample: the strong ones, say.
   */
  double[] points() {
    if (identical) {
      return first;
    }
    double from = starts.getMax();
    double to = ends.getMin();
    double[] steps =
        DoubleStream.concat(
                DoubleStream.of(from, to), samples.stream().flatMapToDouble(Arrays::stream))
            .filter(x -> x >= from && x <= to)
            .map(x -> x + 0.0)
            .sorted()
            .distinct()
            .toArray();
    int count = Math.min(MOST_POINTS, Math.max(FEWEST_POINTS, longest));
    if (steps.length < 2 || (steps.length <= count && longest <= SAMPLED)) {
      return steps;
    }
    return IntStream.range(0, count)
        .mapToDouble(i -> between(steps, (steps.length - 1.0) * i / (count - 1)))
        .toArray();
  }

  List<String> notes() {
    if (curves == 0) {
      return List.of("No design run gave this curve.");
    }
    if (identical) {
      return List.of();
    }
    if (starts.getMax() > ends.getMin()) {
      return List.of("There are no bands: no value of " + name + " is reached in every run.");
    }
    List<String> notes = new ArrayList<>();
    notes.add("The runs differ in their steps, and are interpolated linearly between them.");
    if (starts.getMin() < starts.getMax() || ends.getMin() < ends.getMax()) {
      notes.add(
          "The bands cover "
              + range(starts.getMax(), ends.getMin())
              + ", which every run reaches; together the runs cover "
              + range(starts.getMin(), ends.getMax())
              + ".");
    }
    if (turning > 0) {
      notes.add(
          "In "
              + Figures.count(turning, "run")
              + ", "
              + name
              + " turns back. Only where it first reaches a value counts.");
    }
    return notes;
  }

  private String range(double from, double to) {
    return name + " " + Figures.of(from) + " to " + Figures.of(to);
  }

  private static double between(double[] sorted, double rank) {
    int below = (int) rank;
    double above = sorted[Math.min(below + 1, sorted.length - 1)];
    return Math.min(above, sorted[below] + (rank - below) * (above - sorted[below]));
  }

  private static boolean turnsBack(double[] x) {
    return IntStream.range(1, x.length).anyMatch(i -> x[i] > x[i - 1])
        && IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1]);
  }
}
