package org.umaxpro.study.internal.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.umaxpro.api.Setting;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.study.internal.definition.Settings;

/** Reads the entries of {@code responses} and {@code derived}, which may add words for people. */
final class QuantityEntries {
  private static final List<String> WORDS = List.of("unit", "description");
  private static final String FORMULA = "formula";

  private QuantityEntries() {}

  /** Returns an entry without its words. One that then holds only a formula is that formula. */
  private static Setting withoutWords(Setting entry) {
    if (!entry.isMapping()) {
      return entry;
    }
    Map<String, Setting> keys = new LinkedHashMap<>(entry.asMap());
    keys.keySet().removeAll(WORDS);
    return keys.keySet().equals(Set.of(FORMULA)) ? entry.get(FORMULA) : Settings.like(entry, keys);
  }

  /** Returns each entry without its words. */
  static Map<String, Setting> bare(Setting section) {
    Map<String, Setting> entries = new LinkedHashMap<>(section.asMap());
    entries.replaceAll((name, entry) -> withoutWords(entry));
    return entries;
  }

  /** Returns each entry's formula. */
  static Map<String, Setting> formulas(Setting section) {
    for (Setting entry : section.asMap().values()) {
      if (entry.isMapping()) {
        entry.allowOnly(FORMULA, "unit", "description").get(FORMULA);
      }
    }
    return bare(section);
  }

  static List<Quantity> describe(Setting section) {
    List<Quantity> quantities = new ArrayList<>();
    section
        .asMap()
        .forEach((name, entry) -> quantities.add(entry.blame(() -> describe(name, entry))));
    return quantities;
  }

  private static Quantity describe(String name, Setting entry) {
    Setting bare = withoutWords(entry);
    Quantity quantity =
        Quantity.named(name)
            .withDefinition(
                bare.isMapping() || bare.isList() || bare.isEmpty() ? "" : bare.asText());
    return entry.isMapping()
        ? quantity
            .withUnit(StudyFile.textOf(entry, "unit").orElse(""))
            .withDescription(StudyFile.textOf(entry, "description").orElse(""))
        : quantity;
  }
}
