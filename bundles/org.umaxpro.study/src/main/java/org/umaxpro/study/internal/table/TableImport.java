package org.umaxpro.study.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.vector.Point;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.folder.Ledger;

/**
 * Adds one table to a study's runs. Where the runs were planned, each row must be one of them, as
 * another may come from other distributions. Where they were not, new rows are new runs.
 */
public final class TableImport {
  /** The role of a run that the user added beside a design. */
  static final String GIVEN = "given";

  private final ResultTable table;
  private final Draft draft;
  private final Ledger ledger;
  private final GivenRuns given;
  private final boolean asGiven;
  private final boolean planned;
  private final boolean refined;
  private final Monitor monitor;
  private final RowRecorder recorder;
  private final RowResult[] results;

  /** The row that each of the runs so far has been found in, or -1. */
  private final int[] rowOfRun;

  /**
   * Prepares the import.
   *
   * @param asGiven whether the user vouches for the table's inputs
   */
  TableImport(ResultTable table, Definition study, Draft draft, boolean asGiven, Monitor monitor) {
    this.table = table;
    this.draft = draft;
    this.ledger = draft.ledger();
    this.given = new GivenRuns(table, study.inputs());
    this.refined = study.reliability().isPresent();
    this.asGiven = asGiven;
    // Without a design, runs that are awaited were planned by a method.
    this.planned =
        draft.manifest().hasDrawnDesign()
            || Arrays.stream(ledger.unsettled(0))
                .anyMatch(
                    run ->
                        !ledger.role(run).equals(Runs.DESIGN)
                            && !RowRecorder.hasValues(ledger, run));
    this.monitor = monitor;
    this.recorder = new RowRecorder(draft, monitor);
    this.results = table.rows().mapToObj(table::result).toArray(RowResult[]::new);
    this.rowOfRun = new int[ledger.size()];
    Arrays.fill(rowOfRun, -1);
  }

  /** Returns whether a table is not of a design, but a whole Latin hypercube all the same. */
  public static boolean isAnotherHypercube(ResultTable table, InputModel inputs, Ledger design) {
    int row =
        table.rows().filter(each -> table.role(each).equals(Runs.DESIGN)).findFirst().orElse(-1);
    var matcher = new RowMatcher(table, design, true);
    return row >= 0
        && table.hasAllInputs()
        && matcher.match(row, run -> 0) < 0
        && matcher.mismatch(row).isEmpty()
        && new GivenRuns(table, inputs).areWholeHypercubes();
  }

  /** Enters the table's rows. */
  void enter() throws IOException {
    if (asGiven || ledger.size() == 0) {
      table.requireAllInputs();
    }
    var matcher = new RowMatcher(table, ledger, !draft.manifest().hasGivenDesign());
    if (!matcher.matchesByInputs() && !table.hasRunNumbers()) {
      requireRowForEachRun();
    }
    List<Integer> others = new ArrayList<>();
    // Rows with numbers come first, so that a blank row of the same run yields to them.
    for (boolean filled : new boolean[] {true, false}) {
      for (int row = 0; row < results.length; row++) {
        monitor.checkCancelled();
        if (isFilled(row) == filled && (rowOfRun.length == 0 || !enterIfKnown(row, matcher))) {
          others.add(row);
        }
      }
    }
    Collections.sort(others);
    if (!others.isEmpty()) {
      table.requireAllInputs();
      enterNew(
          planned ? requireVouchedFor(others, matcher) : withoutRepeats(correctInputs(others)));
    }
    if (planned && !asGiven && !matcher.coarselyRounded().isEmpty()) {
      monitor.warning(
          "the table gives "
              + String.join(", ", matcher.coarselyRounded())
              + " with few digits. The runs are taken to have had the exact inputs; if the solver got the rounded ones, add --as-given");
    }
    recorder.finish(table.file());
  }

  private boolean isFilled(int row) {
    return !results[row].values().isEmpty();
  }

  private boolean enterIfKnown(int row, RowMatcher matcher) throws IOException {
    RowResult result = results[row];
    // Runs with equal inputs are interchangeable, so the row takes the one that it disturbs least.
    int run =
        matcher.match(
            row,
            each ->
                rowOfRun[each] >= 0
                    ? RowMatcher.TAKEN
                    : result.isIn(ledger, each) ? 0 : RowRecorder.hasValues(ledger, each) ? 2 : 1);
    if (run < 0) {
      return false;
    }
    boolean taken = rowOfRun[run] >= 0;
    boolean answered = RowRecorder.hasValues(ledger, run);
    // Among runs that nobody planned, a near miss with other results is another run.
    boolean another = answered && !result.isRoughlyIn(ledger, run) && !matcher.isExact(row, run);
    if (!planned
        && (taken || another)
        && !wasAskedFor(run)
        && matcher.matchesByInputs()
        && isFilled(row)) {
      return false;
    }
    if (taken && isFilled(row)) {
      throw new InvalidInputException(
          table.location(row),
          "this is run "
              + (run + 1)
              + " again, which is also on line "
              + table.location(rowOfRun[run]).line().orElse(0)
              + "; keep one of the two rows, or give the later as a table of its own");
    }
    if (!taken) {
      rowOfRun[run] = row;
      // A method knows its points by their digits, so only a design's may be replaced.
      boolean actual =
          asGiven && draft.manifest().hasDrawnDesign() && ledger.role(run).equals(Runs.DESIGN);
      matcher.noteRounding(row, run);
      recorder.record(
          run, actual ? table.inputs(row) : ledger.inputs(run), result, table.location(row));
    }
    return true;
  }

  private boolean wasAskedFor(int run) {
    return !ledger.role(run).equals(Runs.DESIGN) && !ledger.role(run).equals(GIVEN);
  }

  private void requireRowForEachRun() {
    if (table.rowCount() != ledger.size()) {
      throw table.error(
          "there are "
              + table.rowCount()
              + " rows for "
              + ledger.size()
              + " runs, and no way to tell which is which; add a column 'run', or the input columns");
    }
    table.requireLabelsInOrder();
    monitor.warning(
        "the table has no run numbers or inputs, so its rows are taken in the order of the runs");
  }

  private List<Integer> requireVouchedFor(List<Integer> rows, RowMatcher matcher) {
    for (int row : asGiven ? List.<Integer>of() : rows) {
      // The role of a row that a method asked for does not excuse its inputs.
      String role = table.role(row);
      boolean awaited =
          role.equals(Runs.DESIGN)
              || Arrays.stream(ledger.unsettled(0)).anyMatch(run -> ledger.role(run).equals(role));
      if (awaited) {
        throw new InvalidInputException(
            table.location(row),
            matcher.mismatch(row).map(TableImport::checkTheUnit).orElseGet(this::notAmongTheRuns));
      }
    }
    return rows;
  }

  private static String checkTheUnit(String mismatch) {
    return mismatch
        + ". Check the column's unit, and that the study is the one that exported these inputs";
  }

  private String notAmongTheRuns() {
    Map<String, Object> sampling = draft.manifest().sampling();
    String choices =
        Stream.of("sampler", "n", "replicates", "seed", "placement", "effort", "search")
            .filter(key -> draft.manifest().hasDrawnDesign() && sampling.containsKey(key))
            .map(key -> key + " " + sampling.get(key))
            .collect(Collectors.joining(", "));
    return "these inputs are not among the study's runs"
        + (choices.isEmpty() ? "" : " (" + choices + ")")
        + ". Use the study file and the options that exported them. If they are another sample of the"
        + " same distributions, add --as-given; if you chose the point, write 'given' in a column 'role'";
  }

  /** Enters the rows that mend an earlier run's inputs, and returns the others. */
  private List<Integer> correctInputs(List<Integer> rows) throws IOException {
    if (rowOfRun.length == 0) {
      return rows;
    }
    var slips = new InputSlips(table, ledger);
    List<Integer> others = new ArrayList<>();
    for (int row : rows) {
      double[] inputs = table.inputs(row);
      int run = slips.mendedRun(inputs, results[row]);
      if (run >= 0 && rowOfRun[run] < 0 && !wasAskedFor(run)) {
        given.unitPoint(row);
        rowOfRun[run] = row;
        recorder.report(table.location(row), run, slips.changes(run, inputs));
        recorder.record(run, inputs, results[row], table.location(row));
      } else {
        others.add(row);
      }
    }
    return others;
  }

  /** Leaves out the blank rows that a later batch in the same table has filled. */
  private List<Integer> withoutRepeats(List<Integer> rows) {
    Set<Point> filled = new HashSet<>(2 * rows.size());
    List<Integer> repeats =
        rows.stream().filter(row -> isFilled(row) && !filled.add(key(row))).toList();
    if (!repeats.isEmpty()
        && ledger.variables().stream().anyMatch(v -> !v.marginal().factor().isDiscrete())) {
      monitor.warning(
          table.location(repeats.get(0))
              + ": the inputs of an earlier row come again, in "
              + Figures.count(repeats.size(), "row")
              + " in all; each counts as a run of its own");
    }
    return rows.stream().filter(row -> isFilled(row) || !filled.contains(key(row))).toList();
  }

  private Point key(int row) {
    return new Point(table.inputs(row));
  }

  private void enterNew(List<Integer> rows) throws IOException {
    boolean stray = !planned && mayBeAMethodsBatch();
    IntFunction<String> roles =
        row -> (planned || stray) && table.role(row).equals(Runs.DESIGN) ? GIVEN : table.role(row);
    int[] runs = given.add(rows, roles, draft);
    for (int i = 0; i < runs.length; i++) {
      int row = rows.get(i);
      recorder.record(runs[i], table.inputs(row), results[row], table.location(row));
    }
    long beside = rows.stream().filter(row -> !roles.apply(row).equals(Runs.DESIGN)).count();
    if (beside > 0) {
      monitor.warning(
          table.file()
              + " has "
              + Figures.count(beside, "row")
              + " outside the folder's design. Such runs inform a surrogate, but are not counted as a sample"
              + (planned && asGiven ? "; to count them, analyse them in another folder" : "")
              + (stray
                  ? ". If 'next' gave them, give them to its folder with --out; if they are a sample of the inputs, analyse them in another folder with --as-given"
                  : ""));
    }
  }

  /** A method's batch has run numbers and no roles, and may be given to the wrong folder. */
  private boolean mayBeAMethodsBatch() {
    return refined
        && !asGiven
        && !draft.manifest().hasGivenDesign()
        && table.hasRunNumbers()
        && !table.hasRoleColumn()
        && !given.areWholeHypercubes();
  }
}
