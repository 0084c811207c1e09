package org.umaxpro.api.sampling;

/**
 * How long an optimiser searches. Effort is counted in moves, so it is the same on any machine.
 *
 * @since 1.0
 */
public enum Effort {
  /** For thousands of small designs. */
  QUICK,
  /** The default. */
  STANDARD,
  /** For one design that many expensive runs depend on. */
  THOROUGH
}
