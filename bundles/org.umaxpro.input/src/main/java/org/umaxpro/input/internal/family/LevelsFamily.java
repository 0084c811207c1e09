package org.umaxpro.input.internal.family;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.DiscreteMarginal;
import org.umaxpro.input.internal.marginal.WeightedMarginal;

/** Listed numbers. The order in which they are listed does not matter. */
@Component(property = "distribution.id=levels")
public final class LevelsFamily implements MarginalFamily {
  @Override
  public String id() {
    return "levels";
  }

  @Override
  public String description() {
    return "Listed numbers: values, and optional weights";
  }

  @Override
  public Marginal create(Setting parameters) {
    List<Double> listed = Levels.read(parameters, item -> item.asNumber() + 0.0);
    double[] weights = Levels.weights(parameters, listed.size());
    List<Integer> order =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparing(listed::get))
            .toList();
    double[] values = order.stream().mapToDouble(listed::get).toArray();
    Map<String, Double> numbered = new LinkedHashMap<>();
    for (double value : values) {
      numbered.put("level_" + (numbered.size() + 1), value);
    }
    return WeightedMarginal.of(
        DiscreteMarginal.numeric(id(), numbered, values),
        order.stream().mapToDouble(i -> weights[i]).toArray());
  }

  @Override
  public List<String> aliases() {
    return List.of("discrete");
  }
}
