package org.umaxpro.model.formula.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.model.Responses;

/** The model type {@code formula}. */
@Component(property = "model.type=" + FormulaModelType.ID)
public final class FormulaModelType implements ModelType {
  static final String ID = "formula";

  private final ExpressionLanguage language = new FormulaLanguage();

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Responses written as formulas of the variables";
  }

  @Override
  public ModelDefinition define(Setting section, ModelContext context) {
    Map<String, Setting> written =
        Responses.mapping(
            section.allowOnly("type", "responses").get("responses"), context, language, "g: R - S");
    List<String> names = List.copyOf(written.keySet());
    List<Expression> formulas = new ArrayList<>();
    Map<String, String> texts = new LinkedHashMap<>();
    var fingerprint = new Fingerprint(ID);
    written.forEach(
        (name, formula) -> {
          formulas.add(compile(formula, context, names, formulas.size()));
          texts.put(name, formula.asText().strip());
        });
    texts.forEach(fingerprint::add);
    return new FormulaModel(texts, formulas, fingerprint.digest());
  }

  /** Later responses are in scope only so that using one gets a message of its own. */
  private Expression compile(Setting text, ModelContext context, List<String> names, int index) {
    Expression formula = text.blame(() -> language.compile(text.asText(), context, names));
    for (String name : names.subList(index, names.size())) {
      if (formula.names().contains(name)) {
        throw text.error(
            "the formula uses the response '"
                + name
                + "', which is not known yet; a formula may use only the responses above it");
      }
    }
    return formula;
  }
}
