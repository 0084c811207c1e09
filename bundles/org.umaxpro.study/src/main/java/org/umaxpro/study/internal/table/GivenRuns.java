package org.umaxpro.study.internal.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.StudyLimits;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Plan;

/** Adds rows that are none of the planned runs, with the inputs that the table gives them. */
final class GivenRuns {
  /** With fewer points, a design could be a Latin hypercube by chance. */
  private static final int CONVINCING_SIZE = 12;

  private final ResultTable table;
  private final InputModel inputs;
  private final double[] least;
  private final double[] most;

  GivenRuns(ResultTable table, InputModel inputs) {
    this.table = table;
    this.inputs = inputs;
    this.least = inputs.variables().stream().mapToDouble(v -> v.marginal().quantile(0)).toArray();
    this.most = inputs.variables().stream().mapToDouble(v -> v.marginal().quantile(1)).toArray();
  }

  /** A whole hypercube of the study's distributions vouches for itself, whoever drew it. */
  boolean areWholeHypercubes() {
    if (!table.hasAllInputs()) {
      return false;
    }
    return table
        .rows()
        .filter(row -> table.role(row).equals(Runs.DESIGN))
        .boxed()
        .collect(Collectors.groupingBy(table::replicate))
        .values()
        .stream()
        .allMatch(rows -> rows.size() >= CONVINCING_SIZE && isHypercube(rows));
  }

  /** Each continuous column must have a value in each stratum, as far as its digits can show. */
  private boolean isHypercube(List<Integer> rows) {
    int n = rows.size();
    double[][] units = rows.stream().map(this::unitPoint).toArray(double[][]::new);
    int[] continuous =
        IntStream.range(0, units[0].length)
            .filter(v -> !inputs.variables().get(v).marginal().factor().isDiscrete())
            .toArray();
    for (int v : continuous) {
      Marginal marginal = inputs.variables().get(v).marginal();
      double rounding =
          Math.min(RowMatcher.widestRounding(marginal), RowMatcher.usualResolution(table, v) / 2);
      double median = marginal.quantile(0.5);
      double slack = marginal.cdf(median + rounding) - marginal.cdf(median);
      double[] sorted = Stream.of(units).mapToDouble(unit -> unit[v]).sorted().toArray();
      if (IntStream.range(0, n)
          .anyMatch(i -> Math.abs(sorted[i] - (i + 0.5) / n) > 0.5 / n + slack)) {
        return false;
      }
    }
    return continuous.length > 0 || Design.of(units).isLatinHypercube();
  }

  /** Adds rows in their order, and returns their runs. Those of the role design join the design. */
  int[] add(List<Integer> rows, IntFunction<String> roles, Draft draft) throws IOException {
    Ledger ledger = draft.ledger();
    StudyLimits.checkRuns(
        (long) ledger.size() + rows.size(), ledger.variables().size() + ledger.responses().size());
    int first = ledger.size();
    Map<String, Integer> replicates =
        replicates(rows.stream().filter(row -> roles.apply(row).equals(Runs.DESIGN)).toList());
    for (int from = 0, to = 0; from < rows.size(); from = to) {
      String role = roles.apply(rows.get(from));
      while (to < rows.size() && roles.apply(rows.get(to)).equals(role)) {
        to++;
      }
      List<Integer> block = rows.subList(from, to);
      double[][] units = block.stream().map(this::unitPoint).toArray(double[][]::new);
      if (role.equals(Runs.DESIGN)) {
        growDesign(
            units,
            block.stream()
                .map(table::replicate)
                .mapToInt(label -> replicates.getOrDefault(label, 0))
                .toArray(),
            draft);
      } else {
        List<double[]> points = block.stream().map(table::inputs).toList();
        draft.make(store -> store.add(role, points));
      }
    }
    return IntStream.range(first, ledger.size()).toArray();
  }

  /**
   * Replicates keep numbers that count from 1, so that a later batch may continue one or add
   * others. Any other labels are numbered as they appear.
   */
  private Map<String, Integer> replicates(List<Integer> rows) {
    List<String> labels = rows.stream().map(table::replicate).distinct().toList();
    boolean numbers = labels.stream().allMatch(label -> label.matches("[1-9]\\d{0,5}(\\.0)?"));
    Map<String, Integer> indices = new HashMap<>();
    labels.forEach(
        label ->
            indices.put(label, numbers ? (int) Double.parseDouble(label) - 1 : indices.size()));
    return indices;
  }

  private static void growDesign(double[][] units, int[] replicates, Draft draft)
      throws IOException {
    Plan plan = draft.ledger().plan().with(units, replicates, draft.ledger().size());
    int count = plan.countReplicates();
    Map<String, Object> provenance =
        Tree.of("source", "table", "n", plan.size() / count, "replicates", count);
    draft.make(store -> store.grow(store.manifest().withSampling(provenance), plan));
  }

  /** Maps a row's inputs to the unit cube, and refuses those that are impossible. */
  double[] unitPoint(int row) {
    double[] physical = table.inputs(row);
    for (int v = 0; v < physical.length; v++) {
      if (physical[v] < least[v] || physical[v] > most[v]) {
        throw new InvalidInputException(
            table.location(row),
            inputs.variables().get(v).name()
                + " is "
                + Figures.of(physical[v])
                + ", which its distribution never gives; check the study, the units and the rounding");
      }
    }
    try {
      double[] unit = inputs.toUnit(physical);
      Arrays.setAll(unit, v -> Math.min(Math.max(unit[v], Double.MIN_NORMAL), Math.nextDown(1.0)));
      return unit;
    } catch (InvalidInputException e) {
      throw e.orAt(table.location(row));
    }
  }
}
