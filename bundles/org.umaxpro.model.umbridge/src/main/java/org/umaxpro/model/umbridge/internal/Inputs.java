package org.umaxpro.model.umbridge.internal;

import java.util.ArrayList;
import java.util.List;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.text.Figures;

/**
 * The numbers that a model is sent.
 *
 * @param sizes the vectors' sizes as the study gives them; none if the server's are to be used
 */
record Inputs(List<Expression> values, List<String> written, List<Integer> sizes) {
  private static final int MOST = 100_000;
  private static final double[] NO_FURTHER = {};

  /** Reads a list of expressions, or a list of such lists. By default they are the variables. */
  static Inputs read(Setting section, ModelContext context, ExpressionLanguage language) {
    List<Setting> items = new ArrayList<>();
    List<Integer> sizes = new ArrayList<>();
    if (section.has("inputs")) {
      List<Setting> given = section.get("inputs").asList();
      boolean nested = given.stream().anyMatch(Setting::isList);
      for (Setting item : given) {
        items.addAll(nested ? item.asList() : List.of(item));
        if (nested) {
          sizes.add(item.asList().size());
        }
        if (items.size() > MOST) {
          throw item.error("there are more than " + MOST + " inputs");
        }
      }
    } else {
      for (Variable variable : context.variables()) {
        if (!variable.marginal().labels().isEmpty()) {
          throw section.error(
              "UM-Bridge takes only numbers, but "
                  + variable
                  + " is a category; list what to send, as in inputs:"
                  + " [x, 'if("
                  + variable
                  + " == \""
                  + variable.marginal().labels().get(0)
                  + "\", 0, 1)']");
        }
        items.add(Setting.of(variable.name()));
      }
    }
    return new Inputs(
        items.stream()
            .map(item -> item.blame(() -> language.compile(item.asText(), context, List.of())))
            .toList(),
        items.stream().map(item -> item.asText().strip()).toList(),
        List.copyOf(sizes));
  }

  boolean fit(List<Integer> serverSizes) {
    return sizes.isEmpty()
        ? serverSizes.stream().mapToLong(Integer::longValue).sum() == values.size()
        : sizes.equals(serverSizes);
  }

  /** Returns the vectors for one point, in sizes that {@link #fit}. */
  List<List<Double>> at(InputPoint point, List<Integer> serverSizes) throws RunFailedException {
    double[] variables = point.values();
    List<List<Double>> vectors = new ArrayList<>();
    int next = 0;
    for (int size : serverSizes) {
      List<Double> vector = new ArrayList<>();
      for (; vector.size() < size; next++) {
        double value = values.get(next).evaluate(variables, NO_FURTHER);
        if (!Double.isFinite(value)) {
          throw new RunFailedException(
              "the input " + written.get(next) + " is " + Figures.of(value));
        }
        vector.add(value);
      }
      vectors.add(vector);
    }
    return vectors;
  }
}
