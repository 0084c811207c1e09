package org.umaxpro.api.sampling;

/**
 * What an optimiser achieved for a design. Immutable.
 *
 * @since 1.0
 */
public final class Optimisation {
  private final String criterion;
  private final double value;
  private final long moves;
  private final boolean locallyOptimal;
  private final boolean timedOut;
  private final String kernel;

  private Optimisation(
      String criterion,
      double value,
      long moves,
      boolean locallyOptimal,
      boolean timedOut,
      String kernel) {
    this.criterion = criterion;
    this.value = value;
    this.moves = moves;
    this.locallyOptimal = locallyOptimal;
    this.timedOut = timedOut;
    this.kernel = kernel;
  }

  /**
   * Reports the value of a criterion, reached after trying a number of moves.
   *
   * @param criterion the criterion's name
   * @param value its value
   * @param moves the number of moves tried
   * @return the report
   */
  public static Optimisation of(String criterion, double value, long moves) {
    return new Optimisation(criterion, value, moves, false, false, "scalar");
  }

  /**
   * Returns a copy that says whether local optimality was verified.
   *
   * @param verified true if no single swap improves the design
   * @return the changed copy
   */
  public Optimisation withLocallyOptimal(boolean verified) {
    return new Optimisation(criterion, value, moves, verified, timedOut, kernel);
  }

  /**
   * Returns a copy that says whether the time limit cut the search short.
   *
   * @param cutShort true if the clock changed the design
   * @return the changed copy
   */
  public Optimisation withTimedOut(boolean cutShort) {
    return new Optimisation(criterion, value, moves, locallyOptimal, cutShort, kernel);
  }

  /**
   * Returns a copy that names the kernel used.
   *
   * @param name such as "vector" or "scalar"
   * @return the changed copy
   */
  public Optimisation withKernel(String name) {
    return new Optimisation(criterion, value, moves, locallyOptimal, timedOut, name);
  }

  /** {@return the name of the criterion that was minimised} */
  public String criterion() {
    return criterion;
  }

  /**
   * Returns the criterion's value as optimised: before any random placement. It is NaN for a single
   * point, and if a time limit left no time to compute it.
   *
   * @return the value, or NaN
   */
  public double value() {
    return value;
  }

  /** {@return how many moves were tried} */
  public long moves() {
    return moves;
  }

  /** {@return whether it was verified that no single swap improves the design} */
  public boolean isLocallyOptimal() {
    return locallyOptimal;
  }

  /** {@return whether the time limit cut the search short, so that the seed does not repeat it} */
  public boolean isTimedOut() {
    return timedOut;
  }

  /** {@return the kernel that did the arithmetic, such as "vector" or "scalar"} */
  public String kernel() {
    return kernel;
  }
}
