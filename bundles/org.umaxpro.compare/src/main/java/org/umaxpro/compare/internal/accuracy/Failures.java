package org.umaxpro.compare.internal.accuracy;

/**
 * The runs that gave no answer, among all that were made.
 *
 * @param firstReason empty if none failed
 */
record Failures(long runs, long failed, String firstReason) {
  static final Failures NONE = new Failures(0, 0, "");

  Failures plus(Failures later) {
    return new Failures(
        runs + later.runs, failed + later.failed, failed > 0 ? firstReason : later.firstReason);
  }
}
