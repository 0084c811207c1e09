package org.umaxpro.design.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.table.Table;

/** Reads unit designs from a table. */
final class DesignTables {
  /** The column that says which of several designs a row belongs to. */
  static final String REPLICATE = "replicate";

  /** The column that marks points which are no sample of the whole cube. */
  static final String ROLE = "role";

  private DesignTables() {}

  /** Returns the designs in the order in which they first appear; their rows may interleave. */
  static List<Design> read(Table table, List<String> names, Monitor monitor) {
    int replicate = names.contains(REPLICATE) ? -1 : table.find(List.of(REPLICATE))[0];
    int[] columns = new DesignColumns(table, replicate, monitor).select(names);
    Map<Double, List<double[]>> designs = new LinkedHashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      monitor.checkCancelled();
      double[] point = new double[columns.length];
      for (int v = 0; v < point.length; v++) {
        point[v] = table.number(row, columns[v]);
        if (table.text(row, columns[v]).endsWith("%")) {
          throw table.invalid(
              row, columns[v], "which is no number of a unit design; write 0.5 for 50%");
        }
        if (point[v] < 0 || point[v] > 1) {
          throw table.invalid(row, columns[v], outsideTheCube(point[v], table.rowCount()));
        }
      }
      double key = replicate < 0 ? 0 : table.number(row, replicate);
      if (key != Math.rint(key)) {
        throw table.invalid(row, replicate, "but must be a whole number");
      }
      designs.computeIfAbsent(key, unused -> new ArrayList<>()).add(point);
    }
    boolean restricted = !names.contains(ROLE) && hasChosenRows(table);
    return designs.values().stream()
        .map(rows -> Design.of(rows.toArray(double[][]::new)))
        .map(design -> restricted ? design.asRestricted() : design)
        .toList();
  }

  private static boolean hasChosenRows(Table table) {
    int role = table.find(List.of(ROLE))[0];
    return role >= 0
        && IntStream.range(0, table.rowCount())
            .filter(row -> !table.isMissing(row, role) && !table.isNumber(row, role))
            .anyMatch(row -> !table.text(row, role).equalsIgnoreCase("design"));
  }

  /** Says what is wrong with a coordinate, and what it is likely to be instead. */
  static String outsideTheCube(double value, int points) {
    boolean level = value == Math.rint(value) && value > 1 && value <= points;
    return "but a unit design lies in [0, 1]; "
        + (level
            ? "if these are levels from 1 to n, convert them to (level - 0.5) / n"
            : "scale physical values to that range, and remove columns that are no coordinates");
  }
}
