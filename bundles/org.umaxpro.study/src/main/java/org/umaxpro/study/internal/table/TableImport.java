package org.umaxpro.study.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.definition.StudyLimits;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Plan;

/** Turns a table into a study's runs, and refuses one that may be of other distributions. */
public final class TableImport {
  /** With fewer points, a design could be a Latin hypercube by chance. */
  private static final int CONVINCING_SIZE = 12;

  private final ResultTable table;
  private final InputModel inputs;
  private final Sampling sampling;
  private final Monitor monitor;

  /** The runs, where their design came from, and the steps by which it has grown since. */
  public record Imported(Ledger ledger, Map<String, Object> provenance, List<Integer> extensions) {}

  public TableImport(ResultTable table, InputModel inputs, Sampling sampling, Monitor monitor) {
    this.table = table;
    this.inputs = inputs;
    this.sampling = sampling;
    this.monitor = monitor;
  }

  /** Matches the rows with the study's design. */
  public Imported matched() {
    if (!sampling.seedGiven()) {
      if (!table.hasAllInputs()) {
        throw table.error(
            "the study has no seed and the table lacks inputs, so these runs are unknown. Give the"
                + " seed that 'sample' reported, or add a column for each variable");
      }
      monitor.warning(
          "the study has no seed, so the table's inputs are taken as they are, and a lost row goes"
              + " unnoticed. Give the seed that 'sample' reported to have them checked");
      return asGiven();
    }
    List<Design> designs = sampling.designs(monitor);
    return match(Plan.of(designs), sampling.provenance(designs.get(0)), List.of());
  }

  /** Matches the rows with a folder's design, which may have grown, or be an earlier release's. */
  public Imported matched(FolderStore stored) {
    return match(
        stored.ledger().plan(), stored.manifest().sampling(), stored.manifest().extensions());
  }

  private Imported match(Plan plan, Map<String, Object> provenance, List<Integer> extensions) {
    var ledger = new Ledger(inputs, table.responses(), plan);
    var matcher = new RowMatcher(table, ledger);
    if (!matcher.matchesByInputs() && !table.hasRunNumbers()) {
      requireRowForEachRun(ledger);
    }
    for (int row = 0; row < table.rowCount(); row++) {
      int run = matcher.match(row);
      if (run < 0) {
        Optional<String> mismatch = matcher.mismatch(row);
        if (mismatch.isPresent()) {
          throw new InvalidInputException(
              table.location(row),
              mismatch.get()
                  + ". Check the column's unit, and that the study is the one that exported these inputs");
        }
        return ofAnotherDesign(row);
      }
      table.outcome(row).ifPresent(outcome -> ledger.apply(run, outcome));
    }
    if (!matcher.coarselyRounded().isEmpty()) {
      monitor.warning(
          "the table gives "
              + String.join(", ", matcher.coarselyRounded())
              + " with few digits. The runs are taken to have had the exact inputs; if the solver got the rounded ones, add --as-given");
    }
    return new Imported(ledger, provenance, extensions);
  }

  private void requireRowForEachRun(Ledger ledger) {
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

  /** A whole hypercube of the study's distributions vouches for itself, whoever drew it. */
  private Imported ofAnotherDesign(int row) {
    if (table.hasAllInputs()) {
      Imported given = asGiven();
      List<Design> designs = given.ledger().plan().designs();
      if (designs.stream()
          .allMatch(design -> design.size() >= CONVINCING_SIZE && design.isLatinHypercube())) {
        monitor.warning(
            "the table's inputs are not the design of the study's sampling section, but they are a"
                + " whole Latin hypercube of its distributions, so they are taken as they are");
        return given;
      }
    }
    throw new InvalidInputException(
        table.location(row),
        "these inputs are not among the study's runs ("
            + sampling.choices().entrySet().stream()
                .map(choice -> choice.getKey() + " " + choice.getValue())
                .collect(Collectors.joining(", "))
            + "). Use the study file and the options that exported them. If they are another sample of"
            + " the same distributions, add --as-given");
  }

  /** Takes the table's own inputs for the design. */
  public Imported asGiven() {
    table.requireAllInputs();
    int rows = table.rowCount();
    StudyLimits.checkRuns(rows, inputs.variables().size() + table.responses().size());
    double[][] physical = new double[rows][inputs.variables().size()];
    double[][] unit = new double[rows][];
    int[] replicates = new int[rows];
    Map<String, Integer> replicateIndex = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      for (int v = 0; v < physical[row].length; v++) {
        physical[row][v] = table.input(row, v);
      }
      unit[row] = toUnit(physical[row], row);
      replicateIndex.putIfAbsent(table.replicate(row), replicateIndex.size());
      replicates[row] = replicateIndex.getOrDefault(table.replicate(row), 0);
    }
    var ledger = new Ledger(inputs, table.responses(), new Plan(unit, replicates));
    for (int row = 0; row < rows; row++) {
      int run = row;
      ledger.setInputs(run, physical[run]);
      table.outcome(run).ifPresent(outcome -> ledger.apply(run, outcome));
    }
    int count = replicateIndex.size();
    return new Imported(
        ledger, Tree.of("source", "table", "n", rows / count, "replicates", count), List.of());
  }

  private double[] toUnit(double[] physical, int row) {
    for (int v = 0; v < physical.length; v++) {
      Variable variable = inputs.variables().get(v);
      if (physical[v] < variable.marginal().quantile(0)
          || physical[v] > variable.marginal().quantile(1)) {
        throw new InvalidInputException(
            table.location(row),
            variable.name()
                + " is "
                + Figures.of(physical[v])
                + ", which its distribution never gives; check the study, the units and the rounding");
      }
    }
    try {
      return Arrays.stream(inputs.toUnit(physical))
          .map(u -> Math.min(Math.max(u, Double.MIN_NORMAL), Math.nextDown(1.0)))
          .toArray();
    } catch (InvalidInputException e) {
      throw e.orAt(table.location(row));
    }
  }
}
