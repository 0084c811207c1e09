package org.umaxpro.reliability.internal.search;

/** Unwinds a search whose next runs the budget does not allow. It never leaves the bundle. */
public final class BudgetSpentException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates it, with no stack trace. */
  public BudgetSpentException() {
    super("the budget is spent", null, false, false);
  }
}
