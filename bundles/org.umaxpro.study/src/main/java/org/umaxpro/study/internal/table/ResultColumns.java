package org.umaxpro.study.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.table.Table;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.folder.RunTables;

/** Decides what each column of a table of results is, and says so of each that it leaves out. */
final class ResultColumns {
  static final String RUN = "run";
  static final String EVAL_ID = "eval_id";
  static final String REPLICATE = "replicate";
  static final String STATUS = "status";
  static final String REASON = "reason";

  /** What people, pandas and R call a column that numbers the rows. */
  private static final Pattern COUNTER =
      Pattern.compile(
          "X(\\.\\d)?|\\.\\.\\.1|(?i:unnamed: [\\d.]+|#|n[°º]|(?:(?:run|case|sample|row|lfd\\.?)[ _-]?)?"
              + "(?:no\\.?|nr\\.?|number|id|index|#)|case|sample|row)");

  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}(\\.0*)?");

  /** Fewer whole numbers may run 1, 2, 3 by chance. */
  private static final int SURE_COUNT = 5;

  private final Table table;
  private final Definition study;
  private final Monitor monitor;
  private final Map<String, Integer> known = new HashMap<>();
  private final Map<String, Integer> responses = new LinkedHashMap<>();
  private final String role;
  private int counter = -1;

  /**
   * Sorts a table's columns.
   *
   * @param expected the responses that the study reads, or that earlier tables gave
   */
  ResultColumns(Table table, Definition study, List<String> expected, Monitor monitor) {
    this.table = table;
    this.study = study;
    this.monitor = monitor;
    this.role = roleColumn(expected);
    List<String> wanted = new ArrayList<>(variableNames());
    if (study.model().isPresent() || !table.hasHeader()) {
      wanted.addAll(expected);
    }
    if (table.hasHeader()) {
      Stream.of(RUN, EVAL_ID, REPLICATE, STATUS, REASON, "interface", role)
          .filter(name -> !wanted.contains(name))
          .forEach(wanted::add);
    }
    int[] found = table.hasHeader() ? table.find(wanted) : table.require(wanted);
    for (int w = 0; w < found.length; w++) {
      if (found[w] >= 0) {
        (expected.contains(wanted.get(w)) ? responses : known).put(wanted.get(w), found[w]);
      }
    }
    sortTheRest(expected);
    responses.values().forEach(this::checkPercentages);
    compareUnits();
  }

  private void compareUnits() {
    for (Variable variable : study.inputs().variables()) {
      if (of(variable.name()) >= 0) {
        Units.compare(table, of(variable.name()), variable.unit(), monitor);
      }
    }
    for (Quantity declared : study.description().responses()) {
      Integer column = responses.get(declared.name());
      if (column != null) {
        Units.compare(table, column, declared.unit(), monitor);
      }
    }
  }

  /** A column called role that holds numbers is a quantity, even if the study does not name it. */
  private String roleColumn(List<String> expected) {
    String usual = RunTables.roleColumn(study.inputs().variables(), expected);
    int column = table.hasHeader() ? table.find(List.of(usual))[0] : -1;
    return column >= 0 && numbers(column) > 0 ? RunTables.ROLE_OF_RUN : usual;
  }

  /** Returns the column of a variable or of bookkeeping, or -1. */
  int of(String name) {
    return known.getOrDefault(name, -1);
  }

  int role() {
    return of(role);
  }

  /** Returns a column that numbers the rows in the user's own way, or -1. */
  int counter() {
    return counter;
  }

  Map<String, Integer> responses() {
    return responses;
  }

  List<String> variableNames() {
    return study.inputs().variables().stream().map(Variable::name).toList();
  }

  private void sortTheRest(List<String> expected) {
    Map<Integer, String> rest = new TreeMap<>();
    for (int column = 0; column < table.names().size(); column++) {
      if (!known.containsValue(column) && !responses.containsValue(column)) {
        rest.put(column, bareName(column));
      }
    }
    // A name that some column has exactly is not given to another that only resembles it.
    List<String> open =
        expected.stream()
            .filter(name -> !responses.containsKey(name) && !rest.containsValue(name))
            .toList();
    Set<String> derived = study.questions(study.expectedResponses()).derived().formulas().keySet();
    long most =
        rest.keySet().stream().filter(c -> !isCounter(c)).mapToLong(this::numbers).max().orElse(0);
    rest.forEach(
        (column, bare) -> {
          String name = Spelling.match(bare, open).orElse(bare);
          if (expected.contains(name)) {
            take(name, column);
          } else if (isCounter(column)) {
            counter = column;
            monitor.info(about(column) + " numbers the rows, so it is no response");
          } else if (derived.contains(name)) {
            monitor.info(about(column) + " is left out, as the study derives it afresh");
          } else {
            whyNoResponse(column, name, most)
                .ifPresentOrElse(
                    why -> monitor.warning(about(column) + " is left out, as " + why),
                    () -> take(name, column));
          }
        });
  }

  private Optional<String> whyNoResponse(int column, String name, long most) {
    long numbers = numbers(column);
    Double constant = study.constants().get(name);
    if (name.isBlank()) {
      return Optional.of("it has no name");
    }
    if (2 * numbers <= rows().filter(row -> !table.isMissing(row, column)).count()) {
      return Optional.of(numbers == 0 ? "it holds no numbers" : "it holds mostly text");
    }
    if (constant != null) {
      return Optional.of(
          "that is a constant of the study, which has it at " + Figures.of(constant));
    }
    if (study.model().isPresent()) {
      return Optional.of(
          "the model has no such response; without a 'model' section it would be one");
    }
    return Optional.of("it holds only one number").filter(why -> numbers == 1 && most > 2);
  }

  private void take(String name, int column) {
    if (responses.putIfAbsent(name, column) != null || known.containsKey(name)) {
      throw new InvalidInputException(
          table.location(), "two columns are called " + Spelling.quote(name) + "; rename one");
    }
  }

  /** Drops a unit in brackets, which no failure condition could spell, if the name stays unique. */
  private String bareName(int column) {
    String name = table.names().get(column);
    String bare = table.bareName(column);
    long same =
        IntStream.range(0, table.columnCount()).filter(c -> table.bareName(c).equals(bare)).count();
    boolean usable =
        bare.matches("\\S+") || Spelling.match(bare, study.expectedResponses()).isPresent();
    return usable && same == 1 && !known.containsKey(bare) ? bare : name;
  }

  /**
   * Counters hold whole numbers. They have such a name, rise in the first column, or count rows.
   */
  private boolean isCounter(int column) {
    if (!rows().allMatch(row -> WHOLE.matcher(table.text(row, column)).matches())) {
      return false;
    }
    int[] values = rows().map(row -> (int) Double.parseDouble(table.text(row, column))).toArray();
    int[] distinct = IntStream.of(values).distinct().sorted().toArray();
    int n = values.length;
    boolean gapless = distinct.length == n && distinct[n - 1] - distinct[0] == n - 1;
    return COUNTER.matcher(table.names().get(column)).matches()
        || (column == 0 && n > 1 && Arrays.equals(values, distinct))
        || (gapless && n >= SURE_COUNT && (distinct[0] <= 1 || column == 0));
  }

  private void checkPercentages(int column) {
    IntPredicate percent =
        row -> table.text(row, column).endsWith("%") && table.isNumber(row, column);
    OptionalInt first = rows().filter(percent).findFirst();
    if (first.isEmpty()) {
      return;
    }
    double largest =
        rows()
            .filter(percent)
            .mapToDouble(row -> Math.abs(table.number(row, column)))
            .max()
            .orElseThrow();
    for (int row = 0; row < table.rowCount(); row++) {
      // Of 0.65 and 65 among such values as 71%, the second is nearer to its percentage.
      if (Math.abs(table.numberOrNaN(row, column)) > 10 * largest) {
        throw table.invalid(
            row, column, "among percentages; give all of the column a % sign, or none");
      }
    }
    monitor.warning(
        about(column)
            + " holds percentages, so "
            + table.text(first.getAsInt(), column)
            + " is read as "
            + Figures.of(table.number(first.getAsInt(), column)));
  }

  private long numbers(int column) {
    return rows().filter(row -> table.isNumber(row, column)).count();
  }

  private IntStream rows() {
    return IntStream.range(0, table.rowCount());
  }

  private String about(int column) {
    String name = table.hasHeader() ? table.names().get(column) : "";
    return table.location()
        + ": "
        + (name.isBlank() ? "column " + (column + 1) : "the column " + Spelling.quote(name));
  }
}
