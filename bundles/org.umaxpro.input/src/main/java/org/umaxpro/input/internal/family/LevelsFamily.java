package org.umaxpro.input.internal.family;

import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.DiscreteMarginal;

/** Listed numbers, equally likely. The order in which they are listed does not matter. */
@Component(property = "distribution.id=levels")
public final class LevelsFamily implements MarginalFamily {
  @Override
  public String id() {
    return "levels";
  }

  @Override
  public String description() {
    return "Listed numbers, equally likely: values";
  }

  @Override
  public Marginal create(Setting parameters) {
    double[] values =
        Levels.read(parameters, item -> item.asNumber() + 0.0).stream()
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    Map<String, Double> numbered = new LinkedHashMap<>();
    for (double value : values) {
      numbered.put("level_" + (numbered.size() + 1), value);
    }
    return DiscreteMarginal.numeric(id(), numbered, values);
  }
}
