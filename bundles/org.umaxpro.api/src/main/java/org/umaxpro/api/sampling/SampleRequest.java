package org.umaxpro.api.sampling;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;

/**
 * What to draw: a size, a dimension, a seed and options. Immutable; each {@code with…} method
 * returns a copy, and throws {@link InvalidInputException} for a value out of range. An option that
 * is not set is left to the sampler.
 *
 * @since 1.0
 */
public final class SampleRequest {
  /** The most coordinates in one call, over all its designs. Samplers may have lower limits. */
  private static final long MAX_COORDINATES = 100_000_000;

  /** Seeds that we make stay below 2^53, so that JSON readers and spreadsheets keep them exact. */
  private static final long SEED_MASK = (1L << 48) - 1;

  private static final int MAX_REPLICATES = 1_000_000;
  private static final int MAX_THREADS = 1024;

  private final int size;
  private final int dimension;
  private final Choices choices;

  /** Changed only while a copy is made, before the final field above publishes it. */
  private static final class Choices {
    long seed;
    @Nullable Placement placement;
    @Nullable Effort effort;
    @Nullable Duration timeLimit;
    OptionalInt threads = OptionalInt.empty();
    Kernel kernel = Kernel.AUTO;
    @Nullable Design existing;
    List<Factor> factors = List.of();
    @Nullable SearchMethod search;
    @Nullable Design candidates;
    @Nullable Predicate<double[]> region;

    Choices copy() {
      var copy = new Choices();
      copy.seed = seed;
      copy.placement = placement;
      copy.effort = effort;
      copy.timeLimit = timeLimit;
      copy.threads = threads;
      copy.kernel = kernel;
      copy.existing = existing;
      copy.factors = factors;
      copy.search = search;
      copy.candidates = candidates;
      copy.region = region;
      return copy;
    }
  }

  private SampleRequest(int size, int dimension, Choices choices) {
    require(size >= 1, "n is " + size + ", but must be at least 1");
    require(dimension >= 1, "d is " + dimension + ", but must be at least 1");
    require(
        (long) size * dimension <= MAX_COORDINATES,
        "n is "
            + size
            + " and d is "
            + dimension
            + ", but their product is limited to "
            + MAX_COORDINATES);
    Design existing = choices.existing;
    if (existing != null) {
      require(
          existing.dimension() == dimension,
          "the existing design has " + existing.dimension() + " columns, but d is " + dimension);
      require(
          existing.size() < size,
          "n is "
              + size
              + ", but it is the new total and must exceed the "
              + existing.size()
              + " existing points");
    }
    Design candidates = choices.candidates;
    if (candidates != null) {
      require(
          candidates.dimension() == dimension,
          "the candidates have " + candidates.dimension() + " columns, but d is " + dimension);
    }
    this.size = size;
    this.dimension = dimension;
    this.choices = choices;
  }

  /**
   * Asks for {@code n} points in {@code d} dimensions, with a freshly drawn {@link #seed()}.
   *
   * @param n the number of points, at least 1
   * @param d the number of columns, at least 1
   * @return the request
   * @throws InvalidInputException if either is below 1, or their product exceeds 10⁸
   */
  public static SampleRequest of(int n, int d) {
    var choices = new Choices();
    choices.seed = ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE);
    return new SampleRequest(n, d, choices);
  }

  /**
   * Sets the number of points.
   *
   * @param n the number of points, at least 1
   * @return the changed copy
   * @throws InvalidInputException if it is below 1, too large, or does not exceed the existing
   *     points
   */
  public SampleRequest withSize(int n) {
    return new SampleRequest(n, dimension, choices);
  }

  /**
   * Sets the seed, which decides the design.
   *
   * @param seed any value
   * @return the changed copy
   */
  public SampleRequest withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Sets where points lie within their strata.
   *
   * @param placement the placement
   * @return the changed copy
   */
  public SampleRequest withPlacement(Placement placement) {
    return with(copy -> copy.placement = placement);
  }

  /**
   * Sets how long an optimiser searches.
   *
   * @param effort the effort
   * @return the changed copy
   */
  public SampleRequest withEffort(Effort effort) {
    return with(copy -> copy.effort = effort);
  }

  /**
   * Asks for the best design found within a time. The design then depends on the machine.
   *
   * @param limit the time for the whole call
   * @return the changed copy
   * @throws InvalidInputException if it is not positive
   */
  public SampleRequest withTimeLimit(Duration limit) {
    require(
        !limit.isNegative() && !limit.isZero(),
        "the time limit is " + limit + ", but must be positive");
    return with(copy -> copy.timeLimit = limit);
  }

  /**
   * Sets the most threads that a call may use. It never changes the design.
   *
   * @param threads from 1 to 1024
   * @return the changed copy
   * @throws InvalidInputException if it is out of range
   */
  public SampleRequest withThreads(int threads) {
    require(
        threads >= 1 && threads <= MAX_THREADS,
        "threads is " + threads + ", but must be from 1 to " + MAX_THREADS);
    return with(copy -> copy.threads = OptionalInt.of(threads));
  }

  /**
   * Sets which arithmetic an optimiser may use. It never changes the design.
   *
   * @param kernel the arithmetic
   * @return the changed copy
   */
  public SampleRequest withKernel(Kernel kernel) {
    return with(copy -> copy.kernel = kernel);
  }

  /**
   * Asks to grow a design: its rows come first, unchanged, and {@link #size()} is the new total.
   *
   * @param existing the points to keep
   * @return the changed copy
   * @throws InvalidInputException unless it has d columns and fewer than n points
   */
  public SampleRequest withExisting(Design existing) {
    return with(copy -> copy.existing = existing);
  }

  /**
   * Says what each column stands for, so that discrete levels are balanced and well combined.
   *
   * @param factors one for each column
   * @return the changed copy
   * @throws InvalidInputException unless there are d
   */
  public SampleRequest withFactors(List<Factor> factors) {
    require(
        factors.size() == dimension,
        "there are "
            + factors.size()
            + " factors, but d is "
            + dimension
            + "; give one for each column");
    return with(copy -> copy.factors = List.copyOf(factors));
  }

  /**
   * Sets how an optimiser looks for its design.
   *
   * @param search the method
   * @return the changed copy
   * @since 1.1
   */
  public SampleRequest withSearch(SearchMethod search) {
    return with(copy -> copy.search = search);
  }

  /**
   * Asks for new points that are distinct rows of a table. The design is {@linkplain
   * Design#isRestricted() restricted}.
   *
   * @param candidates the rows to choose from, scaled to the unit hypercube
   * @return the changed copy
   * @throws InvalidInputException if they do not have d columns
   * @since 1.1
   */
  public SampleRequest withCandidates(Design candidates) {
    return with(copy -> copy.candidates = candidates);
  }

  /**
   * Asks for new points inside a region. With candidates, only those inside it are chosen. The
   * design is {@linkplain Design#isRestricted() restricted}.
   *
   * @param region says whether a unit point is allowed. It is called up to millions of times, from
   *     several threads, and must neither keep nor change the array
   * @return the changed copy
   * @since 1.1
   */
  public SampleRequest withRegion(Predicate<double[]> region) {
    return with(copy -> copy.region = region);
  }

  /**
   * Returns the request for an independent repetition. Number 0 is this request; the others have
   * seeds derived from this one's, so that studies with neighbouring seeds share no design.
   *
   * @param index its number, from 0
   * @return the request with that seed
   */
  public SampleRequest replicate(int index) {
    require(index >= 0, "the replicate is " + index + ", but must be at least 0");
    return index == 0 ? this : withSeed(mix(mix(seed()) + index) & SEED_MASK);
  }

  /**
   * Refuses a number of replicates past the limits, before anything is allocated.
   *
   * @param count the number of designs
   * @throws InvalidInputException stating the limit
   */
  public void checkReplicates(int count) {
    long most = Math.min(MAX_REPLICATES, MAX_COORDINATES / ((long) size * dimension));
    require(
        count >= 1 && count <= most,
        "the number of designs is " + count + ", but at this size it must be from 1 to " + most);
  }

  /** {@return the number of points, n} */
  public int size() {
    return size;
  }

  /** {@return the number of columns, d} */
  public int dimension() {
    return dimension;
  }

  /** {@return the seed, whether set or drawn} */
  public long seed() {
    return choices.seed;
  }

  /** {@return the placement, if set} */
  public Optional<Placement> placement() {
    return Optional.ofNullable(choices.placement);
  }

  /** {@return the effort, if set} */
  public Optional<Effort> effort() {
    return Optional.ofNullable(choices.effort);
  }

  /** {@return the time limit, if set} */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(choices.timeLimit);
  }

  /** {@return the most threads to use, if set} */
  public OptionalInt threads() {
    return choices.threads;
  }

  /** {@return which arithmetic may be used} */
  public Kernel kernel() {
    return choices.kernel;
  }

  /** {@return the design to grow, if any} */
  public Optional<Design> existing() {
    return Optional.ofNullable(choices.existing);
  }

  /** {@return a factor for each column; they are continuous unless set} */
  public List<Factor> factors() {
    return choices.factors.isEmpty()
        ? Collections.nCopies(dimension, Factor.continuous())
        : choices.factors;
  }

  /**
   * Returns how an optimiser looks for its design.
   *
   * @return the method, if set
   * @since 1.1
   */
  public Optional<SearchMethod> search() {
    return Optional.ofNullable(choices.search);
  }

  /**
   * Returns the rows that new points are chosen from.
   *
   * @return the candidates, if any
   * @since 1.1
   */
  public Optional<Design> candidates() {
    return Optional.ofNullable(choices.candidates);
  }

  /**
   * Returns the region that new points must lie in.
   *
   * @return the test of a unit point, if any
   * @since 1.1
   */
  public Optional<Predicate<double[]>> region() {
    return Optional.ofNullable(choices.region);
  }

  /** {@return the options that are set, which a sampler must honour or refuse} */
  public Set<SampleOption> options() {
    Set<SampleOption> options = EnumSet.noneOf(SampleOption.class);
    for (SampleOption option : SampleOption.values()) {
      if (isSet(option)) {
        options.add(option);
      }
    }
    return Collections.unmodifiableSet(options);
  }

  @Override
  public String toString() {
    return size + " x " + dimension + ", seed " + seed();
  }

  private boolean isSet(SampleOption option) {
    return switch (option) {
      case PLACEMENT -> choices.placement != null;
      case EFFORT -> choices.effort != null;
      case TIME_LIMIT -> choices.timeLimit != null;
      case EXISTING_POINTS -> choices.existing != null;
      case DISCRETE_FACTORS -> choices.factors.stream().anyMatch(Factor::isDiscrete);
      case OPTIMISED_PLACEMENT -> choices.placement == Placement.OPTIMISED;
      case SEARCH -> choices.search != null;
      case CANDIDATES -> choices.candidates != null;
      case REGION -> choices.region != null;
    };
  }

  private SampleRequest with(Consumer<Choices> change) {
    Choices copy = choices.copy();
    change.accept(copy);
    return new SampleRequest(size, dimension, copy);
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new InvalidInputException(problem);
    }
  }

  /** One SplitMix64 step; written out because the API depends on no library. */
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
