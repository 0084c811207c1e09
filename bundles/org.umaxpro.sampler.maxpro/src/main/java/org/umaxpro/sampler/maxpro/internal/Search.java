package org.umaxpro.sampler.maxpro.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** Finds the best arrangement for one problem: independent attempts, then a greedy finish. */
final class Search {
  /** With a time limit, the shares of the time left that one attempt may take. */
  private static final double LATTICE_SHARE = 0.3;

  private static final double ANNEALING_SHARE = 0.9;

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
        threads,
        monitor,
        attempt -> {
          // The first restart always runs, so that there is a design however short the time.
          if (attempt == lattices || !pace.isOver()) {
            (attempt < lattices ? lattice(attempt) : Optional.of(anneal(attempt - lattices)))
                .ifPresent(candidate -> leader.offer(attempt, candidate));
          }
        });
    return polish(leader.best());
  }

  private Candidate anneal(int restart) {
    UniformRandomProvider random = problem.random("anneal", restart);
    Pace own = pace.step(ANNEALING_SHARE);
    Arrangement start = Arrangement.random(problem, random);
    if (own.isOver()) {
      return new Candidate(start, Double.POSITIVE_INFINITY, 0);
    }
    return new Annealer(energy(start), random, own).run(budget.schedule(), this::reportMoves);
  }

  private Optional<Candidate> lattice(int search) {
    UniformRandomProvider random = problem.random("lattice", search);
    int n = problem.size();
    return new LatticeSearch(n, problem.dimension(), random, pace.step(LATTICE_SHARE))
        .run(budget.latticeWork())
        .map(
            generators -> {
              Arrangement lattice = Arrangement.random(problem, random);
              for (int v = 0; v < generators.length; v++) {
                int generator = generators[v];
                lattice.setRanks(v, IntStream.range(0, n).map(i -> i * generator % n).toArray());
              }
              var terms = new PairTerms(lattice);
              double sum = terms.rowSum(0, 1) * n / 2;
              return new Candidate(lattice, StrictMath.log(sum) + terms.logUnit(), 0);
            });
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
    long total = budget.restarts() * budget.schedule().moves();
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
