package org.umaxpro.input.internal.family;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.input.internal.marginal.DiscreteMarginal;

/** Every whole number in a range, equally likely. */
@Component(property = "distribution.id=integer")
public final class IntegerFamily implements MarginalFamily {
  /** Doubles hold every whole number up to here. */
  private static final long LARGEST = 1_000_000_000_000_000L;

  @Override
  public String id() {
    return "integer";
  }

  @Override
  public String description() {
    return "Whole numbers, equally likely: min and max, both included";
  }

  @Override
  public Marginal create(Setting parameters) {
    parameters.allowOnly("min", "max");
    long min = parameters.get("min").asLong(-LARGEST, LARGEST);
    long max = parameters.get("max").asLong(min, LARGEST);
    if (max - min >= Levels.LIMIT) {
      throw parameters.error(
          "the range holds "
              + (max - min + 1)
              + " whole numbers, but the limit is "
              + Levels.LIMIT
              + "; use a uniform distribution, and round in the model");
    }
    Map<String, Double> bounds = new LinkedHashMap<>();
    bounds.put("min", (double) min);
    bounds.put("max", (double) max);
    return DiscreteMarginal.numeric(
        id(), bounds, LongStream.rangeClosed(min, max).asDoubleStream().toArray());
  }

  @Override
  public List<String> aliases() {
    return List.of("discrete-uniform", "randint");
  }
}
