package org.umaxpro.study.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.study.internal.definition.Derived;

/** A model that costs nothing, as a plain function whose calls are not stored. */
final class FreeModel implements UnaryOperator<double[]> {
  private final InProcessModel model;
  private final List<Variable> variables;
  private final List<String> responses;
  private final Derived derived;

  private FreeModel(InProcessModel model, List<Variable> variables, Derived derived) {
    this.model = model;
    this.variables = List.copyOf(variables);
    this.responses = model.responses();
    this.derived = derived;
  }

  static Optional<UnaryOperator<double[]>> of(
      ModelDefinition model, List<Variable> variables, Derived derived) {
    return model instanceof InProcessModel inProcess && inProcess.isCheap()
        ? Optional.of(new FreeModel(inProcess, variables, derived))
        : Optional.empty();
  }

  /** Returns the responses and the derived quantities, which are NaN where a run would fail. */
  @Override
  public double[] apply(double[] inputs) {
    double[] values = new double[responses.size()];
    try {
      Map<String, Double> answer = model.evaluate(InputPoint.of(variables, inputs));
      for (int r = 0; r < values.length; r++) {
        values[r] = answer.getOrDefault(responses.get(r), Double.NaN);
      }
    } catch (RunFailedException noAnswer) {
      Arrays.fill(values, Double.NaN);
    }
    return derived.appendTo(inputs, values);
  }
}
