package org.umaxpro.study.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.study.internal.folder.Outcome;

/** A user's table, with its columns matched to a study's names. */
public final class ResultTable {
  private static final List<String> BOOKKEEPING =
      List.of("run", "eval_id", "replicate", "status", "reason", "interface");
  private static final Set<String> SUCCESS =
      Set.of("", "ok", "success", "succeeded", "done", "completed", "finished");

  private static final Pattern WITH_UNIT =
      Pattern.compile("^([^\\s(\\[]+)\\s*[(\\[][^(\\[]*[)\\]]$");
  private static final Pattern OLD_INDEX =
      Pattern.compile("Unnamed: [\\d.]+|X(\\.\\d)?|\\.\\.\\.1|index");

  private final Table table;
  private final List<Variable> variables;
  private final List<String> responses;
  private final Map<String, Integer> columns;

  private ResultTable(
      Table table, List<Variable> variables, List<String> responses, Map<String, Integer> columns) {
    this.table = table;
    this.variables = variables;
    this.responses = responses;
    this.columns = columns;
  }

  /** Reads a table. If the study names no responses, every other column of numbers is one. */
  public static ResultTable read(
      Tables tables,
      Path file,
      List<Variable> variables,
      Optional<List<String>> named,
      Monitor monitor)
      throws IOException {
    Table table = tables.read(file, monitor);
    List<String> wanted = new ArrayList<>(variables.stream().map(Variable::name).toList());
    named.ifPresent(wanted::addAll);
    if (table.hasHeader()) {
      BOOKKEEPING.stream().filter(name -> !wanted.contains(name)).forEach(wanted::add);
    }
    int[] found = table.hasHeader() ? table.find(wanted) : table.require(wanted);
    Map<String, Integer> columns = new HashMap<>();
    IntStream.range(0, found.length)
        .filter(w -> found[w] >= 0)
        .forEach(w -> columns.put(wanted.get(w), found[w]));
    List<String> responses = named.orElseGet(() -> takeOtherColumns(table, columns, monitor));
    for (String response : responses) {
      if (!columns.containsKey(response)) {
        throw table.lacks(response, wanted);
      }
    }
    return new ResultTable(table, variables, responses, columns);
  }

  private static List<String> takeOtherColumns(
      Table table, Map<String, Integer> columns, Monitor monitor) {
    List<String> responses = new ArrayList<>();
    for (int column = 0; column < table.names().size(); column++) {
      String name = responseName(table, column, columns.keySet());
      if (columns.containsValue(column) || isOldIndex(table, column)) {
        continue;
      }
      if (name.isBlank() || !hasNumbers(table, column)) {
        monitor.warning(
            table.location()
                + ": column "
                + (column + 1)
                + " lacks a name or numbers, so it is no response");
      } else if (columns.putIfAbsent(name, column) == null) {
        responses.add(name);
      } else {
        throw new InvalidInputException(
            table.location(), "two columns are called " + Spelling.quote(name) + "; rename one");
      }
    }
    if (responses.isEmpty()) {
      throw new InvalidInputException(
          table.location(), "the table has no results; add a named column for each response");
    }
    return responses;
  }

  /** Drops a unit in brackets, which no failure condition could spell, if the name stays unique. */
  private static String responseName(Table table, int column, Set<String> taken) {
    String name = table.names().get(column);
    Matcher parts = WITH_UNIT.matcher(name);
    if (!parts.matches() || taken.contains(parts.group(1))) {
      return name;
    }
    String bare = parts.group(1);
    Predicate<String> same = other -> WITH_UNIT.matcher(other).replaceFirst("$1").equals(bare);
    return table.names().stream().filter(same).count() == 1 ? bare : name;
  }

  /** pandas and R give these names to row labels that they have read back. */
  private static boolean isOldIndex(Table table, int column) {
    if (!OLD_INDEX.matcher(table.names().get(column)).matches()) {
      return false;
    }
    return IntStream.range(0, table.rowCount())
            .mapToObj(row -> table.text(row, column).strip())
            .filter(text -> text.matches("\\d+"))
            .distinct()
            .count()
        == table.rowCount();
  }

  private static boolean hasNumbers(Table table, int column) {
    return IntStream.range(0, table.rowCount()).anyMatch(row -> table.isNumber(row, column));
  }

  public List<String> responses() {
    return responses;
  }

  int rowCount() {
    return table.rowCount();
  }

  Location location(int row) {
    return table.location(row);
  }

  /** Returns the indices of the variables that have a column. */
  int[] presentVariables() {
    return IntStream.range(0, variables.size())
        .filter(v -> columns.containsKey(variables.get(v).name()))
        .toArray();
  }

  boolean hasAllInputs() {
    return presentVariables().length == variables.size();
  }

  /** Refuses a table that lacks a variable. */
  void requireAllInputs() {
    if (!hasAllInputs()) {
      table.require(variables.stream().map(Variable::name).toList());
    }
  }

  /** Refuses a table whose row labels show that it was sorted. They may count from 0 or from 1. */
  void requireLabelsInOrder() {
    List<String> labels = table.rowLabels();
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

  /** Returns how far rounding may have moved a continuous input. */
  double resolution(int row, int variable) {
    return table.resolution(row, columnOf(variable));
  }

  boolean hasRunNumbers() {
    return columns.containsKey("run") || columns.containsKey("eval_id");
  }

  /** Returns the index of the run that a row's number names. */
  int run(int row, int total) {
    int column = Objects.requireNonNull(columns.getOrDefault("run", columns.get("eval_id")));
    double number = table.number(row, column);
    if (number != Math.rint(number) || number < 1 || number > total) {
      throw table.invalid(row, column, "but the study's runs are numbered from 1 to " + total);
    }
    return (int) number - 1;
  }

  String replicate(int row) {
    return text(row, "replicate");
  }

  /** Returns a row's outcome; empty if its responses were left blank. */
  Optional<Outcome> outcome(int row) {
    String status = text(row, "status");
    String folded = status.toLowerCase(Locale.ROOT);
    boolean blank = responses.stream().allMatch(name -> text(row, name).isEmpty());
    if (folded.equals("missing")) {
      // A row of runs.csv may have been filled in with its status left as it was.
      return Optional.of(answer(row)).filter(Outcome::succeeded);
    }
    if (blank && SUCCESS.contains(folded)) {
      return Optional.empty();
    }
    if (!SUCCESS.contains(folded)) {
      String reason = text(row, "reason");
      return Optional.of(
          Outcome.failure(reason.isEmpty() ? "its status is " + Spelling.quote(status) : reason));
    }
    return Optional.of(answer(row));
  }

  private Outcome answer(int row) {
    return Outcome.of(
        responses, name -> table.numberOrNaN(row, Objects.requireNonNull(columns.get(name))));
  }

  private String text(int row, String name) {
    Integer column = columns.get(name);
    return column == null ? "" : table.text(row, column).strip();
  }

  private int columnOf(int variable) {
    return Objects.requireNonNull(columns.get(variables.get(variable).name()));
  }

  InvalidInputException error(String problem) {
    return new InvalidInputException(table.location(), problem);
  }
}
