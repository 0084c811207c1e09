package org.umaxpro.cli.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.table.Table;

/** Collects a column of numbers or categories, and scales it to the unit interval. */
final class UnitColumn {
  private final boolean categories;
  private final Map<String, Integer> levels = new HashMap<>();
  private final DoubleStream.Builder values = DoubleStream.builder();

  UnitColumn(boolean categories) {
    this.categories = categories;
  }

  void add(Table table, int row, int column) {
    values.add(
        categories
            ? levels.computeIfAbsent(table.text(row, column), label -> levels.size())
            : table.number(row, column));
  }

  Factor factor() {
    return categories ? Factor.nominal(levels.size()) : Factor.continuous();
  }

  /**
   * Writes the values, once. Unit coordinates stay as they are. Others get half a mean step to
   * spare at each end, or a periodic criterion would take the lowest and the highest for one.
   */
  void writeTo(double[][] points, int column) {
    double[] x = values.build().toArray();
    double[] sorted = DoubleStream.of(x).sorted().toArray();
    double low = sorted[0];
    double high = sorted[x.length - 1];
    long steps = IntStream.range(1, x.length).filter(k -> sorted[k] != sorted[k - 1]).count();
    boolean unit = !categories && low >= 0 && high <= 1 && high - low < 1;
    for (int i = 0; i < x.length; i++) {
      double share = steps == 0 ? 0 : (x[i] / 2 - low / 2) / (high / 2 - low / 2);
      points[i][column] = unit ? x[i] : (0.5 + steps * share) / (steps + 1);
    }
  }
}
