package org.umaxpro.api.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;

/**
 * What to estimate, and what is known besides the runs. Immutable; each {@code with…} method
 * returns a copy.
 *
 * @since 1.0
 */
public final class Analysis {
  /** The parts of an analysis. They change only before they are given to its final field. */
  private static final class Parts {
    List<Double> percentiles = List.of(5.0, 50.0, 95.0);
    List<FailureCondition> failures = List.of();
    boolean surrogate;
    long seed;
    @Nullable UnaryOperator<double[]> freeModel;
    @Nullable String unrepresentative;
    boolean uncovered;
    @Nullable Reliability reliability;
  }

  private final Parts parts;

  private Analysis(Parts parts) {
    this.parts = parts;
  }

  private Analysis with(Consumer<Parts> change) {
    var copy = new Parts();
    copy.percentiles = parts.percentiles;
    copy.failures = parts.failures;
    copy.surrogate = parts.surrogate;
    copy.seed = parts.seed;
    copy.freeModel = parts.freeModel;
    copy.unrepresentative = parts.unrepresentative;
    copy.reliability = parts.reliability;
    copy.uncovered = parts.uncovered;
    change.accept(copy);
    return new Analysis(copy);
  }

  /** {@return an analysis of the mean, the std and the 5th, 50th and 95th percentiles} */
  public static Analysis defaults() {
    return new Analysis(new Parts());
  }

  /**
   * Sets the percentiles.
   *
   * @param percents in percent
   * @return a copy
   * @throws InvalidInputException unless each lies strictly between 0 and 100
   */
  public Analysis withPercentiles(List<Double> percents) {
    for (double percent : percents) {
      if (!(percent > 0 && percent < 100)) {
        throw new InvalidInputException(
            "the percentile is " + percent + ", but must lie strictly between 0 and 100");
      }
    }
    return with(copy -> copy.percentiles = percents.stream().distinct().toList());
  }

  /**
   * Sets the conditions whose probabilities are estimated.
   *
   * @param conditions each with a name of its own
   * @return a copy
   */
  public Analysis withFailures(List<FailureCondition> conditions) {
    return with(copy -> copy.failures = List.copyOf(conditions));
  }

  /**
   * Sets whether to estimate through a surrogate as well.
   *
   * @param wanted false by default; up to 10 responses get one all the same, if some runs cannot be
   *     counted and there is no free model
   * @return a copy
   */
  public Analysis withSurrogate(boolean wanted) {
    return with(copy -> copy.surrogate = wanted);
  }

  /**
   * Sets the seed of the analysis's own random numbers.
   *
   * @param value 0 by default
   * @return a copy
   */
  public Analysis withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /**
   * Offers the model itself, if it costs next to nothing. The answers then come from up to about a
   * million calls of it, which are not kept as runs.
   *
   * @param model maps physical inputs to all the responses of the runs, in their order; one that is
   *     not finite means that the model failed there; it must be thread-safe
   * @return a copy
   * @since 1.1
   */
  public Analysis withFreeModel(UnaryOperator<double[]> model) {
    return with(copy -> copy.freeModel = model);
  }

  /**
   * Says that the design runs are no sample of the inputs' distribution, as when an imported table
   * contradicts it. Direct estimates then carry the reason, and are never the answer. A surrogate
   * of up to 10 responses is fitted to give it, even if none was asked for.
   *
   * @param reason whole sentences
   * @return a copy
   * @since 1.1
   */
  public Analysis withUnrepresentativeRuns(String reason) {
    return with(copy -> copy.unrepresentative = reason);
  }

  /**
   * Says that the runs are no sample of the inputs, and do not even cover their range. Then a
   * surrogate is no answer either, however well it predicts the runs.
   *
   * @param reason whole sentences
   * @return a copy
   * @since 1.1
   */
  public Analysis withUncoveredInputs(String reason) {
    return withUnrepresentativeRuns(reason).with(copy -> copy.uncovered = true);
  }

  /**
   * {@return whether the runs are known to miss much of the inputs' range}
   *
   * @since 1.1
   */
  public boolean hasUncoveredInputs() {
    return parts.uncovered;
  }

  /**
   * Adds what a reliability method found, for the summary to hold and to weigh against the rest.
   *
   * @param result for conditions of this analysis, by their names
   * @return a copy
   * @since 1.1
   */
  public Analysis withReliability(Reliability result) {
    return with(copy -> copy.reliability = result);
  }

  /**
   * {@return what a reliability method found, if there was one}
   *
   * @since 1.1
   */
  public Optional<Reliability> reliability() {
    return Optional.ofNullable(parts.reliability);
  }

  /** {@return the percentiles, in percent} */
  public List<Double> percentiles() {
    return parts.percentiles;
  }

  /** {@return the failure conditions} */
  public List<FailureCondition> failures() {
    return parts.failures;
  }

  /** {@return whether to estimate through a surrogate as well} */
  public boolean usesSurrogate() {
    return parts.surrogate;
  }

  /** {@return the seed of the analysis's own random numbers} */
  public long seed() {
    return parts.seed;
  }

  /**
   * {@return the model itself, if it costs next to nothing}
   *
   * @since 1.1
   */
  public Optional<UnaryOperator<double[]>> freeModel() {
    return Optional.ofNullable(parts.freeModel);
  }

  /**
   * {@return why the design runs are no sample of the inputs, if they are not}
   *
   * @since 1.1
   */
  public Optional<String> unrepresentativeRuns() {
    return Optional.ofNullable(parts.unrepresentative);
  }
}
