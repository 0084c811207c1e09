package org.umaxpro.api.sampling;

/**
 * Which arithmetic an optimiser may use. The design is the same either way.
 *
 * @since 1.0
 */
public enum Kernel {
  /** The fastest that the JVM offers. */
  AUTO,
  /** Plain loops, even where the Vector API is available. */
  SCALAR
}
