package org.umaxpro.api.analysis;

import java.util.List;
import java.util.Optional;

/**
 * All that a reliability method found, or has found so far. Immutable.
 *
 * @since 1.1
 */
public final class Reliability {
  private final String method;
  private final int runs;
  private final List<FailureReliability> failures;
  private final List<RefinedPercentile> percentiles;
  private final List<String> notes;

  private Reliability(
      String method,
      int runs,
      List<FailureReliability> failures,
      List<RefinedPercentile> percentiles,
      List<String> notes) {
    this.method = method;
    this.runs = runs;
    this.failures = List.copyOf(failures);
    this.percentiles = List.copyOf(percentiles);
    this.notes = List.copyOf(notes);
  }

  /**
   * Collects a method's results.
   *
   * @param method the id of the method that did the work
   * @param runs every model call so far
   * @param failures one result for each condition, in their order
   * @return the results, with no percentiles and no notes
   */
  public static Reliability of(String method, int runs, List<FailureReliability> failures) {
    return new Reliability(method, runs, failures, List.of(), List.of());
  }

  /**
   * {@return a copy with refined percentiles}
   *
   * @param values the percentiles
   */
  public Reliability withPercentiles(List<RefinedPercentile> values) {
    return new Reliability(method, runs, failures, values, notes);
  }

  /**
   * {@return a copy with notes that concern no single condition}
   *
   * @param sentences the notes
   */
  public Reliability withNotes(List<String> sentences) {
    return new Reliability(method, runs, failures, percentiles, sentences);
  }

  /**
   * {@return a copy in which one condition has another history, as after a method has resumed}
   *
   * @param name the condition's name
   * @param steps by increasing number of runs
   */
  public Reliability withHistory(String name, List<FailureReliability.Step> steps) {
    List<FailureReliability> changed =
        failures.stream().map(f -> f.name().equals(name) ? f.withHistory(steps) : f).toList();
    return new Reliability(method, runs, changed, percentiles, notes);
  }

  /** {@return the id of the method that did the work, so never {@code auto}} */
  public String method() {
    return method;
  }

  /** {@return every model call so far, including those of a free model, which are not stored} */
  public int runs() {
    return runs;
  }

  /** {@return whether every condition and percentile converged} */
  public boolean converged() {
    return failures.stream().allMatch(FailureReliability::converged)
        && percentiles.stream().allMatch(RefinedPercentile::converged);
  }

  /** {@return one result for each condition, in their order} */
  public List<FailureReliability> failures() {
    return failures;
  }

  /**
   * {@return the result for a condition, if there is one}
   *
   * @param name the condition's name
   */
  public Optional<FailureReliability> failure(String name) {
    return failures.stream().filter(failure -> failure.name().equals(name)).findFirst();
  }

  /** {@return the refined percentiles} */
  public List<RefinedPercentile> percentiles() {
    return percentiles;
  }

  /**
   * {@return a refined percentile, if there is one}
   *
   * @param response the response's name
   * @param percent which percentile, in percent
   */
  public Optional<RefinedPercentile> percentile(String response, double percent) {
    return percentiles.stream()
        .filter(refined -> refined.response().equals(response) && refined.percent() == percent)
        .findFirst();
  }

  /** {@return what a reader must know that concerns no single condition, as sentences} */
  public List<String> notes() {
    return notes;
  }
}
