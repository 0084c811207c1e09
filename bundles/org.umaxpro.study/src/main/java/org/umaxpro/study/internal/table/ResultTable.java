package org.umaxpro.study.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.table.Table;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Definition;

/** A user's table of results, row by row in a study's terms. */
public final class ResultTable {
  private final Table table;
  private final List<Variable> variables;
  private final ResultColumns columns;
  private final int runColumn;
  private final double[] @Nullable [] points;

  private ResultTable(Table table, List<Variable> variables, ResultColumns columns) {
    this.table = table;
    this.variables = variables;
    this.columns = columns;
    this.points = new double[table.rowCount()][];
    int run = columns.of(ResultColumns.RUN);
    this.runColumn = run >= 0 ? run : columns.of(ResultColumns.EVAL_ID);
  }

  /**
   * Reads a table. If the study has no model, every other column of numbers is a response.
   *
   * @param expected the responses that the study reads, or that earlier tables gave
   */
  static ResultTable read(Path file, Definition study, List<String> expected, Monitor monitor)
      throws IOException {
    Table table = study.providers().tables().read(file, monitor);
    var results =
        new ResultTable(
            table, study.inputs().variables(), new ResultColumns(table, study, expected, monitor));
    if (results.responses().isEmpty()) {
      throw expected.isEmpty()
          ? results.error("the table has no results; add a named column for each response")
          : results.lacks(expected.get(0));
    }
    results.explainStatuses(monitor);
    return results;
  }

  boolean gives(String response) {
    return columns.responses().containsKey(response);
  }

  List<String> responses() {
    return List.copyOf(columns.responses().keySet());
  }

  /** Adds the units that the header gives its responses to those of other batches. */
  void addUnitsTo(Map<String, String> units) {
    columns
        .responses()
        .forEach(
            (name, column) -> {
              String unit = table.unit(column);
              String other = unit.isEmpty() ? null : units.putIfAbsent(name, unit);
              if (other != null && Units.differ(unit, other)) {
                throw error(
                    Spelling.quote(name)
                        + " is in "
                        + Spelling.quote(unit)
                        + " here, but in "
                        + Spelling.quote(other)
                        + " in another batch. Nothing is converted, so give all batches one unit, spelt alike");
              }
            });
  }

  InvalidInputException lacks(String response) {
    return table.lacks(response, columns.variableNames());
  }

  /** Says what became of the rows whose status casts doubt on their numbers. */
  private void explainStatuses(Monitor monitor) {
    Map<Boolean, List<Integer>> byBreakdown =
        rows()
            .filter(row -> RowResult.isRemarkable(status(row)) && hasNumbers(row))
            .boxed()
            .collect(Collectors.partitioningBy(row -> result(row).brokeDown()));
    byBreakdown.forEach(
        (brokeDown, rows) -> {
          if (!rows.isEmpty()) {
            monitor.warning(
                location(rows.get(0))
                    + ": the status is "
                    + Spelling.quote(status(rows.get(0)))
                    + (rows.size() > 1
                        ? ", and much the same in " + Figures.count(rows.size() - 1, "more row")
                        : "")
                    + (brokeDown
                        ? ". Their numbers do not count, even if they meet a failure condition; to keep them, clear the status"
                        : ". The numbers count all the same; if the run itself broke down, clear them or write 'error'"));
          }
        });
  }

  int rowCount() {
    return table.rowCount();
  }

  IntStream rows() {
    return IntStream.range(0, rowCount());
  }

  Location location(int row) {
    return table.location(row);
  }

  Path file() {
    return table.location().file();
  }

  /** Returns the indices of the variables that have a column. */
  int[] presentVariables() {
    return IntStream.range(0, variables.size()).filter(v -> columnOf(v) >= 0).toArray();
  }

  public boolean hasAllInputs() {
    return presentVariables().length == variables.size();
  }

  /** Refuses a table that lacks a variable. */
  void requireAllInputs() {
    if (!hasAllInputs()) {
      table.require(columns.variableNames());
    }
  }

  /** Refuses a table whose row labels show that it was sorted. They may count from 0 or from 1. */
  void requireLabelsInOrder() {
    List<String> labels =
        columns.counter() < 0
            ? table.rowLabels()
            : rows().mapToObj(row -> text(row, columns.counter())).toList();
    if (labels.stream().allMatch(label -> label.matches("\\d{1,9}"))) {
      for (int row = 1; row < labels.size(); row++) {
        if (Integer.parseInt(labels.get(row)) <= Integer.parseInt(labels.get(row - 1))) {
          throw new InvalidInputException(
              table.location(row),
              "the row labelled "
                  + labels.get(row)
                  + " follows "
                  + labels.get(row - 1)
                  + ", so the rows are not in the order of the runs; add the input columns, or a column 'run' that counts from 1");
        }
      }
    }
  }

  double input(int row, int variable) {
    return table.value(row, columnOf(variable), variables.get(variable));
  }

  /** Returns all of a row's inputs, which are read once and must not be changed. */
  double[] inputs(int row) {
    double[] point = points[row];
    if (point == null) {
      point = new double[variables.size()];
      for (int v = 0; v < point.length; v++) {
        point[v] = input(row, v);
      }
      points[row] = point;
    }
    return point;
  }

  /** Returns how far rounding may have moved a continuous input. */
  double resolution(int row, int variable) {
    double scale =
        table.text(row, columnOf(variable)).endsWith("%")
                && variables.get(variable).unit().equals("%")
            ? 100
            : 1;
    return scale * table.resolution(row, columnOf(variable));
  }

  boolean hasRunNumbers() {
    return runColumn >= 0;
  }

  /** Returns the index of the run that a row's number names. */
  int run(int row, int total) {
    int run = suggestedRun(row, total);
    if (run < 0) {
      throw table.invalid(row, runColumn, "but the study's runs are numbered from 1 to " + total);
    }
    return run;
  }

  /** Returns the run that a row's number or place suggests, or -1. */
  int suggestedRun(int row, int total) {
    if (!hasRunNumbers()) {
      return rowCount() == total ? row : -1;
    }
    double number = table.isNumber(row, runColumn) ? table.numberOrNaN(row, runColumn) : 0;
    return number == Math.rint(number) && number >= 1 && number <= total ? (int) number - 1 : -1;
  }

  String replicate(int row) {
    return text(row, columns.of(ResultColumns.REPLICATE));
  }

  /** Returns why a row's point was chosen; unless the table says otherwise, as part of a sample. */
  String role(int row) {
    String role = text(row, columns.role()).toLowerCase(Locale.ROOT);
    return role.isEmpty() ? Runs.DESIGN : role.matches("[\\w.-]{1,40}") ? role : TableImport.GIVEN;
  }

  boolean hasRoleColumn() {
    return columns.role() >= 0;
  }

  /** Returns whether any row has a role. */
  public boolean hasRole(String wanted) {
    return rows().anyMatch(row -> role(row).equals(wanted));
  }

  RowResult result(int row) {
    Map<String, Double> cells = new LinkedHashMap<>();
    String status = status(row);
    // A failed run may say what it likes in place of a number.
    boolean lenient = RowResult.isRemarkable(status) && !hasNumbers(row);
    columns
        .responses()
        .forEach(
            (name, column) -> {
              if (!lenient && !text(row, column).isEmpty()) {
                cells.put(name, table.numberOrNaN(row, column));
              }
            });
    return RowResult.of(cells, status, text(row, columns.of(ResultColumns.REASON)));
  }

  private boolean hasNumbers(int row) {
    return columns.responses().values().stream().anyMatch(column -> table.isNumber(row, column));
  }

  private String status(int row) {
    return text(row, columns.of(ResultColumns.STATUS));
  }

  private String text(int row, int column) {
    return column < 0 ? "" : table.text(row, column).strip();
  }

  private int columnOf(int variable) {
    return columns.of(variables.get(variable).name());
  }

  public InvalidInputException error(String problem) {
    return new InvalidInputException(table.location(), problem);
  }
}
