package org.umaxpro.input.internal.family;

import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.DiscreteMarginal;

/** Named categories without an order, equally likely. */
@Component(property = "distribution.id=categorical")
public final class CategoricalFamily implements MarginalFamily {
  @Override
  public String id() {
    return "categorical";
  }

  @Override
  public String description() {
    return "Named categories, equally likely: values";
  }

  @Override
  public Marginal create(Setting parameters) {
    return DiscreteMarginal.categories(id(), Levels.read(parameters, CategoricalFamily::label));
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
