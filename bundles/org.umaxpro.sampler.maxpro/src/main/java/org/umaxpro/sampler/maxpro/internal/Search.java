package org.umaxpro.sampler.maxpro.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** Finds the best arrangement for one problem: independent attempts, then a greedy finish. */
final class Search {
  /** With a time limit, the share of the time left that one restart may take. */
  private static final double RESTART_SHARE = 0.95;

  private final Problem problem;
  private final Budget budget;
  private final Supplier<SwapKernel> kernels;
  private final Monitor monitor;
  private final Pace pace;
  private final AtomicLong annealed = new AtomicLong();

  /** The best candidate after the greedy finish, with the moves of the whole search. */
  record Result(Candidate best, boolean locallyOptimal) {}

  Search(Problem problem, Budget budget, Supplier<SwapKernel> kernels, Monitor monitor, Pace pace) {
    this.problem = problem;
    this.budget = budget;
    this.kernels = kernels;
    this.monitor = monitor;
    this.pace = pace;
  }

  Result run(int threads) {
    var leader = new Leader();
    int lattices = budget.latticeSearches();
    Parallel.forEach(
        lattices + budget.restarts(),
        // A lattice beside one restart is too short to repay a thread, least of all on a cold JVM.
        Math.min(threads, budget.restarts()),
        monitor,
        attempt -> {
          // The first restart always runs, so that there is a design however short the time.
          if (attempt == lattices || !pace.isOver()) {
            (attempt < lattices
                    ? fromLattice(attempt)
                    : Optional.of(fromRandomStart(attempt - lattices)))
                .ifPresent(candidate -> leader.offer(attempt, candidate));
          }
        });
    Result result = polish(leader.best());
    reportMoves(budget.annealingMoves());
    return result;
  }

  private Candidate fromRandomStart(int restart) {
    UniformRandomProvider random = problem.random("anneal", restart);
    Pace own = pace.step(RESTART_SHARE);
    return anneal(Arrangement.random(problem, random, own), budget.schedule(), random, own);
  }

  /** The best uMaxPro lattice is a good start for every criterion, and the best for large n. */
  private Optional<Candidate> fromLattice(int search) {
    UniformRandomProvider random = problem.random("lattice", search);
    // The larger the design, the likelier a lattice wins, and the more of a time limit it gets.
    double size = problem.size() / 500.0;
    double share = Math.max(0.05, Math.min(0.6, size * size));
    Pace own = pace.step(share);
    return new LatticeSearch(problem.size(), problem.dimension(), random, own.step(0.5))
        .run(budget.latticeWork())
        .map(
            generators ->
                temper(Arrangement.lattice(problem, generators, random, own), random, own));
  }

  private Candidate temper(Arrangement lattice, UniformRandomProvider random, Pace own) {
    Candidate tempered = anneal(lattice, budget.schedule().tempering(), random, own);
    if (Double.isFinite(tempered.logSum()) || !problem.criterion().isPeriodic()) {
      return tempered;
    }
    // There was no time for the whole sum, but on the torus every point has the same terms.
    var terms = new PairTerms(lattice);
    double sum = terms.rowSum(0, 1) * problem.size() / 2;
    return new Candidate(lattice, StrictMath.log(sum) + terms.logUnit(), 0);
  }

  private Candidate anneal(
      Arrangement start, Schedule schedule, UniformRandomProvider random, Pace own) {
    if (own.isOver()) {
      return new Candidate(start, Double.POSITIVE_INFINITY, 0);
    }
    return new Annealer(energy(start), random, own).run(schedule, this::reportMoves);
  }

  private Result polish(Candidate best) {
    if (problem.hasNoChoice()) {
      return new Result(best, true);
    }
    if (pace.isOver()) {
      return new Result(best, false);
    }
    var polisher = new Polisher(energy(best.arrangement()), pace);
    boolean verified = false;
    if (budget.verifies()) {
      verified = polisher.descendFully(budget.polishMoves());
    } else {
      polisher.descendNear(budget.polishMoves());
    }
    double logSum = Math.min(best.logSum(), polisher.logSum());
    return new Result(
        new Candidate(best.arrangement(), logSum, best.moves() + polisher.moves()), verified);
  }

  private Energy energy(Arrangement arrangement) {
    return Energy.of(arrangement, kernels.get(), Energy.MAX_STORED_VALUES);
  }

  private void reportMoves(long moves) {
    long total = budget.annealingMoves();
    monitor.progress("Optimising", Math.min(total, annealed.addAndGet(moves)), total);
  }

  /** The best attempt so far. The earlier one wins a tie, whichever thread ends first. */
  private static final class Leader {
    private @Nullable Candidate best;
    private int bestAttempt;
    private long moves;

    synchronized void offer(int attempt, Candidate candidate) {
      moves += candidate.moves();
      int order = best == null ? -1 : Double.compare(candidate.logSum(), best.logSum());
      if (order < 0 || (order == 0 && attempt < bestAttempt)) {
        best = candidate;
        bestAttempt = attempt;
      }
    }

    synchronized Candidate best() {
      Candidate winner = Objects.requireNonNull(best);
      return new Candidate(winner.arrangement(), winner.logSum(), moves);
    }
  }
}
