package org.umaxpro.model.formula.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelContext;

/** Variables for tests. An expression needs only their names and labels. */
final class Contexts {
  private record Unused(List<String> labels) implements Marginal {
    @Override
    public String family() {
      return "unused";
    }

    @Override
    public Map<String, Double> parameters() {
      return Map.of();
    }

    @Override
    public double mean() {
      return 0;
    }

    @Override
    public double std() {
      return 0;
    }

    @Override
    public double cdf(double x) {
      return 0;
    }

    @Override
    public double quantile(double p) {
      return 0;
    }
  }

  private Contexts() {}

  /** The variable called "grade" is categorical. */
  static ModelContext of(String... names) {
    return ModelContext.of(
        Stream.of(names)
            .map(
                name ->
                    Variable.of(
                        name,
                        new Unused(name.equals("grade") ? List.of("S235", "S 355") : List.of())))
            .toList());
  }
}
