package org.umaxpro.statistics.internal.predicted;

/**
 * How closely estimates through a surrogate are computed.
 *
 * @param points how many predictions a population has
 * @param draws how many possible errors of the surrogate are drawn
 * @param precision the coefficient of variation of a probability
 */
record Budget(int points, int draws, double precision) {
  /**
   * For when a free model or a method gives the answers, and the surrogate only stands beside it.
   */
  static final Budget SECONDARY = new Budget(1 << 14, 80, 0.05);

  /** A prediction costs in proportion to the number of runs. */
  static Budget of(Fit fit) {
    return new Budget(1 << (fit.runs().size() <= 128 ? 18 : 17), 200, 0.01);
  }
}
