package org.umaxpro.model.solver.internal.calculix;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.model.solver.internal.output.FileCursor;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.output.Reduction;

/** The results of one finished job. Each file is indexed once, and each table read once. */
final class Job implements Closeable {
  /** A singular stiffness matrix may pass as regular, and then gives displacements like these. */
  private static final double MOST_SIZES_MOVED = 1e5;

  /** ccx models 2 degrees of an axisymmetric body, though it takes its loads for all 360. */
  private static final int SEGMENTS = 180;

  /** An eigenvalue below this is 0, within the seven digits that the search has around 1. */
  private static final double RIGID = 1e-7;

  private final Path folder;
  private final String name;
  private final DeckOutline deck;
  private final List<Query.Field> fields;
  private final Timeline timeline;
  private final Map<Query.Field, Curve> histories = new HashMap<>();
  private final List<FileCursor> opened = new ArrayList<>();
  private @Nullable DatFile dat;
  private @Nullable FrdFile frd;

  Job(Path folder, String name, DeckOutline deck, Collection<Query> queries)
      throws IOException, RunFailedException {
    this.folder = folder;
    this.name = name;
    this.deck = deck;
    this.fields =
        queries.stream()
            .flatMap(
                query ->
                    query instanceof Query.History history
                        ? Stream.concat(Stream.of(history.field()), history.against().stream())
                        : Stream.empty())
            .distinct()
            .toList();
    this.timeline = new Timeline(folder, name, deck);
  }

  Curve curve(Query.History query) throws IOException, RunFailedException {
    Curve values = history(query.field());
    if (query.against().isEmpty()) {
      return values;
    }
    Query.Field axis = query.against().get();
    if (history(axis).size() != values.size()) {
      throw new RunFailedException("CalculiX gave the curve and its axis at different times");
    }
    return Curve.of(axis.words(), history(axis).y(), values.y());
  }

  /** Returns a mode's eigenfrequency in cycles, or its buckling factor as it was printed. */
  double mode(int number, int mode) throws IOException, RunFailedException {
    Step step = step(number);
    boolean buckles = step.procedure() == Procedure.BUCKLE;
    Map<Integer, double[]> modes = dat().modes(step, buckles ? 1 : 3);
    double[] columns = modes.get(mode);
    if (columns == null) {
      throw new RunFailedException(
          "CalculiX printed no such mode; check the number of modes and their range in step "
              + number);
    }
    if (buckles) {
      return columns[0];
    }
    requireLowest(step, modes.values());
    if (columns[0] < 0) {
      throw new RunFailedException(
          "mode "
              + mode
              + " has the negative eigenvalue "
              + Figures.of(columns[0])
              + " and so no frequency: the structure is unstable, or free to move");
    }
    return columns[2];
  }

  /**
   * ccx finds the eigenvalues nearest to 1 (arpack.c), which are the lowest only if they reach as
   * far from 1 as 0 is. A range of frequencies may leave some of them unprinted.
   */
  private static void requireLowest(Step step, Collection<double[]> modes)
      throws RunFailedException {
    if (modes.size() == step.modes().count()
        && modes.stream().allMatch(row -> row[0] > RIGID && row[0] < 2)) {
      throw new RunFailedException(
          "CalculiX finds the frequencies nearest to 0.16, and may have missed lower ones; ask for"
              + " more modes in step "
              + step.number()
              + ", so that the last is above 0.23");
    }
  }

  Step step(int number) throws RunFailedException {
    if (number > deck.steps().size()) {
      throw new RunFailedException("the deck in this run's folder has no step " + number);
    }
    return deck.steps().get(number - 1);
  }

  private Curve history(Query.Field field) throws IOException, RunFailedException {
    if (!histories.containsKey(field)) {
      read(
          fields.stream()
              .filter(
                  other ->
                      other.output().equals(field.output())
                          && other.steps().equals(field.steps())
                          && other.atEnd() == field.atEnd())
              .toList());
    }
    return Objects.requireNonNull(histories.get(field));
  }

  /** Reads fields that share their printouts. */
  private void read(List<Query.Field> alike) throws IOException, RunFailedException {
    Query.Field first = alike.get(0);
    ResultFile file = first.output().form() == Output.Form.NODAL ? frd() : dat();
    List<ResultFile.Printout> printouts = new ArrayList<>();
    for (int number : first.steps()) {
      List<ResultFile.Printout> ofStep = file.printouts(first.output(), step(number));
      if (ofStep.isEmpty()) {
        throw nothing(first);
      }
      printouts.addAll(first.atEnd() ? ofStep.subList(ofStep.size() - 1, ofStep.size()) : ofStep);
    }
    double[][] values = new double[alike.size()][printouts.size()];
    for (int i = 0; i < printouts.size(); i++) {
      double[] reduced = reduce(alike, file, printouts.get(i));
      for (int j = 0; j < alike.size(); j++) {
        values[j][i] = reduced[j];
      }
    }
    double[] times = printouts.stream().mapToDouble(ResultFile.Printout::time).toArray();
    try {
      for (int j = 0; j < alike.size(); j++) {
        histories.put(alike.get(j), Curve.of("time", times, values[j]));
      }
    } catch (InvalidInputException tooLongOrTooLarge) {
      throw new RunFailedException(String.valueOf(tooLongOrTooLarge.getMessage()));
    }
  }

  private double[] reduce(List<Query.Field> alike, ResultFile file, ResultFile.Printout printout)
      throws IOException, RunFailedException {
    Output output = alike.get(0).output();
    Quantity quantity = output.quantity();
    List<ToDoubleFunction<double[]>> components =
        alike.stream().map(field -> quantity.components.named(field.component())).toList();
    List<Reduction.Tally> tallies = alike.stream().map(field -> new Reduction.Tally()).toList();
    double size = quantity == Quantity.DISPLACEMENT ? deck.size() : Double.NaN;
    file.read(
        output,
        printout,
        row -> {
          if (quantity == Quantity.DISPLACEMENT) {
            requireHeld(row, size);
          }
          for (int j = 0; j < tallies.size(); j++) {
            tallies.get(j).add(components.get(j).applyAsDouble(row));
          }
        });
    if (tallies.get(0).isEmpty()) {
      if (!quantity.isContact()) {
        throw nothing(alike.get(0));
      }
      // Where nothing touches, ccx lists nothing.
      return new double[alike.size()];
    }
    // Of the .frd file's sums, Region lets only reactions through, which are for the whole body.
    boolean ofSegment =
        quantity.isExtensive()
            && output.form() != Output.Form.NODAL
            && deck.mesh().has(Mesh.Kind.AXISYMMETRIC);
    int factor = ofSegment ? SEGMENTS : 1;
    return IntStream.range(0, alike.size())
        .mapToDouble(j -> factor * tallies.get(j).get(alike.get(j).reduction()))
        .toArray();
  }

  private static void requireHeld(double[] row, double size) throws RunFailedException {
    double moved = Math.max(Math.abs(row[0]), Math.max(Math.abs(row[1]), Math.abs(row[2])));
    if (moved > MOST_SIZES_MOVED * size) {
      throw new RunFailedException(
          "a node moves by "
              + Figures.of(moved, 3)
              + " in a mesh of size "
              + Figures.of(size, 3)
              + ", so the model is a mechanism; check its supports and its units");
    }
  }

  private static RunFailedException nothing(Query.Field field) {
    Output output = field.output();
    return new RunFailedException(
        "CalculiX printed nothing for "
            + (output.set().isEmpty() ? "this" : "the set " + output.set())
            + " in step "
            + field.stepList()
            + "; check that the set is not empty, and that the step has"
            + output.cards().replace("\n    ", " / ").substring(2));
  }

  private DatFile dat() throws IOException, RunFailedException {
    if (dat == null) {

      dat =
          new DatFile(
              open(".dat"),
              deck.mesh(),
              new StepTables(deck.steps(), timeline),
              outputs(false).toList());
    }
    return dat;
  }

  private FrdFile frd() throws IOException, RunFailedException {
    if (frd == null) {
      frd =
          new FrdFile(
              open(".frd"),
              deck,
              timeline,
              outputs(true).map(output -> output.quantity().block).collect(Collectors.toSet()));
    }
    return frd;
  }

  private Stream<Output> outputs(boolean nodal) {
    return fields.stream()
        .map(Query.Field::output)
        .filter(output -> (output.form() == Output.Form.NODAL) == nodal);
  }

  private FileCursor open(String extension) throws IOException, RunFailedException {
    var cursor =
        new FileCursor(OutputFiles.require(folder, name + extension, ResultFile.MAX_BYTES));
    opened.add(cursor);
    return cursor;
  }

  @Override
  public void close() throws IOException {
    for (FileCursor cursor : opened) {
      cursor.close();
    }
  }
}
