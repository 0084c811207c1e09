package org.umaxpro.api.compare;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SearchMethod;

/**
 * What to compare. Immutable; each {@code with…} method returns a copy. What is not set comes from
 * the study, or has a default that answers within a minute. {@link Comparisons} checks the values.
 *
 * @since 1.0
 */
public final class ComparisonRequest {
  private final Choices choices;

  /** Changed only while a copy is made, before the final field above publishes it. */
  private static final class Choices {
    List<Sampler> samplers = List.of();
    List<Integer> sizes = List.of();
    OptionalInt repeats = OptionalInt.empty();
    OptionalLong seed = OptionalLong.empty();
    Optional<Placement> placement = Optional.empty();
    Optional<Effort> effort = Optional.empty();
    Optional<SearchMethod> search = Optional.empty();
    Optional<List<Double>> percentiles = Optional.empty();
    int redundantColumns;
    boolean predictionError;
    Map<String, Map<String, Double>> truths = Map.of();
    OptionalInt truthRuns = OptionalInt.empty();
    OptionalInt threads = OptionalInt.empty();

    Choices copy() {
      var copy = new Choices();
      copy.samplers = samplers;
      copy.sizes = sizes;
      copy.repeats = repeats;
      copy.seed = seed;
      copy.placement = placement;
      copy.effort = effort;
      copy.search = search;
      copy.percentiles = percentiles;
      copy.redundantColumns = redundantColumns;
      copy.predictionError = predictionError;
      copy.truths = truths;
      copy.truthRuns = truthRuns;
      copy.threads = threads;
      return copy;
    }
  }

  private ComparisonRequest(Choices choices) {
    this.choices = choices;
  }

  /** {@return a request for every installed sampler at a few small sizes} */
  public static ComparisonRequest defaults() {
    return new ComparisonRequest(new Choices());
  }

  /**
   * Sets the samplers, which need not be installed as services. None stands for all installed.
   *
   * @param samplers each with an id of its own
   * @return a copy
   */
  public ComparisonRequest withSamplers(List<? extends Sampler> samplers) {
    return with(copy -> copy.samplers = List.copyOf(samplers));
  }

  /**
   * Sets the numbers of points in a design.
   *
   * @param sizes at least 2 each
   * @return a copy
   */
  public ComparisonRequest withSizes(List<Integer> sizes) {
    return with(copy -> copy.sizes = List.copyOf(sizes));
  }

  /**
   * Sets the number of independent designs for each sampler and size.
   *
   * @param repeats at least 2
   * @return a copy
   */
  public ComparisonRequest withRepeats(int repeats) {
    return with(copy -> copy.repeats = OptionalInt.of(repeats));
  }

  /**
   * Replaces the study's seed.
   *
   * @param seed any number
   * @return a copy
   */
  public ComparisonRequest withSeed(long seed) {
    return with(copy -> copy.seed = OptionalLong.of(seed));
  }

  /**
   * Replaces the study's placement, for the samplers that have strata.
   *
   * @param placement where points lie within their strata
   * @return a copy
   */
  public ComparisonRequest withPlacement(Placement placement) {
    return with(copy -> copy.placement = Optional.of(placement));
  }

  /**
   * Sets the effort of the samplers that optimise, which is otherwise {@link Effort#QUICK}.
   *
   * @param effort how long they search
   * @return a copy
   */
  public ComparisonRequest withEffort(Effort effort) {
    return with(copy -> copy.effort = Optional.of(effort));
  }

  /**
   * Replaces the study's search, for the samplers that offer a choice.
   *
   * @param search how they look for a design
   * @return a copy
   * @since 1.1
   */
  public ComparisonRequest withSearch(SearchMethod search) {
    return with(copy -> copy.search = Optional.of(search));
  }

  /**
   * {@return the search, if set}
   *
   * @since 1.1
   */
  public Optional<SearchMethod> search() {
    return choices.search;
  }

  /**
   * Replaces the study's percentiles, in percent. With none, only means are compared.
   *
   * @param percents each between 0 and 100
   * @return a copy
   */
  public ComparisonRequest withPercentiles(List<Double> percents) {
    return with(copy -> copy.percentiles = Optional.of(List.copyOf(percents)));
  }

  /**
   * Draws each design with more columns, and drops as many, at random, before the model runs.
   *
   * @param count 0 by default
   * @return a copy
   */
  public ComparisonRequest withRedundantColumns(int count) {
    return with(copy -> copy.redundantColumns = count);
  }

  /**
   * Sets whether to fit a surrogate to each design, and measure how well it predicts.
   *
   * @param wanted false by default
   * @return a copy
   */
  public ComparisonRequest withPredictionError(boolean wanted) {
    return with(copy -> copy.predictionError = wanted);
  }

  /**
   * Gives a true value, which is otherwise estimated.
   *
   * @param response its name
   * @param statistic {@code mean}, or a percentile such as {@code p5} or {@code p99.9}
   * @param value the truth
   * @return a copy
   */
  public ComparisonRequest withTruth(String response, String statistic, double value) {
    Map<String, Map<String, Double>> all = new TreeMap<>(choices.truths);
    Map<String, Double> own = new TreeMap<>(all.getOrDefault(response, Map.of()));
    own.put(statistic, value);
    all.put(response, Collections.unmodifiableMap(own));
    return with(copy -> copy.truths = Collections.unmodifiableMap(all));
  }

  /**
   * Sets about how many runs estimate the true values.
   *
   * @param runs more make them more exact
   * @return a copy
   */
  public ComparisonRequest withTruthRuns(int runs) {
    return with(copy -> copy.truthRuns = OptionalInt.of(runs));
  }

  /**
   * Sets the most threads to use. It never changes a result.
   *
   * @param threads at least 1
   * @return a copy
   */
  public ComparisonRequest withThreads(int threads) {
    return with(copy -> copy.threads = OptionalInt.of(threads));
  }

  /** {@return the samplers; none stands for all installed} */
  public List<Sampler> samplers() {
    return choices.samplers;
  }

  /** {@return the numbers of points; none if not set} */
  public List<Integer> sizes() {
    return choices.sizes;
  }

  /** {@return the number of designs for each sampler and size, if set} */
  public OptionalInt repeats() {
    return choices.repeats;
  }

  /** {@return the seed, if set} */
  public OptionalLong seed() {
    return choices.seed;
  }

  /** {@return the placement, if set} */
  public Optional<Placement> placement() {
    return choices.placement;
  }

  /** {@return the effort, if set} */
  public Optional<Effort> effort() {
    return choices.effort;
  }

  /** {@return the percentiles, if set} */
  public Optional<List<Double>> percentiles() {
    return choices.percentiles;
  }

  /** {@return the number of columns that are drawn and dropped} */
  public int redundantColumns() {
    return choices.redundantColumns;
  }

  /** {@return whether a surrogate is fitted to each design} */
  public boolean measuresPredictionError() {
    return choices.predictionError;
  }

  /** {@return the given true values, by response and then by statistic} */
  public Map<String, Map<String, Double>> truths() {
    return choices.truths;
  }

  /** {@return about how many runs estimate the true values, if set} */
  public OptionalInt truthRuns() {
    return choices.truthRuns;
  }

  /** {@return the most threads to use, if set} */
  public OptionalInt threads() {
    return choices.threads;
  }

  private ComparisonRequest with(Consumer<Choices> change) {
    Choices copy = choices.copy();
    change.accept(copy);
    return new ComparisonRequest(copy);
  }
}
