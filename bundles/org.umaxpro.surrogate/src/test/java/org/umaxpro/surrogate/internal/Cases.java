package org.umaxpro.surrogate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.service.Services;

/** Seeded inputs and fits. */
final class Cases {
  static final SurrogateFitter FITTER = Services.required(SurrogateFitter.class);

  private Cases() {}

  static Marginal marginal(String family, Map<String, ?> parameters) {
    return Provider.select("family", family, Services.all(MarginalFamily.class)).create(parameters);
  }

  static Marginal uniform(double min, double max) {
    return marginal("uniform", Map.of("min", min, "max", max));
  }

  /** Joins independent variables named x1, x2 and so on. */
  static InputModel inputs(Marginal... marginals) {
    List<Variable> variables = new ArrayList<>();
    for (Marginal marginal : marginals) {
      variables.add(Variable.of("x" + (variables.size() + 1), marginal));
    }
    return Services.required(InputModelFactory.class).create(variables, List.of());
  }

  static double[][] points(InputModel inputs, int count, long seed) {
    var random = new Random(seed);
    int d = inputs.variables().size();
    return Stream.generate(() -> DoubleStream.generate(random::nextDouble).limit(d).toArray())
        .limit(count)
        .map(inputs::toPhysical)
        .toArray(double[][]::new);
  }

  static Surrogate fit(InputModel inputs, double[][] points, ToDoubleFunction<double[]> model) {
    return FITTER.fit(
        inputs, points, Arrays.stream(points).mapToDouble(model).toArray(), 1, Monitor.NONE);
  }

  /** Returns the RMSE at new points, relative to the response's std. */
  static double error(InputModel inputs, Surrogate surrogate, ToDoubleFunction<double[]> model) {
    double[][] test = points(inputs, 500, -1);
    double spread = Scale.of(Arrays.stream(test).mapToDouble(model).toArray()).spread();
    return Math.sqrt(
        Arrays.stream(test)
                .mapToDouble(
                    x -> Math.pow((surrogate.mean(x) - model.applyAsDouble(x)) / spread, 2))
                .sum()
            / test.length);
  }
}
