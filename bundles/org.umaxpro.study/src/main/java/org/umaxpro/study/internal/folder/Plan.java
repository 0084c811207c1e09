package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.study.internal.definition.StudyLimits;

/** The design's unit points, each with its replicate and its run: {@code design.csv}. */
public final class Plan {
  /** The plan of a study whose runs are all chosen by a method or by the host. */
  public static final Plan NONE = new Plan(Optional.empty(), new int[0], new int[0]);

  /** The role of a design's runs if it was held to candidates or a region, and so is no sample. */
  public static final String CHOSEN = "chosen";

  private static final String REPLICATE = "replicate";
  private static final String RUN = "run";

  private final Optional<Design> points;
  private final int[] replicates;
  private final int[] runs;

  private Plan(Optional<Design> points, int[] replicates, int[] runs) {
    this.points = points;
    this.replicates = replicates;
    this.runs = runs;
  }

  public static Plan of(List<Design> designs) {
    return NONE.grownTo(designs, 0);
  }

  /**
   * Appends what each replicate has gained, from a run on, so that earlier runs keep their numbers.
   */
  public Plan grownTo(List<Design> designs, int firstRun) {
    int total = designs.stream().mapToInt(Design::size).sum();
    double[][] all = Arrays.copyOf(points.map(Design::toArray).orElse(new double[0][]), total);
    int[] allReplicates = Arrays.copyOf(replicates, total);
    int[] allRuns = Arrays.copyOf(runs, total);
    // A table's replicates keep their own numbers, which may have gaps.
    int[] numbers = IntStream.of(replicates).distinct().sorted().toArray();
    int row = size();
    for (int r = 0; r < designs.size(); r++) {
      for (int i = size() / designs.size(); i < designs.get(r).size(); i++, row++) {
        all[row] = designs.get(r).point(i);
        allReplicates[row] = r < numbers.length ? numbers[r] : r;
        allRuns[row] = firstRun + row - size();
      }
    }
    return new Plan(
        design(all, isRestricted() || designs.get(0).isRestricted()), allReplicates, allRuns);
  }

  /** Appends points that were chosen elsewhere, with their replicates, from a run on. */
  public Plan with(double[][] added, int[] theirReplicates, int firstRun) {
    double[][] all =
        Stream.concat(
                points.stream().flatMap(design -> Stream.of(design.toArray())), Stream.of(added))
            .toArray(double[][]::new);
    return new Plan(
        design(all, false),
        IntStream.concat(IntStream.of(replicates), IntStream.of(theirReplicates)).toArray(),
        IntStream.concat(IntStream.of(runs), IntStream.range(firstRun, firstRun + added.length))
            .toArray());
  }

  private static Optional<Design> design(double[][] points, boolean restricted) {
    Design design = Design.of(points);
    return Optional.of(restricted ? design.asRestricted() : design);
  }

  static Plan read(Table table, List<Variable> variables) {
    int[] columns = table.require(variables.stream().map(Variable::name).toList());
    double[][] points = new double[table.rowCount()][columns.length];
    for (int row = 0; row < points.length; row++) {
      for (int v = 0; v < columns.length; v++) {
        points[row][v] = table.number(row, columns[v]);
      }
    }
    int[] replicates = counter(table, REPLICATE, StudyLimits.MAX_RUNS, row -> 0);
    int[] runs = counter(table, RUN, StudyLimits.MAX_RUNS, row -> row);
    boolean restricted = table.names().contains(RunTables.roleColumn(variables, List.of()));
    try {
      return new Plan(design(points, restricted), replicates, runs);
    } catch (InvalidInputException e) {
      throw e.orAt(table.location());
    }
  }

  /** Reads an optional column that counts from 1, as indices. */
  private static int[] counter(Table table, String name, int most, IntUnaryOperator byDefault) {
    int column = table.names().indexOf(name);
    int[] values = new int[table.rowCount()];
    for (int row = 0; row < values.length; row++) {
      values[row] = column < 0 ? byDefault.applyAsInt(row) : (int) table.number(row, column) - 1;
      if (values[row] < 0 || values[row] >= most) {
        throw table.invalid(row, column, "but " + name + "s count from 1; restore the file");
      }
    }
    return values;
  }

  /** A column is written only where it says something, so a plain design stays a plain table. */
  void write(TableWriter table, List<Variable> variables) throws IOException {
    boolean scattered = runs[size() - 1] != size() - 1;
    boolean several = Arrays.stream(replicates).anyMatch(replicate -> replicate > 0);
    if (scattered) {
      table.text(RUN);
    }
    if (several) {
      table.text(REPLICATE);
    }
    variables.forEach(variable -> table.text(variable.name()));
    (isRestricted() ? table.text(RunTables.roleColumn(variables, List.of())) : table).endRow();
    Design design = points();
    for (int row = 0; row < size(); row++) {
      if (scattered) {
        table.integer(runs[row] + 1L);
      }
      if (several) {
        table.integer(replicates[row] + 1L);
      }
      for (int v = 0; v < variables.size(); v++) {
        table.number(design.get(row, v));
      }
      (isRestricted() ? table.text(CHOSEN) : table).endRow();
    }
  }

  public int size() {
    return runs.length;
  }

  public Design points() {
    return points.orElseThrow(() -> new IllegalStateException("the study has no design"));
  }

  private boolean isRestricted() {
    return points.isPresent() && points.get().isRestricted();
  }

  public String role() {
    return isRestricted() ? CHOSEN : Runs.DESIGN;
  }

  int replicate(int row) {
    return replicates[row];
  }

  int run(int row) {
    return runs[row];
  }

  public int countReplicates() {
    return (int) Arrays.stream(replicates).distinct().count();
  }

  /** Returns each replicate's design. */
  public List<Design> designs() {
    Map<Integer, List<double[]>> groups = new TreeMap<>();
    for (int row = 0; row < size(); row++) {
      groups
          .computeIfAbsent(replicates[row], replicate -> new ArrayList<>())
          .add(points().point(row));
    }
    return groups.values().stream()
        .flatMap(rows -> design(rows.toArray(double[][]::new), isRestricted()).stream())
        .toList();
  }
}
