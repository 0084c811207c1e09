package org.umaxpro.api.sampling;

/**
 * How an optimiser looks for its design. More may be added.
 *
 * @since 1.1
 */
public enum SearchMethod {
  /** Every method that the sampler has, of which the best design wins. The default. */
  AUTO,
  /**
   * Simulated annealing from a random Latin hypercube and a greedy finish, as in Vořechovský and
   * Mašek's paper. No lattice is tried.
   */
  ANNEALING
}
