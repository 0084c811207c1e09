package org.umaxpro.study.internal.definition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.StudyDescription;

/** The problem as its author stated it. */
public record Description(
    String text,
    String author,
    String date,
    Map<String, Double> constants,
    List<Correlation> correlations,
    String model,
    Map<String, String> modelFiles,
    List<Quantity> responses,
    List<Quantity> derived)
    implements StudyDescription {

  /** Joins what the author said of each response with how the model defines it. */
  public static List<Quantity> responses(
      List<String> names, List<Quantity> described, Optional<ModelDefinition> model) {
    Map<String, Quantity> byName = new HashMap<>();
    described.forEach(quantity -> byName.put(quantity.name(), quantity));
    Map<String, String> definitions = model.map(ModelDefinition::definitions).orElse(Map.of());
    return names.stream()
        .map(name -> byName.getOrDefault(name, Quantity.named(name)))
        .map(
            quantity ->
                quantity.withDefinition(
                    definitions.getOrDefault(quantity.name(), quantity.definition())))
        .toList();
  }
}
