package org.umaxpro.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.reliability.internal.direct.ModelCalls;
import org.umaxpro.reliability.internal.direct.Score;
import org.umaxpro.reliability.internal.direct.Task;
import org.umaxpro.reliability.internal.search.Margins;

/**
 * A percentile by importance sampling. Subset simulation gives a first value, and passing that is
 * explored like a failure. The percentile is where the weights beyond it sum to the tail's
 * probability, and the tolerance is on that probability.
 */
final class PercentileTask implements Task<RefinedPercentile> {
  private record Sample(double margin, double weight) {}

  private final String response;
  private final int index;
  private final int responses;
  private final double percent;
  private final double tail;

  /** The margin is the response times this, so that the nearer tail is the lower. */
  private final double sign;

  private final ModelCalls calls;
  private final Thoroughness effort;
  private final ReliabilityOptions options;
  private final UniformRandomProvider random;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Consumer<Evidence>> counts = new ArrayList<>();
  private @Nullable Batches batches;
  private double drawn;
  private double shortfall = Double.POSITIVE_INFINITY;
  private RefinedPercentile result;

  PercentileTask(
      ReliabilityProblem problem,
      String response,
      double percent,
      ReliabilityOptions options,
      ModelCalls calls,
      Thoroughness effort) {
    this.response = response;
    this.index = problem.responses().indexOf(response);
    this.responses = problem.responses().size();
    this.percent = percent;
    this.tail = Math.min(percent, 100 - percent) / 100;
    this.sign = percent <= 50 ? 1 : -1;
    this.calls = calls;
    this.effort = effort;
    this.options = options;
    this.random = RandomStreams.of(options.seed(), response.hashCode(), Double.hashCode(percent));
    this.result = percentile(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean advance() {
    if (batches == null) {
      batches = start();
      return true;
    }
    Batches.Batch batch = batches.next(shortfall);
    int size = batch.margins().length;
    double say = batch.say();
    counts.add(evidence -> evidence.count(size, say));
    drawn += size * say;
    for (int i = 0; i < size; i++) {
      samples.add(new Sample(batch.margins()[i], batch.cloud().weights()[i]));
    }
    samples.sort(Comparator.comparingDouble(Sample::margin));
    double value = quantile(tail);
    batches.learn(batch, value);
    judge(value);
    return shortfall > 1;
  }

  @Override
  public RefinedPercentile result() {
    return result;
  }

  private Batches start() {
    LimitState whole = below(0);
    Margins margins = calls.forSamples(new Score(whole, responses));
    Mixture mixture = Mixture.plain();
    if (tail <= Exploration.FREQUENT) {
      SubsetPass pass =
          new SubsetPass(whole, margins, random)
              .toProbability(calls.dimension(), effort.level(), tail);
      double[] known =
          pass.population().stream()
              .filter(p -> !p.isUnknown())
              .mapToDouble(p -> p.margin())
              .sorted()
              .toArray();
      if (known.length > 0) {
        int rank = (int) Math.min(known.length - 1, known.length * tail / pass.probability());
        LimitState beyond = below(Math.nextUp(known[rank]));
        mixture =
            new Exploration(calls, beyond, new Score(beyond, responses), effort, random)
                .explore()
                .orElse(mixture);
      }
    }
    return new Batches(
        calls,
        points -> Arrays.stream(margins.at(points)).mapToDouble(row -> row[0]).toArray(),
        mixture,
        Math.max(effort.batch(), options.batch().orElse(0)),
        random);
  }

  private LimitState below(double threshold) {
    return LimitState.mode(response, (x, y) -> sign * y[index] - threshold).reading(index);
  }

  /** Moves the level by the interval of the tail's probability, as Woodruff's interval does. */
  private void judge(double value) {
    var evidence = new Evidence(Defaults.tolerance(options, calls, 0.01));
    counts.forEach(count -> count.accept(evidence));
    // A response with few values has a jump at the percentile, which counts only up to the level.
    double left = tail * drawn;
    for (Sample sample : samples) {
      boolean unknown = Double.isNaN(sample.margin());
      evidence.add(!unknown && left > 0 ? sample.weight() : 0, unknown ? sample.weight() : 0);
      left -= sample.weight();
    }
    evidence.mark(calls.runsSoFar());
    shortfall = evidence.shortfall();
    FailureReliability share = evidence.describe(FailureReliability.builder("", "")).build();
    Estimate level = share.probability();
    if (Double.isFinite(value)) {
      result =
          percentile(
                  value,
                  quantile(2 * tail - level.high()),
                  quantile(tail * level.value() / level.low()))
              .withConverged(share.converged())
              .withVerified(share.verified());
    }
  }

  /** Returns the margin below which the samples have a probability; infinite beyond them. */
  private double quantile(double probability) {
    double left = probability * drawn;
    if (left <= samples.get(0).weight()) {
      return Double.NEGATIVE_INFINITY;
    }
    for (Sample sample : samples) {
      left -= sample.weight();
      if (left <= 0 && !Double.isNaN(sample.margin())) {
        return sample.margin();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private RefinedPercentile percentile(double value, double low, double high) {
    return RefinedPercentile.of(
        ImportanceSampling.ID,
        response,
        percent,
        sign * value,
        sign > 0 ? low : -high,
        sign > 0 ? high : -low);
  }
}
