package org.umaxpro.study.internal.file;

import java.util.LinkedHashMap;
import java.util.Map;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.study.internal.definition.Names;
import org.umaxpro.study.internal.definition.Settings;

/** Reads {@code constants}. */
final class ConstantsSection {
  private ConstantsSection() {}

  /** Puts the caller's values into the document itself, so that its stored copy has them too. */
  static Setting replace(Setting root, Map<String, Double> values) {
    if (values.isEmpty()) {
      return root;
    }
    Setting section = root.find("constants").orElse(root);
    Map<String, Setting> constants =
        new LinkedHashMap<>(root.has("constants") ? section.asMap() : Map.of());
    values.forEach(
        (name, value) -> {
          if (!constants.containsKey(name)) {
            throw section.error(
                "there is no constant "
                    + Spelling.quote(name)
                    + " to replace."
                    + Spelling.suggest(name, constants.keySet())
                    + " The study has: "
                    + (constants.isEmpty() ? "none" : String.join(", ", constants.keySet())));
          }
          constants.put(name, Setting.scalar(Decimals.exact(value), value));
        });
    return root.with("constants", Settings.like(section, constants));
  }

  static Map<String, Double> read(Setting section) {
    Map<String, Double> constants = new LinkedHashMap<>();
    section.asMap().forEach((name, value) -> constants.put(name, value.asFraction()));
    return constants;
  }

  static void check(Setting section, Names names, ExpressionLanguage language, Monitor monitor) {
    section
        .asMap()
        .forEach(
            (name, value) -> {
              names.claimSymbol(name, "constant", value, language);
              VariablesSection.warnOfThousands(value, monitor);
            });
  }
}
