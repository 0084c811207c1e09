package org.umaxpro.statistics.internal.rare;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.TailIntegral;

/**
 * Integrates in two stages. Two searches with different blind spots find the failure regions:
 * {@link LevelDescent}, the sequential Monte Carlo of Bect, Li and Vazquez's <i>Bayesian subset
 * simulation</i> on the prediction, and {@link RegionSearch}. Importance sampling from a {@link
 * Mixture} over those regions then measures them. Its draws are independent, so its error is known,
 * which that of the Markov chains is not.
 */
@Component
public final class MixtureIntegrator implements RareEventIntegrator {
  /** Below this precision, the searches too are made with more points. */
  private static final double ROUGH = 0.025;

  private static final int ROUGH_SEARCH = 512;
  private static final int FINE_SEARCH = 2048;
  private static final int SEARCH_PER_VARIABLE = 48;
  private static final int MOST_ADAPTATIONS = 4;

  /** A mixture is good enough when this share of its draws is effective. */
  private static final double EFFICIENT = 0.1;

  /** Sampling gives up on a mixture whose draws have more than this relative variance. */
  private static final double WORST_VARIANCE = 25;

  private static final int MOST_DRAWS = 500_000;

  @Override
  public TailIntegral probability(
      Integrand margin, int dimension, double precision, long seed, Monitor monitor) {
    check(dimension, precision);
    SampledTail failure = below(new Space(margin, dimension, seed, monitor), precision);
    if (failure.estimate().value() <= 0.5) {
      return failure;
    }
    // Being safe is the rare event, and only its own integral resolves it.
    Integrand safety =
        points ->
            Arrays.stream(margin.at(points)).map(MixtureIntegrator::opposite).toArray(Band[]::new);
    return below(new Space(safety, dimension, seed, monitor), precision)
        .complement(failure.particles());
  }

  @Override
  public TailIntegral quantile(
      Integrand response,
      double probability,
      int dimension,
      double precision,
      long seed,
      Monitor monitor) {
    check(dimension, precision);
    if (!(probability > 0 && probability < 1)) {
      throw new InvalidInputException(
          "the probability is " + probability + ", but must be above 0 and below 1");
    }
    var space = new Space(response, dimension, seed, monitor);
    var descent = new LevelDescent(space, searchSize(space, precision));
    // The next number up takes in a plateau at the quantile.
    double rough = Math.nextUp(descent.toQuantile(probability));
    ToDoubleFunction<WeightedSample> threshold =
        sample -> Math.nextUp(sample.quantiles(Band::value).applyAsDouble(probability));
    return SampledTail.ofQuantile(
        sample(space, descent.particles(), rough, threshold, precision), probability);
  }

  private static SampledTail below(Space space, double precision) {
    List<Draw> lowest = new LevelDescent(space, searchSize(space, precision)).toFailure();
    return SampledTail.ofProbability(sample(space, lowest, 0, sample -> 0, precision));
  }

  /** Adapts a mixture to the region below a threshold, then draws from it until it is precise. */
  private static WeightedSample sample(
      Space space,
      List<Draw> lowest,
      double rough,
      ToDoubleFunction<WeightedSample> thresholdOf,
      double precision) {
    int size = searchSize(space, precision);
    List<double[]> centres = RegionSearch.centres(space, rough, lowest, size);
    List<Draw> target = lowest.stream().filter(draw -> draw.margin().value() < rough).toList();
    double threshold = rough;
    for (int round = 0; round < MOST_ADAPTATIONS; round++) {
      var pilot = new WeightedSample();
      pilot.add(new Mixture(space, centres, target).sample(2 * size));
      threshold = thresholdOf.applyAsDouble(pilot);
      target = pilot.target(threshold);
      if (target.isEmpty() || Mixture.effectiveSize(target) > EFFICIENT * pilot.size()) {
        break;
      }
    }
    return drawUntilPrecise(new Mixture(space, centres, target), size, threshold, precision);
  }

  private static WeightedSample drawUntilPrecise(
      Mixture mixture, int size, double threshold, double wanted) {
    double most = Math.min(MOST_DRAWS, WORST_VARIANCE / (wanted * wanted));
    var sample = new WeightedSample();
    sample.add(mixture.sample(4 * size));
    double reached = sample.precision(threshold);
    while (reached > wanted && Double.isFinite(reached) && sample.size() < most) {
      sample.add(mixture.sample(sample.size() / 3));
      reached = sample.precision(threshold);
    }
    return sample;
  }

  /** Returns a margin that is below 0 just where another is not. Undefined stays a doubt. */
  private static Band opposite(Band margin) {
    return Double.isNaN(margin.low()) || Double.isNaN(margin.value()) || Double.isNaN(margin.high())
        ? new Band(-1, -1, 1)
        : margin.times(-1).plus(-Double.MIN_VALUE);
  }

  private static int searchSize(Space space, double precision) {
    return Math.max(
        precision < ROUGH ? FINE_SEARCH : ROUGH_SEARCH, SEARCH_PER_VARIABLE * space.dimension());
  }

  private static void check(int dimension, double precision) {
    if (dimension < 1) {
      throw new InvalidInputException("the dimension is " + dimension + ", but must be at least 1");
    }
    if (!(precision > 0)) {
      throw new InvalidInputException("the precision is " + precision + ", but must be above 0");
    }
  }
}
