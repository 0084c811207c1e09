package org.umaxpro.reliability.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.reliability.internal.DesignPoints;
import org.umaxpro.reliability.internal.Results;
import org.umaxpro.reliability.internal.direct.ModelCalls;
import org.umaxpro.reliability.internal.direct.Score;
import org.umaxpro.reliability.internal.direct.Task;
import org.umaxpro.reliability.internal.search.FailureRegions;
import org.umaxpro.reliability.internal.search.Region;

/**
 * Subset simulation of one condition, in independent passes until the tolerance is met. The
 * failures that descend from one point of a first level are one contribution, so the interval
 * allows for the correlation within and between levels, which the usual formula leaves out.
 */
final class SubsetTask implements Task<FailureReliability.Builder> {
  /** The levels that a first pass is planned for, which reach a probability of 1e-6. */
  private static final int LEVELS = 6;

  private static final int FEWEST = 100;
  static final int LEAST_RUNS = LEVELS * FEWEST;

  private static final int FIRST_SIZE = 1000;
  private static final int MOST_STARTS = 4;

  private final FailureCondition condition;
  private final ModelCalls calls;
  private final Score score;
  private final long seed;
  private final int conditions;
  private final int fewest;
  private final Evidence evidence;
  private final FailureRegions found;
  private List<DesignPoint> designPoints = List.of();
  private Cloud failing = Cloud.EMPTY;
  private @Nullable SubsetPass fruitless;
  private Optional<Region> missed = Optional.empty();
  private int passes;
  private double drawn;
  private double cost;

  SubsetTask(
      ReliabilityProblem problem,
      FailureCondition condition,
      ReliabilityOptions options,
      ModelCalls calls) {
    this.condition = condition;
    this.calls = calls;
    this.score = new Score(condition.limitState(), problem.responses().size());
    this.seed = options.seed();
    this.conditions = problem.failures().size();
    this.fewest = (int) (options.batch().orElse(0) / SubsetPass.LEVEL);
    this.evidence = new Evidence(Defaults.tolerance(options, calls, 0.05));
    this.found = new FailureRegions(calls.inputs(), condition.limitState(), calls.forSearch(score));
  }

  @Override
  public boolean advance() {
    int size = nextSize();
    int before = calls.runsSoFar();
    SubsetPass pass =
        new SubsetPass(
                condition.limitState(),
                calls.forSamples(score),
                RandomStreams.of(seed, condition.name().hashCode(), passes++))
            .toFailure(calls.dimension(), size);
    cost += Math.max(size, calls.runsSoFar() - before);
    drawn += size;
    if (pass.end() == SubsetPass.End.BUDGET && !evidence.isEmpty()) {
      return false;
    }
    if (evidence.isEmpty() && pass.population().stream().allMatch(p -> p.margin() >= 0)) {
      fruitless = pass;
      return false;
    }
    count(pass, size);
    locate(pass.cloud(p -> p.margin() < 0 && !p.isUnknown()).times(size));
    return evidence.shortfall() > 1 || missed.isPresent();
  }

  @Override
  public FailureReliability.Builder result() {
    var result = FailureReliability.builder(condition.name(), SubsetSimulation.ID);
    if (evidence.isEmpty()) {
      return fruitless == null ? result : NoFailure.describe(fruitless, result);
    }
    evidence.describe(result);
    missed.ifPresent(
        region ->
            result
                .converged(false)
                .verified(false)
                .note(
                    "A probe found failure at beta "
                        + Figures.of(region.beta(), 3)
                        + " in a direction that the levels never took, so the probability may be"
                        + " far above the interval. The method importance samples there."));
    return Results.designPoints(result, calls.inputs(), designPoints);
  }

  /** A pass that the budget cuts short is lost, so a fifth of it is kept in hand. */
  private int nextSize() {
    double wanted = passes == 0 ? FIRST_SIZE : drawn * Math.min(3, 1.1 * evidence.shortfall() - 1);
    double least = Math.max(fewest, calls.isFree() ? Integer.MAX_VALUE : FIRST_SIZE);
    double affordable =
        passes == 0
            ? calls.maxRuns() / (double) (conditions * LEVELS)
            : calls.remaining() / (1.2 * cost / drawn);
    if (affordable < FEWEST) {
      throw calls.spend();
    }
    return (int)
        Math.min(Math.min(Math.max(wanted, least), Defaults.largestBatch(calls)), affordable);
  }

  private void count(SubsetPass pass, int size) {
    int[] fails = new int[size];
    int[] unknown = new int[size];
    for (SubsetPass.Particle particle : pass.population()) {
      if (particle.margin() < 0) {
        (particle.isUnknown() ? unknown : fails)[particle.ancestor()]++;
      }
    }
    evidence.count(size, 1);
    for (int i = 0; i < size; i++) {
      evidence.add(fails[i] * pass.probability(), unknown[i] * pass.probability());
    }
    evidence.mark(calls.runsSoFar());
  }

  private void locate(Cloud more) {
    boolean first = failing.size() == 0;
    failing = more.plus(failing, 2 * Defaults.largestBatch(calls));
    try {
      if (first && more.size() > 0) {
        int starts = calls.isFree() ? 3 * MOST_STARTS : MOST_STARTS;
        found.searchFrom(Arrays.asList(more.points()), starts);
        if (condition.limitState().isGraded()) {
          found.searchFromProbes(starts);
        }
      }
    } finally {
      share();
    }
  }

  /** The levels follow whichever mode falls first, and may lose one that matters more. */
  private void share() {
    List<Region> regions = found.regions();
    double[] shares = DesignPoints.shares(regions, failing.points(), failing.weights());
    designPoints = DesignPoints.describe(calls.inputs(), found, shares);
    missed =
        IntStream.range(0, shares.length)
            .filter(k -> shares[k] == 0 && regions.get(k).converged())
            .mapToObj(regions::get)
            .filter(region -> StandardNormal.cdf(-region.beta()) > evidence.value())
            .findFirst();
  }
}
