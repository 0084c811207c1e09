package org.umaxpro.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.table.Table;

/**
 * Turns the rows of a table into unit points: by a study's distributions, or by their own ranges.
 */
final class CandidateReader {
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "eval_id|interface|run|id|index|no\\.?|replicate|role", Pattern.CASE_INSENSITIVE);

  private final Table table;
  private final List<String> names;

  CandidateReader(Table table) {
    this.table = table;

    names = CandidateTable.names(table);
  }

  /** Reads a column for each variable. The existing points are a unit design, as ever. */
  CandidateTable forStudy(
      InputModel inputs,
      List<Factor> factors,
      Predicate<double[]> where,
      Optional<Design> existing) {
    List<Variable> variables = inputs.variables();
    int[] columns = table.require(variables.stream().map(Variable::name).toList());
    IntFunction<double[]> physical =
        row ->
            IntStream.range(0, columns.length)
                .mapToDouble(v -> table.value(row, columns[v], variables.get(v)))
                .toArray();
    int[] rows = rowsWhere(row -> where.test(physical.apply(row)));
    double[][] points =
        IntStream.of(rows)
            .mapToObj(row -> toUnit(inputs, physical.apply(row), row))
            .toArray(double[][]::new);
    List<Integer> columnOf = IntStream.of(columns).boxed().toList();
    Function<Design, CandidateTable.Cells> cells =
        old ->
            (point, column, out) -> {
              int v = columnOf.indexOf(column);
              if (v < 0) {
                out.text("");
              } else {
                out.value(variables.get(v), inputs.toPhysical(old.point(point))[v]);
              }
            };
    return new CandidateTable(
        table,
        rows,
        points,
        factors,
        existing.map(old -> new CandidateTable.Existing(old, cells.apply(old))));
  }

  private double[] toUnit(InputModel inputs, double[] physical, int row) {
    try {
      return inputs.toUnit(physical);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(table.location(row), String.valueOf(e.getMessage()));
    }
  }

  /** Reads the named columns, or all of numbers. The existing points are a table with them too. */
  CandidateTable alone(
      List<String> wanted, IntPredicate where, Optional<Table> existing, Monitor monitor) {
    int[] columns = wanted.isEmpty() ? numericColumns() : named(wanted);
    List<String> used = IntStream.of(columns).mapToObj(names::get).toList();
    if (columns.length < names.size() && wanted.isEmpty()) {
      monitor.info(
          "spreading the points in " + String.join(", ", used) + "; --columns names others");
    }
    int[] rows = rowsWhere(where);
    int[] oldColumns = existing.map(old -> old.require(used)).orElse(columns);
    double[][] points =
        new double[rows.length + existing.map(Table::rowCount).orElse(0)][columns.length];
    List<Factor> factors = new ArrayList<>();
    for (int v = 0; v < columns.length; v++) {
      var column = new UnitColumn(!CandidateTable.isNumeric(table, columns[v]));
      for (int row : rows) {
        column.add(table, row, columns[v]);
      }
      for (int row = 0; row < points.length - rows.length; row++) {
        column.add(existing.orElseThrow(), row, oldColumns[v]);
      }
      column.writeTo(points, v);
      factors.add(column.factor());
    }
    double[][] oldPoints = Arrays.copyOfRange(points, rows.length, points.length);
    return new CandidateTable(
        table,
        rows,
        Arrays.copyOf(points, rows.length),
        factors,
        existing.map(
            old ->
                new CandidateTable.Existing(
                    Design.of(oldPoints), cellsOf(old, columns, oldColumns))));
  }

  private CandidateTable.Cells cellsOf(Table old, int[] columns, int[] oldColumns) {
    int[] sources = names.stream().mapToInt(old.names()::indexOf).toArray();
    IntStream.range(0, columns.length).forEach(v -> sources[columns[v]] = oldColumns[v]);
    return (point, column, out) -> {
      if (sources[column] < 0) {
        out.text("");
      } else {
        CandidateTable.copy(old, point, sources[column], out);
      }
    };
  }

  private int[] named(List<String> wanted) {
    boolean byNumber = !table.hasHeader() && names.containsAll(wanted);
    return byNumber ? wanted.stream().mapToInt(names::indexOf).toArray() : table.require(wanted);
  }

  private int[] numericColumns() {
    int[] columns =
        IntStream.range(0, names.size())
            .filter(
                c ->
                    CandidateTable.isNumeric(table, c)
                        && !BOOKKEEPING.matcher(names.get(c)).matches())
            .toArray();
    if (columns.length == 0) {
      throw new InvalidInputException(
          table.location(), "no column holds numbers; name columns of categories with --columns");
    }
    return columns;
  }

  private int[] rowsWhere(IntPredicate where) {
    int[] rows = IntStream.range(0, table.rowCount()).filter(where).toArray();
    if (rows.length == 0) {
      throw new InvalidInputException(
          table.location(),
          "none of the " + table.rowCount() + " rows meets --where; check the condition");
    }
    return rows;
  }
}
