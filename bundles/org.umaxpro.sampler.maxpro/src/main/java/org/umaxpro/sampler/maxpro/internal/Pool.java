package org.umaxpro.sampler.maxpro.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.internal.text.Figures;

/** The rows that a restricted design may take, and how gaps between them are measured. */
final class Pool {
  /** A region is searched with 2,000,000 random points, or fewer if they have many coordinates. */
  private static final int MAX_DRAWS = 2_000_000;

  private static final int MAX_DRAWN_COORDINATES = 20_000_000;

  /** The gap of a tie that could be avoided, in steps between a column's values. */
  private static final double AVOIDABLE_TIE = 1e-6;

  private final Problem problem;
  private final List<double[]> rows;

  /** For each column, the number of different values among the rows. */
  private final long[] levels;

  private Pool(Problem problem, List<double[]> rows) {
    this.problem = problem;
    this.rows = rows;
    levels = new long[problem.dimension()];
    Arrays.setAll(levels, v -> distinctValues(rows, v));
  }

  /** Returns a random choice of at most {@code limit} allowed candidates, none of them twice. */
  static Pool of(
      Problem problem,
      Design candidates,
      Predicate<double[]> region,
      int limit,
      UniformRandomProvider random) {
    Predicate<double[]> isNew = unseen(problem);
    int[] order = ArraySampler.shuffle(random, IntStream.range(0, candidates.size()).toArray());
    List<double[]> rows =
        Arrays.stream(order)
            .mapToObj(candidates::point)
            .filter(region)
            .filter(isNew)
            .limit(limit)
            .toList();
    if (rows.size() < problem.movable()) {
      throw new InvalidInputException(
          Figures.count(problem.movable(), "new point")
              + " cannot be chosen from "
              + Figures.count(candidates.size(), "candidate")
              + (rows.size() == candidates.size()
                  ? ""
                  : ", which leave "
                      + rows.size()
                      + " without repeats, existing points and any outside the region")
              + "; ask for fewer points, or give more candidates");
    }
    return new Pool(problem, rows);
  }

  /** Returns at most {@code limit} random points of a region. */
  static Pool in(
      Problem problem,
      Predicate<double[]> region,
      int limit,
      UniformRandomProvider random,
      Pace pace) {
    int d = problem.dimension();
    int draws = Math.max(20 * problem.movable(), Math.min(MAX_DRAWS, MAX_DRAWN_COORDINATES / d));
    Predicate<double[]> isNew = unseen(problem);
    List<double[]> rows = new ArrayList<>();
    for (int draw = 0; draw < draws && rows.size() < limit; draw++) {
      if (rows.size() >= problem.movable() && pace.isOverAfter(64L * d)) {
        break;
      }
      pace.spend(64L * d);
      double[] point = new double[d];
      Arrays.setAll(point, v -> RandomStreams.openUnit(random.nextLong()));
      if (region.test(point) && isNew.test(point)) {
        rows.add(point);
      }
    }
    if (rows.size() < problem.movable()) {
      throw new InvalidInputException(
          (rows.isEmpty()
                  ? "the region is empty, or too small to find: none of "
                      + draws
                      + " random points lies in it"
                  : "the region is too small for "
                      + Figures.count(problem.movable(), "new point")
                      + ": "
                      + draws
                      + " random points gave only "
                      + rows.size()
                      + " in it")
              + "; check the condition, or narrow the variables' ranges to the region. An equality"
              + " has no volume: compute one variable from the others instead");
    }
    return new Pool(problem, rows);
  }

  List<double[]> rows() {
    return rows;
  }

  /** Returns a selection among some rows, which is yet to be improved. */
  Selection select(List<double[]> among, Pace pace) {
    return new Selection(problem, among, terms(among, AVOIDABLE_TIE), pace);
  }

  /** Returns the criterion with the chosen rows. As in growth, old pairs that tie are left out. */
  double value(List<double[]> chosen, Pace pace) {
    PairTerms terms = terms(chosen, 0);
    double sum = terms.sum(pace);
    double[] row = new double[problem.size()];
    for (int i = chosen.size(); i < row.length && !Double.isNaN(sum); i++) {
      terms.row(i, chosen.size(), i, row);
      double old = Arrays.stream(row, chosen.size(), i).filter(Double::isFinite).sum();
      sum = pace.isOverAfter((long) i * levels.length) ? Double.NaN : sum + old;
    }
    return problem.value(StrictMath.log(sum) + terms.logUnit());
  }

  private PairTerms terms(List<double[]> among, double avoidableTie) {
    int n = problem.size();
    Gap[] gaps = new Gap[levels.length];
    double[][] positions = new double[levels.length][among.size() + problem.strata().fixed()];
    for (int v = 0; v < levels.length; v++) {
      // With fewer values than points some must tie, as the levels of a discrete factor do.
      double tie = levels[v] < n ? 1 : avoidableTie;
      gaps[v] = Axis.gap(problem, v, tie * n / levels[v]);
      for (int j = 0; j < positions[v].length; j++) {
        double x = j < among.size() ? among.get(j)[v] : problem.existing(j - among.size(), v);
        positions[v][j] = Axis.position(problem, v, x);
      }
    }
    return new PairTerms(problem, gaps, positions);
  }

  /** Returns a test that passes each point once, and no existing one. Levels count, not offsets. */
  private static Predicate<double[]> unseen(Problem problem) {
    Set<Design> seen = new HashSet<>();
    Stream.of(problem.strata().newRows())
        .limit(problem.strata().fixed())
        .forEach(row -> seen.add(key(problem, row)));
    return point -> seen.add(key(problem, point));
  }

  /** Returns a point with each level at its middle, as a design, which compares by coordinates. */
  private static Design key(Problem problem, double[] point) {
    double[] key = new double[point.length];
    for (int v = 0; v < key.length; v++) {
      Factor factor = problem.factor(v);
      key[v] =
          factor.isDiscrete() ? (factor.level(point[v]) + 0.5) / factor.levelCount() : point[v];
    }
    return Design.of(new double[][] {key});
  }

  private static long distinctValues(List<double[]> rows, int column) {
    double[] sorted = rows.stream().mapToDouble(row -> row[column]).sorted().toArray();
    return 1 + IntStream.range(1, sorted.length).filter(k -> sorted[k] != sorted[k - 1]).count();
  }
}
