package org.umaxpro.api.input;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;

/**
 * A kind of distribution, as named by {@code distribution:} in a study file. Register it with the
 * service property {@code distribution.id}.
 */
@ConsumerType
public interface MarginalFamily extends Provider {
  /**
   * Makes a distribution from parameters such as {@code mean} and {@code std}.
   *
   * @throws InvalidInputException for an unknown key, or a missing or impossible parameter
   */
  Marginal create(Setting parameters);

  /** Makes a distribution from Java values, such as {@code Map.of("mean", 5, "std", 0.5)}. */
  default Marginal create(Map<String, ?> parameters) {
    return create(Setting.of(parameters).named(id()));
  }
}
