package org.umaxpro.input.internal.family;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.DiscreteMarginal;
import org.umaxpro.input.internal.marginal.WeightedMarginal;

/** Named categories without an order. */
@Component(property = "distribution.id=categorical")
public final class CategoricalFamily implements MarginalFamily {
  @Override
  public String id() {
    return "categorical";
  }

  @Override
  public String description() {
    return "Named categories: values, and optional weights";
  }

  @Override
  public Marginal create(Setting parameters) {
    List<String> labels = Levels.read(parameters, CategoricalFamily::label);
    return WeightedMarginal.of(
        DiscreteMarginal.categories(id(), labels), Levels.weights(parameters, labels.size()));
  }

  private static String label(Setting item) {
    String label = item.asText();
    // Tables drop the spaces around a cell, and line-based solver input cannot hold a line break.
    if (label.isEmpty()
        || !label.equals(label.strip())
        || label.chars().anyMatch(Character::isISOControl)) {
      throw item.error(
          item + " cannot name a category; use one line of text with no space at either end");
    }
    return label;
  }
}
