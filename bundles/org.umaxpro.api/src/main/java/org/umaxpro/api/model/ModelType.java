package org.umaxpro.api.model;

import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;

/**
 * A kind of model, as named by {@code model.type} in a study file. Register it with the service
 * property {@code model.type}.
 *
 * @since 1.0
 */
@ConsumerType
public interface ModelType extends Provider {
  /**
   * Reads the {@code model} section and the files that it names. It starts no program and opens no
   * connection: see {@link ModelDefinition#verify}.
   *
   * @param section the section
   * @param context what the section may refer to; the model serves only points of these variables,
   *     in this order
   * @return an {@link InProcessModel} or an {@link ExternalModel}
   * @throws InvalidInputException for anything that would make the runs fail or mislead
   */
  ModelDefinition define(Setting section, ModelContext context);
}
