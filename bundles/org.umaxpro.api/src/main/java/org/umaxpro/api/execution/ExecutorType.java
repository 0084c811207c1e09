package org.umaxpro.api.execution;

import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;

/**
 * A way to run models, as named by {@code execution.executor} in a study file. Register it with the
 * service property {@code executor.id}.
 *
 * @since 1.0
 */
@ConsumerType
public interface ExecutorType extends Provider {
  /**
   * Reads the {@code execution} section. The study itself reads {@code executor}, {@code workers},
   * {@code retries} and {@code keep}. It starts nothing.
   *
   * @param section the whole section, which may be empty
   * @return the executor
   * @throws InvalidInputException for an unknown key or a bad value
   */
  RunExecutor configure(Setting section);
}
