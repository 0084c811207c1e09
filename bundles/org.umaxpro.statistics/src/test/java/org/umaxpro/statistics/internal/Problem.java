package org.umaxpro.statistics.internal;

import java.util.List;
import java.util.Map;
import org.umaxpro.api.Provider;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.service.Services;

/** A test problem. */
final class Problem {
  static Variable variable(String name, String family, Map<String, ?> parameters) {
    return Variable.of(
        name,
        Provider.select("distribution", family, Services.all(MarginalFamily.class))
            .create(parameters));
  }

  static Variable uniform(String name, double min, double max) {
    return variable(name, "uniform", Map.of("min", min, "max", max));
  }

  static InputModel inputs(Variable... variables) {
    return Services.required(InputModelFactory.class).create(List.of(variables), List.of());
  }

  private Problem() {}
}
