package org.umaxpro.sampler.maxpro.internal;

import java.util.Optional;
import java.util.Set;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.SearchMethod;

/** Which job makes the design for a request, and the sizes that each can serve. */
enum Route {
  /** {@link SubsetJob}: candidates or a region. */
  SUBSET,
  /** {@link LatticeJob}. */
  LATTICE,
  /** {@link AnnealingJob}. */
  ANNEALING;

  private static final int MAX_SIZE = 20_000;
  private static final int MAX_DIMENSION = 1000;
  private static final int MAX_COORDINATES = 1_000_000;

  /**
   * Returns the route of a request.
   *
   * @throws InvalidInputException if it is too large for every route that could serve it
   */
  static Route of(String sampler, Criterion criterion, SampleRequest request) {
    long n = request.size();
    int d = request.dimension();
    boolean lattice = obstacleToLattice(criterion, request).isEmpty();
    // MaxPro gains from annealing at the faces, so it keeps it as long as it can. So do designs
    // with so many columns that the guard rejects most of what the sieve offers.
    boolean outgrown =
        criterion.isPeriodic() && n * n > Energy.MAX_STORED_VALUES && 2L * d * d <= n;
    if (lattice && (outgrown || !canAnneal(request))) {
      check(sampler, "n", n, LatticeJob.MAX_SIZE, "");
      check(sampler, "n times d", n * request.dimension(), LatticeJob.MAX_COORDINATES, "");
      return LATTICE;
    }
    check(sampler, "d", request.dimension(), MAX_DIMENSION, "");
    checkAnnealing(sampler, request, obstacleToLattice(criterion, request).orElse(""));
    if (!isRestricted(request)) {
      return ANNEALING;
    }
    if (request.placement().isPresent() || request.search().isPresent()) {
      throw new InvalidInputException(
          "a design from candidates or in a region has no strata, so it takes no "
              + (request.placement().isPresent() ? "placement" : "search")
              + "; leave that out");
    }
    return SUBSET;
  }

  static boolean isRestricted(SampleRequest request) {
    return request.candidates().isPresent() || request.region().isPresent();
  }

  /** Refuses a size past the annealer's limits, and says in which case those apply. */
  static void checkAnnealing(String sampler, SampleRequest request, String when) {
    check(sampler, "n", request.size(), MAX_SIZE, when);
    check(sampler, "n times d", (long) request.size() * request.dimension(), MAX_COORDINATES, when);
  }

  private static boolean canAnneal(SampleRequest request) {
    return request.size() <= MAX_SIZE && request.size() * request.dimension() <= MAX_COORDINATES;
  }

  private static Optional<String> obstacleToLattice(Criterion criterion, SampleRequest request) {
    Set<SampleOption> options = request.options();
    if (!criterion.isProduct()) {
      return Optional.of("");
    }
    if (isRestricted(request)) {
      return Optional.of(" with candidates or a region");
    }
    if (options.contains(SampleOption.EXISTING_POINTS)) {
      return Optional.of(" when it grows a design");
    }
    if (options.contains(SampleOption.DISCRETE_FACTORS)) {
      return Optional.of(" with discrete factors");
    }
    if (request.search().orElse(SearchMethod.AUTO) == SearchMethod.ANNEALING) {
      return Optional.of(" when it only anneals");
    }
    if (options.contains(SampleOption.OPTIMISED_PLACEMENT) && !criterion.isPeriodic()) {
      return Optional.of(" with optimised placement");
    }
    return request.dimension() > LatticeJob.MAX_DIMENSION
        ? Optional.of(" with more than " + LatticeJob.MAX_DIMENSION + " columns")
        : Optional.empty();
  }

  private static void check(String sampler, String name, long value, int limit, String when) {
    if (value > limit) {
      throw new InvalidInputException(
          name
              + " is "
              + value
              + ", but the sampler '"
              + sampler
              + "' is limited to "
              + limit
              + when
              + "; ask for a smaller design, or choose a sampler that does not optimise, such as lhs");
    }
  }
}
