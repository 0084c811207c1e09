package org.umaxpro.api.analysis;

import java.util.List;
import org.umaxpro.api.InvalidInputException;

/** What to estimate. Immutable; each {@code with…} method returns a copy. */
public final class Analysis {
  private final List<Double> percentiles;
  private final List<FailureCondition> failures;
  private final boolean surrogate;
  private final long seed;

  private Analysis(
      List<Double> percentiles, List<FailureCondition> failures, boolean surrogate, long seed) {
    this.percentiles = percentiles;
    this.failures = failures;
    this.surrogate = surrogate;
    this.seed = seed;
  }

  /** Asks for the mean, the standard deviation and the 5th, 50th and 95th percentiles. */
  public static Analysis defaults() {
    return new Analysis(List.of(5.0, 50.0, 95.0), List.of(), false, 0);
  }

  /**
   * Sets the percentiles, in percent.
   *
   * @throws InvalidInputException unless each lies strictly between 0 and 100
   */
  public Analysis withPercentiles(List<Double> percents) {
    for (double percent : percents) {
      if (!(percent > 0 && percent < 100)) {
        throw new InvalidInputException(
            "the percentile is " + percent + ", but must lie strictly between 0 and 100");
      }
    }
    return new Analysis(percents.stream().distinct().toList(), failures, surrogate, seed);
  }

  /** Sets the conditions whose probabilities are estimated. */
  public Analysis withFailures(List<FailureCondition> conditions) {
    return new Analysis(percentiles, List.copyOf(conditions), surrogate, seed);
  }

  /** Sets whether to estimate through a surrogate as well. */
  public Analysis withSurrogate(boolean wanted) {
    return new Analysis(percentiles, failures, wanted, seed);
  }

  /** Sets the seed of the analysis's own random numbers. */
  public Analysis withSeed(long value) {
    return new Analysis(percentiles, failures, surrogate, value);
  }

  /** Returns the percentiles, in percent. */
  public List<Double> percentiles() {
    return percentiles;
  }

  /** Returns the failure conditions. */
  public List<FailureCondition> failures() {
    return failures;
  }

  /** Returns whether to estimate through a surrogate as well. */
  public boolean usesSurrogate() {
    return surrogate;
  }

  /** Returns the seed of the analysis's own random numbers. */
  public long seed() {
    return seed;
  }
}
