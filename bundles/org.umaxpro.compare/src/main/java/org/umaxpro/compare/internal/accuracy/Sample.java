package org.umaxpro.compare.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.sampling.Design;

/** The runs of one design. Only the successful ones are kept; the others are counted. */
final class Sample {
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> answers = new ArrayList<>();
  private String firstReason = "";
  private final int size;

  /** Runs the problem at every point; variable {@code v} takes column {@code columns[v]}. */
  Sample(Problem problem, Design design, int[] columns, Monitor monitor) {
    size = design.size();
    double[] unit = new double[columns.length];
    for (int i = 0; i < size; i++) {
      monitor.checkCancelled();
      for (int v = 0; v < columns.length; v++) {
        unit[v] = design.get(i, columns[v]);
      }
      double[] physical = problem.inputs().toPhysical(unit);
      try {
        answers.add(finite(problem.function().at(physical), problem.responses()));
        points.add(physical);
      } catch (RunFailedException e) {
        firstReason = firstReason.isEmpty() ? e.reason() : firstReason;
      }
    }
  }

  /** Runs a design that has a column for each variable. */
  static Sample of(Problem problem, Design design, Monitor monitor) {
    return new Sample(problem, design, IntStream.range(0, design.dimension()).toArray(), monitor);
  }

  private static double[] finite(double[] answer, List<String> names) throws RunFailedException {
    for (int r = 0; r < answer.length; r++) {
      if (!Double.isFinite(answer[r])) {
        throw new RunFailedException("response " + names.get(r) + " is " + answer[r]);
      }
    }
    return answer;
  }

  double[][] points() {
    return points.toArray(double[][]::new);
  }

  double[] values(int response) {
    return answers.stream().mapToDouble(answer -> answer[response]).toArray();
  }

  double[] sortedValues(int response) {
    double[] values = values(response);
    Arrays.sort(values);
    return values;
  }

  Failures failures() {
    return new Failures(size, size - points.size(), firstReason);
  }
}
