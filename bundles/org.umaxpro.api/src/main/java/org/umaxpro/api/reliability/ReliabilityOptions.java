package org.umaxpro.api.reliability;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.umaxpro.api.InvalidInputException;

/**
 * What is asked of a reliability method. What is not set is left to the method. Immutable; each
 * {@code with…} method returns a copy.
 *
 * @since 1.1
 */
public final class ReliabilityOptions {
  private final String method;
  private final OptionalInt maxRuns;
  private final OptionalDouble tolerance;
  private final OptionalInt batch;
  private final long seed;
  private final OptionalDouble targetBeta;
  private final Map<String, List<Double>> percentiles;

  private ReliabilityOptions(
      String method,
      OptionalInt maxRuns,
      OptionalDouble tolerance,
      OptionalInt batch,
      long seed,
      OptionalDouble targetBeta,
      Map<String, List<Double>> percentiles) {
    this.method = method;
    this.maxRuns = maxRuns;
    this.tolerance = tolerance;
    this.batch = batch;
    this.seed = seed;
    this.targetBeta = targetBeta;
    this.percentiles = percentiles;
  }

  /** {@return the method {@code auto} and the seed 1, with nothing else set} */
  public static ReliabilityOptions defaults() {
    return new ReliabilityOptions(
        "auto",
        OptionalInt.empty(),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        1,
        OptionalDouble.empty(),
        Map.of());
  }

  /**
   * {@return a copy that names the method for a study to use}
   *
   * @param id its id; a method that is called directly ignores it
   */
  public ReliabilityOptions withMethod(String id) {
    return new ReliabilityOptions(id, maxRuns, tolerance, batch, seed, targetBeta, percentiles);
  }

  /**
   * {@return a copy with a budget}
   *
   * @param count the most model calls, including runs that were made before the method began
   * @throws InvalidInputException if it is below 1
   */
  public ReliabilityOptions withMaxRuns(int count) {
    require(count >= 1, "max_runs", count, "be at least 1");
    return new ReliabilityOptions(
        method, OptionalInt.of(count), tolerance, batch, seed, targetBeta, percentiles);
  }

  /**
   * {@return a copy with the wanted half-width of the 95% interval}
   *
   * @param fraction relative to the probability, so 0.1 for 10%
   * @throws InvalidInputException unless it lies strictly between 0 and 1
   */
  public ReliabilityOptions withTolerance(double fraction) {
    require(
        fraction > 0 && fraction < 1,
        "tolerance",
        fraction,
        "lie strictly between 0 and 1; write 10% or 0.1 for a tenth");
    return new ReliabilityOptions(
        method, maxRuns, OptionalDouble.of(fraction), batch, seed, targetBeta, percentiles);
  }

  /**
   * {@return a copy with the number of runs to choose at a time}
   *
   * @param count by default, {@link Evaluator#workers()}
   * @throws InvalidInputException if it is below 1
   */
  public ReliabilityOptions withBatch(int count) {
    require(count >= 1, "batch", count, "be at least 1");
    return new ReliabilityOptions(
        method, maxRuns, tolerance, OptionalInt.of(count), seed, targetBeta, percentiles);
  }

  /**
   * {@return a copy with the seed of the method's random numbers}
   *
   * @param value any number
   */
  public ReliabilityOptions withSeed(long value) {
    return new ReliabilityOptions(
        method, maxRuns, tolerance, batch, value, targetBeta, percentiles);
  }

  /**
   * {@return a copy with the target that verdicts are given against}
   *
   * @param beta the least reliability index that is acceptable
   * @throws InvalidInputException unless it is finite and positive
   */
  public ReliabilityOptions withTargetBeta(double beta) {
    require(
        beta > 0 && Double.isFinite(beta),
        "target_beta",
        beta,
        "be a positive reliability index, such as 3.8");
    return new ReliabilityOptions(
        method, maxRuns, tolerance, batch, seed, OptionalDouble.of(beta), percentiles);
  }

  /**
   * {@return a copy that asks for percentiles of one more response to be refined}
   *
   * @param response the response's name
   * @param percents in percent
   * @throws InvalidInputException unless each lies strictly between 0 and 100
   */
  public ReliabilityOptions withPercentiles(String response, List<Double> percents) {
    for (double percent : percents) {
      require(
          percent > 0 && percent < 100,
          "the percentile",
          percent,
          "lie strictly between 0 and 100");
    }
    Map<String, List<Double>> all = new LinkedHashMap<>(percentiles);
    all.put(response, percents.stream().distinct().toList());
    return new ReliabilityOptions(
        method, maxRuns, tolerance, batch, seed, targetBeta, Collections.unmodifiableMap(all));
  }

  /** {@return the id of the method for a study to use} */
  public String method() {
    return method;
  }

  /** {@return the most model calls, if set} */
  public OptionalInt maxRuns() {
    return maxRuns;
  }

  /** {@return the wanted half-width of the interval relative to the probability, if set} */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  /** {@return the number of runs to choose at a time, if set} */
  public OptionalInt batch() {
    return batch;
  }

  /** {@return the seed of the method's random numbers} */
  public long seed() {
    return seed;
  }

  /** {@return the least reliability index that is acceptable, if set} */
  public OptionalDouble targetBeta() {
    return targetBeta;
  }

  /** {@return the percentiles to refine, in percent, by the response's name} */
  public Map<String, List<Double>> percentiles() {
    return percentiles;
  }

  private static void require(boolean holds, String name, Number value, String rule) {
    if (!holds) {
      throw new InvalidInputException(name + " is " + value + ", but must " + rule);
    }
  }
}
