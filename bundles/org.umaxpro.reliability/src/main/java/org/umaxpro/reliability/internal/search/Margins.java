package org.umaxpro.reliability.internal.search;

/** The margins of some failure modes over standard normal space. */
@FunctionalInterface
public interface Margins {
  /**
   * Returns a row for each point, with the margin of each mode; NaN where it is not known. The
   * points may be run at the same time.
   *
   * @throws BudgetSpentException if the budget does not allow all of them
   */
  double[][] at(double[][] points);

  /** Returns the margins at one point. */
  default double[] at(double[] point) {
    return at(new double[][] {point})[0];
  }
}
