package org.umaxpro.api.analysis;

/**
 * How the whole interval of a reliability index compares with its target.
 *
 * @since 1.1
 */
public enum Verdict {
  /** Even the interval's lower end reaches the target. */
  MET("met"),
  /** Even the interval's upper end falls short of the target. */
  NOT_MET("not met"),
  /** The target lies within the interval, or there is no interval. */
  UNDECIDED("undecided");

  private final String text;

  Verdict(String text) {
    this.text = text;
  }

  /**
   * Compares an index with its target.
   *
   * @param beta the reliability index, with its interval
   * @param target the least index that is acceptable
   * @return the verdict
   */
  public static Verdict of(Estimate beta, double target) {
    if (beta.low() >= target) {
      return MET;
    }
    return beta.high() < target ? NOT_MET : UNDECIDED;
  }

  /** {@return the words that summary.json uses} */
  public String text() {
    return text;
  }
}
