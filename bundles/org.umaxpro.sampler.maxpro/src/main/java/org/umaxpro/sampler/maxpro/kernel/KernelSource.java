package org.umaxpro.sampler.maxpro.kernel;

import java.util.Optional;

/** The service through which a faster kernel is offered. */
public interface KernelSource {
  /** Returns a new kernel, or none if this JVM cannot run it well. */
  Optional<SwapKernel> newKernel();
}
