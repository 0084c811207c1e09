package org.umaxpro.sampler.maxpro.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Optimisation;
import org.umaxpro.api.sampling.SampleRequest;

/**
 * Makes a restricted design: chooses the new points among candidates, or inside a region.
 *
 * <p>A region begins as a pool of random points in it. The chosen ones then breed: copies of them,
 * each moved along one column and still inside, are the pool for the next exchange.
 */
final class SubsetJob {
  /** The pool is no larger than allows this many rows of terms for each point. */
  private static final int ROWS_PER_POINT = 12;

  private static final int MAX_POOL = 1_000_000;

  /** The random points of a region, and the copies in each generation, for each new point. */
  private static final int DRAWN_PER_POINT = 50;

  private static final int COPIES = 16;

  private static final int GENERATIONS = 64;

  /** A copy moves by up to the spread of its column, over a random power of 2 below this. */
  private static final int OCTAVES = 10;

  private final Problem problem;
  private final SampleRequest request;
  private final Budget.Subset budget;
  private final Predicate<double[]> region;
  private final UniformRandomProvider random;
  private long work;

  SubsetJob(Problem problem, SampleRequest request) {
    this.problem = problem;
    this.request = request;
    budget = Budget.Subset.of(request.effort().orElseThrow());
    region = request.region().orElse(point -> true);
    random = problem.random("subset", 0);
  }

  Drawn run(Monitor monitor, Pace pace) {
    Pace searching = pace.leaving(2 * problem.pairs() * problem.dimension());
    Pool pool = pool(searching);
    List<double[]> chosen = search(pool, monitor, searching);
    chosen = pool.select(chosen, pace).greedily(random).rows();
    double[][] rows = problem.strata().newRows();
    System.arraycopy(
        chosen.toArray(double[][]::new), 0, rows, problem.strata().fixed(), chosen.size());
    monitor.progress("Optimising", budget.work(), budget.work());
    String label = problem.criterion().label();
    return new Drawn(
        rows, Optimisation.of(label, pool.value(chosen, pace), work / problem.dimension()));
  }

  private Pool pool(Pace pace) {
    long affordable = budget.work() / ROWS_PER_POINT / problem.size() / problem.dimension();
    int limit = (int) Math.max(4L * problem.movable(), Math.min(MAX_POOL, affordable));
    int drawn = Math.min(limit, DRAWN_PER_POINT * problem.movable());
    return request
        .candidates()
        .map(candidates -> Pool.of(problem, candidates, region, limit, random))
        .orElseGet(() -> Pool.in(problem, region, drawn, random, pace));
  }

  /** Returns the best of several starts. Another begins only if it is likely to end in time. */
  private List<double[]> search(Pool pool, Monitor monitor, Pace pace) {
    List<double[]> best = List.of();
    double bestLogSum = Double.POSITIVE_INFINITY;
    int starts = request.candidates().isPresent() ? budget.starts() : budget.starts() / 16;
    do {
      Selection selection = pool.select(pool.rows(), pace).greedily(random);
      for (boolean improved = true; hasWorkLeft(selection, monitor, pace) && improved; ) {
        improved = selection.exchange();
      }
      if (request.candidates().isEmpty()) {
        selection = breed(pool, selection, monitor, pace);
      }
      double logSum = selection.logSum();
      if (best.isEmpty() || logSum < bestLogSum) {
        best = selection.rows();
        bestLogSum = logSum;
      }
    } while (--starts > 0 && 2 * work < budget.work() && !pace.isOver());
    return best;
  }

  private Selection breed(Pool pool, Selection first, Monitor monitor, Pace pace) {
    Selection selection = first;
    for (int k = 0; k < GENERATIONS && hasWorkLeft(selection, monitor, pace); k++) {
      selection = pool.select(withCopies(selection.rows()), pace);
      selection.exchange();
    }
    return selection;
  }

  /** Books and reports the work that a selection has done since it was last asked. */
  private boolean hasWorkLeft(Selection selection, Monitor monitor, Pace pace) {
    work += selection.takeWork();
    monitor.progress("Optimising", Math.min(work, budget.work()), budget.work());
    return work < budget.work() && !pace.isOver();
  }

  /** Returns the points, and after them their moved copies that lie in the region. */
  private List<double[]> withCopies(List<double[]> points) {
    double[] spreads = new double[problem.dimension()];
    Arrays.setAll(spreads, v -> spread(points, v));
    List<double[]> all = new ArrayList<>(points);
    for (int k = 0; k < COPIES * points.size(); k++) {
      double[] copy = points.get(k / COPIES).clone();
      int v = random.nextInt(copy.length);
      copy[v] += Math.scalb(spreads[v] * (2 * random.nextDouble() - 1), -random.nextInt(OCTAVES));
      // As far from the faces as midpoints are, or an unbounded variable would go far into its
      // tail.
      double margin = spreads[v] / (2 * problem.size());
      if (copy[v] > margin && copy[v] < 1 - margin && region.test(copy)) {
        all.add(copy);
      }
    }
    return all;
  }

  private static double spread(List<double[]> points, int column) {
    DoubleSummaryStatistics values =
        points.stream().mapToDouble(x -> x[column]).summaryStatistics();
    return points.size() == 1 ? 1 : values.getMax() - values.getMin();
  }
}
