package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.table.CsvWriter;
import org.umaxpro.internal.table.Table;

/** The unit points of all runs, in their order, and the replicate of each: {@code design.csv}. */
public final class Plan {
  private static final String REPLICATE = "replicate";

  private final Design points;
  private final int[] replicates;

  /** Pairs points with their replicates, which count from 0. */
  public Plan(double[][] points, int[] replicates) {
    this.points = Design.of(points);
    this.replicates = replicates;
  }

  public static Plan of(List<Design> designs) {
    return append(new double[0][], new int[0], designs);
  }

  /** Appends what each replicate has gained, so that earlier runs keep their numbers. */
  public Plan grownTo(List<Design> designs) {
    return append(points.toArray(), replicates, designs);
  }

  private static Plan append(double[][] earlier, int[] earlierReplicates, List<Design> designs) {
    int total = designs.stream().mapToInt(Design::size).sum();
    double[][] points = Arrays.copyOf(earlier, total);
    int[] replicates = Arrays.copyOf(earlierReplicates, total);
    int run = earlier.length;
    for (int r = 0; r < designs.size(); r++) {
      for (int i = earlier.length / designs.size(); i < designs.get(r).size(); i++) {
        points[run] = designs.get(r).point(i);
        replicates[run++] = r;
      }
    }
    return new Plan(points, replicates);
  }

  static Plan read(Path file, List<Variable> variables, Monitor monitor) throws IOException {
    Table table = Table.read(file, monitor);
    List<String> names = variables.stream().map(Variable::name).toList();
    int[] columns = table.require(names);
    int replicateColumn = table.names().indexOf(REPLICATE);
    double[][] points = new double[table.rowCount()][columns.length];
    int[] replicates = new int[points.length];
    for (int run = 0; run < points.length; run++) {
      for (int v = 0; v < columns.length; v++) {
        points[run][v] = table.number(run, columns[v]);
      }
      replicates[run] = replicateColumn < 0 ? 0 : (int) table.number(run, replicateColumn) - 1;
      if (replicates[run] < 0 || replicates[run] >= points.length) {
        throw table.invalid(run, replicateColumn, "but replicates count from 1; restore the file");
      }
    }
    try {
      return new Plan(points, replicates);
    } catch (InvalidInputException e) {
      throw e.orAt(Location.of(file));
    }
  }

  void write(Path file, List<Variable> variables) throws IOException {
    boolean several = Arrays.stream(replicates).anyMatch(replicate -> replicate > 0);
    DurableFiles.writeText(
        file,
        out -> {
          var csv = new CsvWriter(out);
          if (several) {
            csv.text(REPLICATE);
          }
          csv.row(variables.stream().map(Variable::name).toList());
          for (int run = 0; run < size(); run++) {
            if (several) {
              csv.integer(replicates[run] + 1L);
            }
            for (int v = 0; v < variables.size(); v++) {
              csv.number(points.get(run, v));
            }
            csv.endRow();
          }
        });
  }

  public int size() {
    return points.size();
  }

  public Design points() {
    return points;
  }

  int replicate(int run) {
    return replicates[run];
  }

  /** Returns each replicate's design. */
  public List<Design> designs() {
    Map<Integer, List<double[]>> groups = new TreeMap<>();
    for (int run = 0; run < size(); run++) {
      groups
          .computeIfAbsent(replicates[run], replicate -> new ArrayList<>())
          .add(points.point(run));
    }
    return groups.values().stream().map(rows -> Design.of(rows.toArray(double[][]::new))).toList();
  }
}
