package org.umaxpro.sampler.maxpro.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Optimisation;

/**
 * Makes a large design from a lattice alone, with no step that looks at every pair of points.
 *
 * <p>Once the annealer's terms no longer fit its memory, it takes most of the time and gains under
 * 1% on the lattice that it starts from. A longer lattice search gains as much.
 */
final class LatticeJob {
  static final int MAX_SIZE = 2_000_000;
  static final int MAX_COORDINATES = 20_000_000;

  /** With more columns, few lattices pass the guard. */
  static final int MAX_DIMENSION = 100;

  /** Cautious guesses at ordering a point and at placing a coordinate, kept back from a limit. */
  private static final double ORDERING_NANOS = 3000;

  private static final double PLACING_NANOS = 200;

  private final Problem problem;
  private final Effort effort;

  LatticeJob(Problem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
  }

  /** Returns nothing if no lattice was found that passes the guard. */
  Optional<Drawn> run(Monitor monitor, Pace pace) {
    double n = problem.size();
    Pace ordering = pace.leaving(PLACING_NANOS * n * problem.dimension());
    long steps = Budget.latticeSteps(problem, effort);
    var done = new AtomicLong();
    double[] weights = Lattice.weights(problem.size(), problem.criterion().isPeriodic());
    return new LatticeWalk(
            weights,
            problem.dimension(),
            problem.random("walk", 0),
            ordering.leaving(ORDERING_NANOS * n))
        .run(steps, () -> monitor.progress("Optimising", done.incrementAndGet(), steps))
        .map(lattice -> new Drawn(place(lattice, ordering), achieved(lattice, done.get())));
  }

  /** Reflects and shifts each column at random, which makes every cell equally likely. */
  private double[][] place(Lattice lattice, Pace pace) {
    UniformRandomProvider random = problem.random("finish", 0);
    int n = problem.size();
    int[] order = LatticeOrder.of(lattice, random, pace);
    double[][] rows = problem.strata().newRows();
    for (int v = 0; v < problem.dimension(); v++) {
      pace.spend(32L * n);
      var axis = new Axis(problem, v, random);
      long generator = random.nextBoolean() ? lattice.generator(v) : n - lattice.generator(v);
      int shift = random.nextInt(n);
      for (int k = 0; k < n; k++) {
        rows[k][v] = axis.place((int) ((order[k] * generator + shift) % n), random);
      }
    }
    return rows;
  }

  private Optimisation achieved(Lattice lattice, long steps) {
    Criterion criterion = problem.criterion();
    String label = criterion.label() + (criterion.isPeriodic() ? "" : " averaged over shifts");
    return Optimisation.of(label, lattice.psi(), steps);
  }
}
