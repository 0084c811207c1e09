package org.umaxpro.study.internal.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.table.Table;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;

/** Coefficients among some variables. One triangle may be left out. */
final class CorrelationMatrix {
  /** A spreadsheet's two triangles may differ in their last digits. */
  private static final double TOLERANCE = 1e-9;

  private final List<String> names;
  private final double[][] cells;
  private final Location[] rows;

  private CorrelationMatrix(List<String> names) {
    this.names = names;
    this.cells = new double[names.size()][names.size()];
    this.rows = new Location[names.size()];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, Double.NaN));
  }

  static CorrelationMatrix constant(List<String> names, double coefficient, Location where) {
    var matrix = new CorrelationMatrix(names);
    Arrays.fill(matrix.rows, where);
    for (int i = 0; i < names.size(); i++) {
      Arrays.fill(matrix.cells[i], 0, i, coefficient);
    }
    return matrix;
  }

  static CorrelationMatrix inline(Setting value, List<String> names) {
    var matrix = new CorrelationMatrix(names);
    List<Setting> rows = value.asList();
    if (rows.size() != names.size()) {
      throw value.error(shapeProblem(rows.size() + " rows", names));
    }
    for (int i = 0; i < rows.size(); i++) {
      List<Setting> row = rows.get(i).asList();
      if (row.size() != names.size() && row.size() != i + 1) {
        throw rows.get(i).error(shapeProblem("a row of " + row.size(), names));
      }
      matrix.rows[i] = rows.get(i).location().orElseThrow();
      for (int j = 0; j < row.size(); j++) {
        matrix.cells[i][j] = row.get(j).asNumber();
      }
    }
    return matrix;
  }

  /** Reads a table. One with a header may cover only some variables, unless all are demanded. */
  static CorrelationMatrix from(Table table, List<String> wanted, boolean all) {
    int[] found = all || !table.hasHeader() ? table.require(wanted) : table.find(wanted);
    List<Integer> columns = Arrays.stream(found).boxed().toList();
    List<String> names = new ArrayList<>();
    for (int column = 0; column < table.columnCount(); column++) {
      int index = columns.indexOf(column);
      if (index < 0) {
        throw new InvalidInputException(
            table.location(),
            "the column "
                + Spelling.quote(table.names().get(column))
                + " is none of the variables "
                + String.join(", ", wanted)
                + "; rename or remove it");
      }
      names.add(wanted.get(index));
    }
    if (table.rowCount() != names.size()) {
      throw new InvalidInputException(
          table.location(), shapeProblem(table.rowCount() + " rows", names));
    }
    var matrix = new CorrelationMatrix(names);
    List<String> labels = table.rowLabels();
    boolean byName = Set.copyOf(labels).equals(Set.copyOf(table.names())) && table.hasHeader();
    for (int row = 0; row < names.size(); row++) {
      int i = byName ? table.names().indexOf(labels.get(row)) : row;
      matrix.rows[i] = table.location(row);
      for (int j = 0; j < names.size(); j++) {
        matrix.cells[i][j] = table.numberOrNaN(row, j);
      }
    }
    return matrix;
  }

  private static String shapeProblem(String found, List<String> names) {
    return "the matrix has "
        + found
        + ", but needs "
        + names.size()
        + " rows and columns, for "
        + String.join(", ", names)
        + "; name its variables with 'between' if it covers only some";
  }

  List<Correlation> pairs(Correlation.Kind kind) {
    List<Correlation> pairs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (Math.abs(cells[i][i] - 1) > TOLERANCE) {
        throw new InvalidInputException(
            rows[i],
            "the matrix has "
                + Figures.of(cells[i][i])
                + " on its diagonal for "
                + names.get(i)
                + ", but needs 1; give correlations, not covariances, with rows in the order of the columns");
      }
      for (int j = 0; j < i; j++) {
        try {
          pairs.add(
              Correlation.of(kind, names.get(j), names.get(i), coefficient(i, j)).at(rows[i]));
        } catch (InvalidInputException e) {
          throw e.orAt(rows[i]);
        }
      }
    }
    return pairs;
  }

  List<String> names() {
    return names;
  }

  List<List<Setting>> lowerTriangle() {
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                IntStream.rangeClosed(0, i)
                    .mapToDouble(j -> j == i ? 1 : coefficient(i, j))
                    .mapToObj(value -> Setting.scalar(Decimals.exact(value), value))
                    .toList())
        .toList();
  }

  private double coefficient(int i, int j) {
    double below = cells[i][j];
    double above = cells[j][i];
    String pair = names.get(j) + " and " + names.get(i);
    if (Double.isNaN(below) && Double.isNaN(above)) {
      throw new InvalidInputException(
          "the matrix has no value for " + pair + "; write 0 if they are independent");
    }
    if (Math.abs(below - above) > TOLERANCE) {
      throw new InvalidInputException(
          "the matrix has both "
              + Figures.of(above, 12)
              + " and "
              + Figures.of(below, 12)
              + " for "
              + pair
              + "; make it symmetric");
    }
    return Double.isNaN(below) ? above : below;
  }
}
