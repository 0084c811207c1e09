package org.umaxpro.study.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.internal.vector.Point;
import org.umaxpro.study.internal.folder.Ledger;

/** Finds the run that a study has at a point, so that no point is paid for twice. */
final class PointIndex {
  private final Ledger ledger;
  private final Map<Point, Integer> runs = new HashMap<>();
  private int indexed;

  PointIndex(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Returns the run at a point that the study has. */
  int runAt(double[] point) {
    return Objects.requireNonNull(index().get(key(point)));
  }

  /**
   * Returns the points that the study lacks, each once.
   *
   * @throws InvalidInputException for a value that its variable cannot take
   */
  List<double[]> unknown(double[][] points) {
    Map<Point, Integer> known = index();
    return Arrays.stream(points)
        .map(this::checked)
        .map(PointIndex::key)
        .filter(key -> !known.containsKey(key))
        .distinct()
        .map(Point::values)
        .toList();
  }

  private Map<Point, Integer> index() {
    for (; indexed < ledger.size(); indexed++) {
      runs.putIfAbsent(key(ledger.inputs(indexed)), indexed);
    }
    return runs;
  }

  /** Adding 0 turns -0.0, which would not read back from the journal, into 0.0. */
  private static Point key(double[] point) {
    return new Point(Arrays.stream(point).map(value -> value + 0.0).toArray());
  }

  private double[] checked(double[] point) {
    List<Variable> variables = InputPoint.of(ledger.variables(), point).variables();
    for (int v = 0; v < point.length; v++) {
      int labels = variables.get(v).marginal().labels().size();
      double value = point[v];
      if (!Double.isFinite(value)
          || (labels > 0 && !(value >= 0 && value < labels && value == Math.rint(value)))) {
        throw new InvalidInputException(
            variables.get(v)
                + " is "
                + value
                + ", but must be "
                + (labels > 0 ? "the index of a category, from 0 to " + (labels - 1) : "finite"));
      }
    }
    return point;
  }
}
