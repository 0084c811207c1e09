package org.umaxpro.sampler.maxpro.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** Describes the configuration to Metatype. {@link Environment} reads and checks the values. */
@ObjectClassDefinition(
    name = "umaxpro annealed samplers",
    description = "Defaults for requests that do not set these options.")
@interface Defaults {
  @AttributeDefinition(
      name = "Effort",
      description = "How long the optimiser searches.",
      required = false,
      options = {
        @Option(label = "Quick", value = "quick"),
        @Option(label = "Standard", value = "standard"),
        @Option(label = "Thorough", value = "thorough")
      })
  String effort() default "standard";

  @AttributeDefinition(
      name = "Threads",
      description = "The most threads for one call; 0 means one for each processor.",
      required = false,
      min = "0",
      max = "1024")
  int threads() default 0;
}
