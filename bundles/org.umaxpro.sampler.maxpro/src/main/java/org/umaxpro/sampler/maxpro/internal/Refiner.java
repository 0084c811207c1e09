package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/**
 * Lowers a product criterion below what any Latin hypercube reaches, by moving points off the grid.
 *
 * <p>{@link Relaxation} keeps the order within each column, and the best order on the grid is
 * seldom the best off it. So the design is annealed again, and the orders that it passes through
 * are judged after relaxing. The result is never worse than the start.
 */
final class Refiner {
  /** The relative gain in psi at which a relaxation stops: while comparing, and at the end. */
  private static final double ROUGH = 1e-5;

  private static final double FINE = 1e-7;

  /** Relaxing opens a few improving swaps. After this many turns, hardly any are left. */
  private static final int FINISHING_TURNS = 2;

  private final Candidate start;
  private final Problem problem;
  private final Budget.Refinement budget;
  private final SwapKernel kernel;
  private final Pace pace;
  private int gradientsLeft;
  private long moves;
  private Candidate best;
  private Arrangement latest;

  Refiner(Candidate start, Budget.Refinement budget, SwapKernel kernel, Pace pace) {
    this.start = start;
    problem = start.arrangement().problem();
    best = start;
    latest = start.arrangement();
    this.budget = budget;
    this.kernel = kernel;
    this.pace = pace;
    gradientsLeft = budget.gradients();
  }

  Candidate run(UniformRandomProvider random) {
    if (problem.size() == 1 || start.arrangement().continuousColumns().length == 0) {
      return start;
    }
    offer(start.arrangement(), ROUGH);
    Arrangement walker = start.arrangement().copy();
    for (int left = budget.cycles(); left > 0 && canGoOn(); left--) {
      walker = sharesLevels() ? onMeanLevels(latest) : walker;
      if (Energy.resolves(walker)) {
        reanneal(walker, random, pace.step(0.8 / left));
      }
    }
    for (int turn = 1; turn <= FINISHING_TURNS && canGoOn(); turn++) {
      offer(polished(best.arrangement()), turn == FINISHING_TURNS ? FINE : ROUGH);
    }
    return new Candidate(best.arrangement(), best.logSum(), start.moves() + moves);
  }

  /** Looks at where the annealer is, since the best on its own levels is often still the start. */
  private void reanneal(Arrangement walker, UniformRandomProvider random, Pace own) {
    Schedule schedule = budget.annealing();
    long period = Math.max(1, schedule.moves() / budget.looks());
    var walked = new AtomicLong();
    LongConsumer look =
        stage -> {
          if (walked.addAndGet(stage) % period < stage && canGoOn()) {
            offer(polished(walker), ROUGH);
          }
        };
    new Annealer(energy(walker), random, own).run(schedule, look);
    moves += walked.get();
  }

  private boolean canGoOn() {
    return gradientsLeft > 0 && !pace.isOver();
  }

  /** On a line, fresh columns all crowd their ends alike. On a circle the grid is their mean. */
  private boolean sharesLevels() {
    return problem.isFresh() && !problem.criterion().isPeriodic();
  }

  /** A column's own positions fit its present order so well that no other would be tried. */
  private Arrangement onMeanLevels(Arrangement relaxed) {
    int n = problem.size();
    int[] columns = relaxed.continuousColumns();
    double[] levels = new double[n];
    for (int v : columns) {
      for (int rank = 0; rank < n; rank++) {
        double mirrored = n - relaxed.axis(v).position(n - 1 - rank);
        levels[rank] += (relaxed.axis(v).position(rank) + mirrored) / (2 * columns.length);
      }
    }
    return relaxed.movedTo(
        v -> Arrays.stream(relaxed.ranks(v)).mapToDouble(r -> levels[r]).toArray());
  }

  private Arrangement polished(Arrangement arrangement) {
    Arrangement copy = arrangement.copy();
    if (budget.polishMoves() > 0 && Energy.resolves(copy)) {
      var polisher = new Polisher(energy(copy), pace);
      polisher.descendNear(budget.polishMoves());
      moves += polisher.moves();
    }
    return copy;
  }

  /** Relaxes an arrangement, and keeps the result if it is the best so far. */
  private void offer(Arrangement trial, double tolerance) {
    int allowed = Math.min(gradientsLeft, budget.gradients() / 2);
    Candidate relaxed = new Relaxation(trial, pace).run(allowed, tolerance);
    gradientsLeft -= (int) relaxed.moves();
    latest = relaxed.arrangement();
    best = relaxed.logSum() < best.logSum() ? relaxed : best;
  }

  private Energy energy(Arrangement arrangement) {
    return Energy.of(arrangement, kernel, Energy.MAX_STORED_VALUES);
  }
}
