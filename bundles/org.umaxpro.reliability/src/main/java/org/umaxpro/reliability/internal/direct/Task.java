package org.umaxpro.reliability.internal.direct;

import org.umaxpro.reliability.internal.search.BudgetSpentException;

/**
 * The work on one condition or percentile, in steps, so that several can share a budget.
 *
 * @param <R> its kind of result
 */
public interface Task<R> {
  /**
   * Takes one step, and returns whether there is more to do.
   *
   * @throws BudgetSpentException if the budget ends the task
   */
  boolean advance();

  /** Returns the result so far. It may be called in the middle of a step, and makes no run. */
  R result();
}
