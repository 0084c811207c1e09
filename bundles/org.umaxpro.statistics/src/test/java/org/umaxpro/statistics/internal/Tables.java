package org.umaxpro.statistics.internal;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.umaxpro.api.Provider;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.service.Services;

/** Inputs, and tables of runs on them. */
final class Tables {
  private Tables() {}

  static Variable variable(String name, String family, Map<String, ?> parameters) {
    MarginalFamily found = Provider.select("family", family, Services.all(MarginalFamily.class));
    return Variable.of(name, found.create(parameters));
  }

  static Variable uniform(String name, double min, double max) {
    return variable(name, "uniform", Map.of("min", min, "max", max));
  }

  static Variable normal(String name) {
    return variable(name, "normal", Map.of("mean", 0, "std", 1));
  }

  static InputModel inputs(Variable... variables) {
    return inputs(List.of(), variables);
  }

  static InputModel inputs(List<Correlation> correlations, Variable... variables) {
    return Services.required(InputModelFactory.class).create(List.of(variables), correlations);
  }

  /** Runs a model on a seeded design. Its responses are named y, then z. */
  static Runs run(InputModel inputs, int n, List<ToDoubleFunction<double[]>> responses) {
    Design design =
        Provider.select("sampler", n <= 128 ? "umaxpro" : "sobol", Services.all(Sampler.class))
            .sample(SampleRequest.of(n, inputs.variables().size()).withSeed(1));
    var runs = Runs.builder(inputs.variables(), List.of("y", "z").subList(0, responses.size()));
    for (int i = 0; i < n; i++) {
      double[] x = inputs.toPhysical(design.point(i));
      runs.add(0, x, responses.stream().mapToDouble(f -> f.applyAsDouble(x)).toArray());
    }
    return runs.build();
  }
}
