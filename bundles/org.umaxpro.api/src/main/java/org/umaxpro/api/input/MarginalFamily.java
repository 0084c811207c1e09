package org.umaxpro.api.input;

import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;

/**
 * A kind of distribution, as named by {@code distribution:} in a study file. Register it with the
 * service property {@code distribution.id}.
 *
 * @since 1.0
 */
@ConsumerType
public interface MarginalFamily extends Provider {
  /**
   * Makes a distribution from parameters such as {@code mean} and {@code std}.
   *
   * @param parameters the keys and their values
   * @return the distribution
   * @throws InvalidInputException for an unknown key, or a missing or impossible parameter
   */
  Marginal create(Setting parameters);

  /**
   * Makes a distribution from Java values.
   *
   * @param parameters such as {@code Map.of("mean", 5, "std", 0.5)}, or {@code Map.of("fit", list)}
   * @return the distribution
   * @throws InvalidInputException for an unknown key, or a missing or impossible parameter
   */
  default Marginal create(Map<String, ?> parameters) {
    return create(Setting.of(parameters).named(id()));
  }

  /**
   * {@return the keys whose value is a list of measurements} A study file may name a table there
   * instead; the family gets the list all the same.
   *
   * @since 1.1
   */
  default Set<String> measurementKeys() {
    return Set.of();
  }
}
