package org.umaxpro.study.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.study.internal.definition.Names;
import org.umaxpro.study.internal.definition.Providers;
import org.umaxpro.study.internal.definition.Settings;

/** Reads {@code model}. */
public final class ModelSection {
  private static final String RESPONSES = "responses";

  private ModelSection() {}

  /** Hands the section to its type, without the units and descriptions, which change no run. */
  public static ModelDefinition define(
      Setting section, ModelContext context, Names names, Providers providers) {
    ModelType type =
        Providers.named(StudyFile.selector(section, "type"), "model type", providers.modelTypes());
    Setting bare =
        entries(section).map(responses -> section.with(RESPONSES, bare(responses))).orElse(section);
    ModelDefinition model = section.blame(() -> type.define(bare.alsoAllowing("type"), context));
    List<String> outputs = new ArrayList<>(model.responses());
    outputs.addAll(model.curves());
    names.claimResponses(outputs, section.find(RESPONSES).orElse(section));
    return model;
  }

  /** For a type that takes a list of names, entries that hold nothing but words are that list. */
  private static Setting bare(Setting responses) {
    Map<String, Setting> entries = QuantityEntries.bare(responses);
    boolean onlyWords =
        responses.asMap().values().stream()
                .anyMatch(entry -> entry.isMapping() && !entry.asMap().isEmpty())
            && entries.values().stream()
                .allMatch(
                    entry -> entry.isEmpty() || (entry.isMapping() && entry.asMap().isEmpty()));
    return Settings.like(responses, onlyWords ? List.copyOf(entries.keySet()) : entries);
  }

  public static List<Quantity> describe(Setting section) {
    return entries(section).map(QuantityEntries::describe).orElse(List.of());
  }

  private static Optional<Setting> entries(Setting section) {
    return section.find(RESPONSES).filter(Setting::isMapping);
  }
}
