package org.umaxpro.sampler.maxpro.internal;

import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Optimisation;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** Makes one design: searches, orders the points, randomises and places them. */
final class DesignJob {
  /** A cautious guess at what ordering costs for each pair and column, kept back from a limit. */
  private static final double ORDERING_NANOS = 1;

  private final SamplerInfo info;
  private final SampleRequest request;
  private final Problem problem;
  private final Supplier<SwapKernel> kernels;

  /** Takes a request whose placement and effort are set. */
  DesignJob(
      SamplerInfo info, Criterion criterion, SampleRequest request, Supplier<SwapKernel> kernels) {
    this.info = info;
    this.request = request;
    this.kernels = kernels;
    problem = new Problem(criterion, request);
  }

  Design run(int threads, Monitor monitor, Pace pace) {
    Budget budget = Budget.of(problem, request.effort().orElseThrow());
    Pace searching = pace.leaving(ORDERING_NANOS * pairs() * problem.dimension());
    Search.Result result = new Search(problem, budget, kernels, monitor, searching).run(threads);
    Candidate best = result.best();

    UniformRandomProvider random = problem.random("finish", 0);
    PrefixOrder order = PrefixOrder.of(best.arrangement(), random, pace);
    if (problem.isFresh()) {
      Symmetry.randomise(best.arrangement(), random);
    }
    double logSum = Double.isNaN(order.logSum()) ? best.logSum() : order.logSum();
    return Design.of(place(best.arrangement(), order.points(), random), info, request)
        .withOptimisation(
            Optimisation.of(problem.criterion().label(), value(logSum), best.moves())
                .withLocallyOptimal(result.locallyOptimal())
                .withTimedOut(pace.wasCutShort())
                .withKernel(kernels.get().name()));
  }

  private double[][] place(Arrangement arrangement, int[] order, UniformRandomProvider random) {
    double[][] rows = problem.strata().newRows();
    int first = problem.strata().fixed();
    for (int v = 0; v < problem.dimension(); v++) {
      for (int k = 0; k < order.length; k++) {
        rows[first + k][v] = arrangement.axis(v).place(arrangement.ranks(v)[order[k]], random);
      }
    }
    return rows;
  }

  /** Returns the criterion; NaN if there is no pair, or was no time to compute it. */
  private double value(double logSum) {
    int root = problem.criterion().isProduct() ? problem.dimension() : Criterion.DISTANCE_POWER;
    return Double.isFinite(logSum)
        ? StrictMath.exp((logSum - StrictMath.log(pairs())) / root)
        : Double.NaN;
  }

  private double pairs() {
    return problem.size() * (problem.size() - 1.0) / 2;
  }
}
