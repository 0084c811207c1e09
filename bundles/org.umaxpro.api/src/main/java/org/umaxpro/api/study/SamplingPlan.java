package org.umaxpro.api.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a study's design comes from. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface SamplingPlan {
  /** {@return the id of the sampler that draws the design; empty if it was imported} */
  Optional<String> sampler();

  /** {@return the sampler's version, once it has drawn the design} */
  Optional<String> samplerVersion();

  /** {@return the runs in each replicate, with those of extensions} */
  int size();

  /** {@return the number of independent designs} */
  int replicates();

  /** {@return the sampler's seed; empty if the design was imported, or has no seed yet} */
  OptionalLong seed();

  /** {@return the placement as a study file names it, if the sampler has that option} */
  Optional<String> placement();

  /** {@return the effort as a study file names it, if the sampler has that option} */
  Optional<String> effort();

  /** {@return the search as a study file names it, if one was chosen} */
  Optional<String> search();

  /** {@return the runs that each extension added to each replicate} */
  List<Integer> extensions();
}
