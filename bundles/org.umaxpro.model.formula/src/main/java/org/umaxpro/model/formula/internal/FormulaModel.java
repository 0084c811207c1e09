package org.umaxpro.model.formula.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.RunFailedException;

/** Responses given by formulas, each of which may use those before it. */
final class FormulaModel implements InProcessModel {
  private final List<String> responses;
  private final List<Expression> formulas;
  private final Map<String, String> texts;
  private final String fingerprint;

  FormulaModel(Map<String, String> texts, List<Expression> formulas, String fingerprint) {
    this.responses = List.copyOf(texts.keySet());
    this.texts = Collections.unmodifiableMap(new LinkedHashMap<>(texts));
    this.formulas = List.copyOf(formulas);
    this.fingerprint = fingerprint;
  }

  @Override
  public Map<String, Double> evaluate(InputPoint point) throws RunFailedException {
    double[] variables = point.values();
    double[] values = new double[formulas.size()];
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      values[i] = formulas.get(i).evaluate(variables, values);
      if (!Double.isFinite(values[i])) {
        throw new RunFailedException(
            "the formula of "
                + responses.get(i)
                + (Double.isNaN(values[i])
                    ? " gives NaN, as the root or logarithm of a negative number does"
                    : " gives an infinite value, as a division by zero or an overflow does"));
      }
      named.put(responses.get(i), values[i]);
    }
    return named;
  }

  @Override
  public List<String> responses() {
    return responses;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public Map<String, String> runParts() {
    Map<String, String> parts = new LinkedHashMap<>();
    texts.forEach((name, text) -> parts.put("the formula of " + name, text));
    // Stored values go by position.
    parts.put("the list of responses", String.join(",", responses));
    return parts;
  }

  @Override
  public String description() {
    return "Formulas";
  }

  @Override
  public Map<String, String> definitions() {
    return texts;
  }

  @Override
  public boolean uses(String name) {
    return formulas.stream().anyMatch(formula -> formula.names().contains(name));
  }

  @Override
  public boolean isCheap() {
    return true;
  }
}
