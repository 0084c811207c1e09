package org.umaxpro.api.model;

/**
 * One attempt to run a model at one point of a study. Immutable.
 *
 * @since 1.0
 */
public final class Run {
  private final int number;
  private final int attempt;
  private final InputPoint point;

  private Run(int number, int attempt, InputPoint point) {
    this.number = number;
    this.attempt = attempt;
    this.point = point;
  }

  /**
   * Makes a run. Both numbers start at 1.
   *
   * @param number its number in its study
   * @param attempt which attempt this is
   * @param point the inputs
   * @return the run
   */
  public static Run of(int number, int attempt, InputPoint point) {
    return new Run(number, attempt, point);
  }

  /** {@return the run's number in its study, from 1} */
  public int number() {
    return number;
  }

  /** {@return 1, plus the number of recorded failures of this run} Resuming does not raise it. */
  public int attempt() {
    return attempt;
  }

  /** {@return the inputs} */
  public InputPoint point() {
    return point;
  }

  @Override
  public String toString() {
    return "run " + number + " at " + point;
  }
}
