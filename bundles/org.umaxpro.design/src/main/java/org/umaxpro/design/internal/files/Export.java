package org.umaxpro.design.internal.files;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;

/**
 * Designs on their way out, in unit or physical values.
 *
 * @param labels for each column, the names of its categories, if it has any
 * @param mapping turns a unit point into the values to write
 */
record Export(
    List<Design> designs,
    List<String> names,
    List<List<String>> labels,
    UnaryOperator<double[]> mapping) {

  /** Receives a row and the index of its design. */
  @FunctionalInterface
  interface RowWriter {
    void write(int replicate, double[] values) throws IOException;
  }

  Export {
    if (designs.isEmpty()) {
      throw new InvalidInputException("there are no designs to write; give at least one");
    }
    for (Design design : designs) {
      if (design.dimension() != names.size()) {
        throw new InvalidInputException(
            design + " does not fit a table of " + Figures.count(names.size(), "column"));
      }
    }
  }

  static Export ofUnit(List<Design> designs) {
    int d = designs.isEmpty() ? 0 : designs.get(0).dimension();
    return ofUnit(designs, plainNames(d));
  }

  static Export ofUnit(List<Design> designs, List<String> names) {
    return new Export(designs, names, Collections.nCopies(names.size(), List.of()), point -> point);
  }

  static Export ofInputs(List<Design> designs, InputModel inputs) {
    List<Variable> variables = inputs.variables();
    var export =
        new Export(
            designs,
            variables.stream().map(Variable::name).toList(),
            variables.stream().map(variable -> variable.marginal().labels()).toList(),
            inputs::toPhysical);
    // A point on the boundary may have no image; that must not cut the output short.
    for (Design design : designs) {
      for (int i = 0; i < design.size(); i++) {
        double[] point = design.point(i);
        if (DoubleStream.of(point).anyMatch(u -> u == 0 || u == 1)) {
          inputs.toPhysical(point);
        }
      }
    }
    return export;
  }

  /** Returns x1, x2 and so on. */
  static List<String> plainNames(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(v -> "x" + v).toList();
  }

  void forEachRow(RowWriter writer) throws IOException {
    for (int r = 0; r < designs.size(); r++) {
      Design design = designs.get(r);
      for (int i = 0; i < design.size(); i++) {
        writer.write(r, mapping.apply(design.point(i)));
      }
    }
  }

  /** Returns the category that a value stands for; empty in a numeric column. */
  Optional<String> label(int column, double value) {
    List<String> categories = labels.get(column);
    return categories.isEmpty() ? Optional.empty() : Optional.of(categories.get((int) value));
  }

  /** Refuses categories, whose indices would pass for measurements. */
  void requireNumbers(String format) {
    for (int v = 0; v < names.size(); v++) {
      if (!labels.get(v).isEmpty()) {
        throw new InvalidInputException(
            format
                + " holds only numbers, but "
                + Spelling.quote(names.get(v))
                + " has named categories; write CSV, or give it numeric levels");
      }
    }
  }
}
