package org.umaxpro.compare.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.compare.internal.common.Checks;
import org.umaxpro.compare.internal.common.Purpose;
import org.umaxpro.internal.parallel.Parallel;

/** A request with every default decided and every limit checked. */
final class Plan {
  private static final List<Integer> USUAL_SIZES = List.of(16, 32, 64, 128);

  /** Optimising 128 points in many columns takes longer than all the rest together. */
  private static final List<Integer> SMALL_SIZES = List.of(16, 32, 64);

  private static final int MANY_COLUMNS = 8;
  private static final int MOST_POINTS = 100_000;
  private static final int MOST_REPEATS = 100_000;
  private static final int MOST_REDUNDANT = 100;
  private static final double MOST_VALUES_IN_A_DESIGN = 2e6;
  private static final double MOST_ROWS = 20_000;
  private static final double MOST_ESTIMATES = 5e6;
  private static final double MOST_DESIGNS = 1e6;
  private static final double MOST_RUNS = 1e9;

  /** One sampler at one size. */
  record Cell(Sampler sampler, SampleRequest request) {}

  final Problem problem;
  final List<Statistic> statistics;
  final List<Integer> sizes;
  final int redundant;
  final boolean predicts;
  final int repeats;
  final long seed;
  final Placement placement;
  final Effort effort;
  final Optional<SearchMethod> search;
  final int threads;
  final List<Cell> cells = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  Plan(Problem problem, ComparisonRequest request, Installed installed) {
    this.problem = problem;
    Analysis analysis = problem.analysis();
    List<Double> percents =
        request.percentiles().map(analysis::withPercentiles).orElse(analysis).percentiles();
    statistics =
        Stream.concat(Stream.of(Statistic.MEAN), percents.stream().map(Statistic::new)).toList();
    redundant =
        Checks.between(
            "the number of redundant columns", request.redundantColumns(), 0, MOST_REDUNDANT);
    predicts = request.measuresPredictionError();
    sizes =
        (request.sizes().isEmpty() ? usualSizes(problem.size()) : request.sizes())
            .stream().distinct().sorted().toList();
    sizes.forEach(n -> Checks.between("a size", n, 2, MOST_POINTS));
    repeats =
        Checks.between(
            "the number of repeats", request.repeats().orElse(usualRepeats()), 2, MOST_REPEATS);
    seed = request.seed().orElse(analysis.seed());
    placement = request.placement().orElse(problem.placement());
    effort = request.effort().orElse(Effort.QUICK);
    search = request.search().or(problem::search);
    threads =
        Checks.between("threads", request.threads().orElse(Parallel.defaultThreads()), 1, 1024);
    boolean named = !request.samplers().isEmpty();
    List<Sampler> samplers = named ? request.samplers() : installed.distinctSamplers();
    checkTotals(samplers.size());
    Set<String> seen = new HashSet<>();
    samplers.stream().filter(each -> seen.add(each.id())).forEach(each -> add(each, named));
    if (cells.isEmpty()) {
      throw new InvalidInputException("no sampler can take part. " + String.join(" ", notes));
    }
  }

  /** The study's own size is the one that its author cares about, so it replaces the nearest. */
  private List<Integer> usualSizes(int own) {
    List<Integer> usual = columns() > MANY_COLUMNS ? SMALL_SIZES : USUAL_SIZES;
    if (own < 8 || own > 1.25 * Collections.max(usual)) {
      return usual;
    }
    int nearest = Collections.min(usual, byRatioTo(own));
    return usual.stream().map(n -> n == nearest ? own : n).toList();
  }

  /** Orders sizes from the nearest to the farthest. */
  static Comparator<Integer> byRatioTo(int size) {
    return Comparator.comparingDouble(n -> Math.max(n, size) / (double) Math.min(n, size));
  }

  /** Fewer where a design or its runs take longer; the clock plays no part. */
  private int usualRepeats() {
    long affordable = Math.min(400 / columns(), 100_000 / problem.cost());
    return predicts ? 10 : (int) Math.max(10, Math.min(100, affordable));
  }

  private void checkTotals(int samplers) {
    double cellCount = (double) samplers * sizes.size();
    double rows = cellCount * problem.responses().size() * slots();
    Checks.atMost(
        "the largest size times the number of columns and responses",
        (double) sizes.get(sizes.size() - 1) * (columns() + problem.responses().size()),
        MOST_VALUES_IN_A_DESIGN,
        "choose smaller sizes");
    Checks.atMost(
        "the number of results (samplers x sizes x responses x statistics)",
        rows,
        MOST_ROWS,
        "choose fewer samplers, sizes or percentiles");
    String remedy = "choose fewer repeats";
    Checks.atMost("the number of designs", cellCount * repeats, MOST_DESIGNS, remedy);
    Checks.atMost("the number of results times repeats", rows * repeats, MOST_ESTIMATES, remedy);
    Checks.atMost(
        "the number of model runs",
        sizes.stream().mapToDouble(n -> n).sum() * samplers * repeats,
        MOST_RUNS,
        remedy + " or smaller sizes");
  }

  /** A sampler that the user did not name must not stop the others by refusing a size. */
  private void add(Sampler sampler, boolean named) {
    for (int n : sizes) {
      SampleRequest request = requestFor(sampler.info(), n);
      try {
        Checks.accepted(sampler, request);
        cells.add(new Cell(sampler, request));
      } catch (InvalidInputException e) {
        if (named) {
          throw e;
        }
        notes.add(sampler.id() + " is left out at n = " + n + ": " + e.getMessage() + ".");
      }
    }
  }

  private SampleRequest requestFor(SamplerInfo info, int n) {
    SampleRequest request = SampleRequest.of(n, columns()).withSeed(seed).withThreads(1);
    Placement own =
        placement == Placement.OPTIMISED && !info.supports(SampleOption.OPTIMISED_PLACEMENT)
            ? Placement.RANDOM
            : placement;
    if (info.supports(SampleOption.PLACEMENT) && (info.isLatin() || own != Placement.MIDPOINT)) {
      request = request.withPlacement(own);
    }
    if (info.supports(SampleOption.SEARCH) && search.isPresent()) {
      request = request.withSearch(search.get());
    }
    if (info.supports(SampleOption.EFFORT)) {
      request = request.withEffort(effort);
    }
    return info.supports(SampleOption.DISCRETE_FACTORS) ? request.withFactors(factors(0)) : request;
  }

  /** Returns the request for one of a cell's designs. */
  SampleRequest request(Cell cell, int repeat) {
    SampleRequest request = cell.request().replicate(repeat);
    return request.options().contains(SampleOption.DISCRETE_FACTORS)
        ? request.withFactors(factors(repeat))
        : request;
  }

  /**
   * Returns the columns that the variables take. They are drawn afresh for each repeat, since the
   * first columns of a sequence are its best and nobody knows beforehand which inputs matter.
   */
  int[] activeColumns(int repeat) {
    int[] active =
        new CombinationSampler(Purpose.COLUMNS.of(seed, repeat), columns(), problem.dimension())
            .sample();
    Arrays.sort(active);
    return active;
  }

  private List<Factor> factors(int repeat) {
    List<Factor> factors = new ArrayList<>(Collections.nCopies(columns(), Factor.continuous()));
    int[] active = activeColumns(repeat);
    for (int v = 0; v < active.length; v++) {
      factors.set(active[v], problem.inputs().variables().get(v).marginal().designFactor());
    }
    return factors;
  }

  /** Returns the samplers that cannot balance the problem's discrete levels, if it has any. */
  List<String> unbalancedSamplers() {
    boolean discrete = factors(0).stream().anyMatch(Factor::isDiscrete);
    return cells.stream()
        .map(cell -> cell.sampler().info())
        .filter(info -> discrete && !info.supports(SampleOption.DISCRETE_FACTORS))
        .map(SamplerInfo::id)
        .distinct()
        .toList();
  }

  /** Returns how many numbers a design yields for each response; the prediction error is last. */
  int slots() {
    return statistics.size() + (predicts ? 1 : 0);
  }

  private int columns() {
    return problem.dimension() + redundant;
  }
}
