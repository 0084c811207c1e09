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

  /**
   * Puts the responses that the runs have in place of those described, and adds the model's words.
   */
  public Description of(List<String> names, Optional<ModelDefinition> atHand) {
    Map<String, Quantity> described = new HashMap<>();
    responses.forEach(quantity -> described.put(quantity.name(), quantity));
    Map<String, String> definitions = atHand.map(ModelDefinition::definitions).orElse(Map.of());
    return new Description(
        text,
        author,
        date,
        constants,
        correlations,
        atHand.map(ModelDefinition::description).filter(line -> !line.isEmpty()).orElse(model),
        atHand.map(ModelDefinition::fileDigests).orElse(modelFiles),
        names.stream()
            .map(name -> described.getOrDefault(name, Quantity.named(name)))
            .map(
                each ->
                    each.withDefinition(definitions.getOrDefault(each.name(), each.definition())))
            .toList(),
        derived);
  }
}
