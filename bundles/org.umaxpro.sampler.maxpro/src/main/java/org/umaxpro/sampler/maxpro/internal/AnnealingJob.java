package org.umaxpro.sampler.maxpro.internal;

import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Optimisation;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** Makes a design by swaps: searches, perhaps refines, orders the points and places them. */
final class AnnealingJob {
  /** A cautious guess at what ordering costs for each pair and column, kept back from a limit. */
  private static final double ORDERING_NANOS = 1;

  /** With a time limit, the share of it that the search leaves for refinement. */
  private static final double REFINING_SHARE = 0.4;

  private final Problem problem;
  private final Budget budget;
  private final Supplier<SwapKernel> kernels;

  AnnealingJob(Problem problem, Effort effort, Supplier<SwapKernel> kernels) {
    this.problem = problem;
    this.kernels = kernels;
    budget = Budget.of(problem, effort);
  }

  Drawn run(int threads, Monitor monitor, Pace pace) {
    Pace optimising = pace.leaving(ORDERING_NANOS * problem.pairs() * problem.dimension());
    Pace searching = problem.isRefined() ? optimising.step(1 - REFINING_SHARE) : optimising;
    Search.Result result = new Search(problem, budget, kernels, monitor, searching).run(threads);
    Candidate best = problem.isRefined() ? refine(result.best(), optimising) : result.best();
    UniformRandomProvider random = problem.random("finish", 0);
    PrefixOrder order = PrefixOrder.of(best.arrangement(), random, pace);
    if (problem.isFresh() && !problem.isRefined()) {
      Symmetry.randomise(best.arrangement(), random);
    }
    double logSum = Double.isNaN(order.logSum()) ? best.logSum() : order.logSum();
    return new Drawn(
        place(best.arrangement(), order.points(), random),
        Optimisation.of(problem.criterion().label(), problem.value(logSum), best.moves())
            .withLocallyOptimal(result.locallyOptimal() && !problem.isRefined())
            .withKernel(kernels.get().name()));
  }

  private Candidate refine(Candidate start, Pace pace) {
    UniformRandomProvider random = problem.random("refine", 0);
    // Columns can be exchanged only while they share their levels.
    if (problem.isFresh()) {
      Symmetry.randomise(start.arrangement(), random);
    }
    return new Refiner(start, budget.refinement(problem), kernels.get(), pace).run(random);
  }

  private double[][] place(Arrangement arrangement, int[] order, UniformRandomProvider random) {
    double[][] rows = problem.strata().newRows();
    int first = problem.strata().fixed();
    for (int v = 0; v < problem.dimension(); v++) {
      Axis axis = arrangement.axis(v);
      boolean free = problem.isRefined() && !axis.isDiscrete();
      for (int k = 0; k < order.length; k++) {
        int rank = arrangement.ranks(v)[order[k]];
        rows[first + k][v] = free ? axis.position(rank) / problem.size() : axis.place(rank, random);
      }
    }
    return rows;
  }
}
