package org.umaxpro.model.solver.internal.calculix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.model.solver.internal.output.OutputFiles;

/** Reads all responses from a .dat file in one pass, with no memory for its rows. */
final class DatFile implements OutputFiles.LineReader {
  /** A singular stiffness matrix may pass as regular, and then gives displacements like these. */
  private static final double MOST_SIZES_MOVED = 1e5;

  /**
   * ccx seeks buckling factors near 1. It never finds one below 0.5, and prints the next as the
   * first. A cantilever's second is 9 times its first, and this bound allows for 19 times.
   */
  private static final double LEAST_BUCKLING_FACTOR = 10;

  private static final Pattern TITLE = Pattern.compile(" (\\S.*) for set (\\S+) and time (.*)");
  private static final Pattern MODE_ROW = Pattern.compile("\\s*(\\d{1,9})\\s+\\S.*");

  private final Map<String, Query> queries;
  private final List<Step> modalSteps;
  private final double size;
  private final Map<String, FieldReading> fields = new LinkedHashMap<>();
  private final Map<String, Double> modes = new HashMap<>();

  private int section;
  private boolean inEigenvalues;
  private Output.Kind kind = Output.Kind.DISPLACEMENTS;
  private List<FieldReading> listening = List.of();

  DatFile(
      Map<String, Query> queries, List<Step> steps, Map<Integer, Double> endTimes, double size) {
    this.queries = queries;
    this.modalSteps = steps.stream().filter(Step::isModal).toList();
    this.size = size;
    queries.forEach(
        (name, query) -> {
          if (query instanceof Query.Field field) {
            fields.put(name, new FieldReading(field, steps, endTimes));
          }
        });
  }

  @Override
  public boolean take(String line) throws RunFailedException {
    if (line.isBlank()) {
      return true;
    }
    char first = line.stripLeading().charAt(0);
    if (Character.isLetter(first) && !line.stripLeading().matches("(NaN|Inf).*")) {
      heading(line);
    } else if (inEigenvalues) {
      eigenvalue(line);
    } else if (!listening.isEmpty()) {
      row(DatRows.reals(line, kind.columns));
    }
    return true;
  }

  Map<String, Double> results() throws RunFailedException {
    Map<String, Double> results = new LinkedHashMap<>();
    for (Map.Entry<String, Query> query : queries.entrySet()) {
      FieldReading field = fields.get(query.getKey());
      Double value = field != null ? Double.valueOf(field.result()) : modes.get(query.getKey());
      if (value == null) {
        throw new RunFailedException(
            "CalculiX printed no such mode for "
                + query.getKey()
                + "; check the number of modes and their range in step "
                + query.getValue().step().number());
      }
      if (!Double.isFinite(value)) {
        throw new RunFailedException(query.getKey() + " is too large for a number");
      }
      results.put(query.getKey(), value);
    }
    return results;
  }

  private void heading(String line) throws RunFailedException {
    listening = List.of();
    String squeezed = Card.withoutBlanks(line);
    if (squeezed.equals("EIGENVALUEOUTPUT") || squeezed.equals("BUCKLINGFACTOROUTPUT")) {
      section++;
      inEigenvalues = true;
      fields.values().forEach(FieldReading::startSection);
    } else if (inEigenvalues && squeezed.startsWith("NODAL")) {
      throw new RunFailedException(
          "the modes of a cyclic symmetry cannot be read; use the model type 'command'");
    } else if (squeezed.startsWith("EIGENVALUENUMBER")) {
      inEigenvalues = false;
      fields.values().forEach(FieldReading::startMode);
    } else if (squeezed.startsWith("PARTICIPATION") || line.contains(" for set")) {
      inEigenvalues = false;
      table(TITLE.matcher(line));
    }
  }

  private void table(Matcher title) throws RunFailedException {
    if (!title.matches()) {
      return;
    }
    for (Output.Kind candidate : Output.Kind.values()) {
      if (candidate.title.equals(title.group(1))) {
        kind = candidate;
        var output = new Output(kind, title.group(2));
        double time = DatRows.reals(title.group(3), 1)[0];
        listening = new ArrayList<>();
        for (FieldReading field : fields.values()) {
          if (field.startTable(section, output, time)) {
            listening.add(field);
          }
        }
      }
    }
  }

  private void row(double[] values) throws RunFailedException {
    if (kind == Output.Kind.DISPLACEMENTS) {
      double moved =
          Math.max(Math.abs(values[0]), Math.max(Math.abs(values[1]), Math.abs(values[2])));
      if (moved > MOST_SIZES_MOVED * size) {
        throw new RunFailedException(
            "a node moves by "
                + Figures.of(moved, 3)
                + " in a mesh of size "
                + Figures.of(size, 3)
                + ", so the model is a mechanism; check its supports and its units");
      }
    }
    listening.forEach(field -> field.row(values));
  }

  private void eigenvalue(String line) throws RunFailedException {
    Matcher row = MODE_ROW.matcher(line);
    if (!row.matches() || section > modalSteps.size()) {
      return;
    }
    var here = new Query.Mode(modalSteps.get(section - 1), Integer.parseInt(row.group(1)));
    if (here.mode() == 1
        && here.step().procedure().equals(Step.BUCKLE)
        && queries.values().stream().anyMatch(query -> query.step().equals(here.step()))) {
      requireLowestFactor(here.step(), value(here, line));
    }
    for (Map.Entry<String, Query> query : queries.entrySet()) {
      if (query.getValue().equals(here)) {
        modes.put(query.getKey(), value(here, line));
      }
    }
  }

  private static void requireLowestFactor(Step step, double factor) throws RunFailedException {
    if (Math.abs(factor) < LEAST_BUCKLING_FACTOR) {
      throw new RunFailedException(
          "the first buckling factor is "
              + Figures.of(factor, 3)
              + ", and below "
              + Figures.of(LEAST_BUCKLING_FACTOR)
              + " it may be a higher mode's, since CalculiX misses factors under 0.5. Give step "
              + step.number()
              + " a load about 1000 times smaller, or a unit load, and scale the factor in the failure condition");
    }
  }

  private static double value(Query.Mode mode, String line) throws RunFailedException {
    if (mode.step().procedure().equals(Step.BUCKLE)) {
      return DatRows.reals(line, 1)[0];
    }
    double[] columns = DatRows.reals(line, 3);
    if (columns[0] < 0) {
      throw new RunFailedException(
          "mode "
              + mode.mode()
              + " has the negative eigenvalue "
              + Figures.of(columns[0])
              + " and so no frequency: the structure is unstable, or free to move");
    }
    return columns[2];
  }
}
