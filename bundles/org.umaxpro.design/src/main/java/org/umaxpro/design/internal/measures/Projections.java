package org.umaxpro.design.internal.measures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.Criterion;
import org.umaxpro.api.design.ProjectionQuality;

/**
 * Measures a design's projections of every size: all of a size where that is affordable, and
 * otherwise the leading columns of random orders, which are random subsets of every size at once.
 */
final class Projections {
  /** Budgets count gaps, never seconds, so that every machine measures the same projections. */
  private static final double STEPS_FOR_ONE_SIZE = 2e8;

  private static final double STEPS_FOR_ORDERS = 1e8;
  private static final int MOST_ORDERS = 200;

  /** What summing up a pair, and setting up a projection, cost in gaps and in pairs. */
  private static final int STEPS_TO_SUM = 3;

  private static final int PAIRS_TO_SET_UP = 500;

  private final double[][] columns;
  private final Monitor monitor;
  private final int orders;
  private final List<Tally> tallies = new ArrayList<>();

  Projections(double[][] columns, Monitor monitor) {
    this.columns = columns;
    this.monitor = monitor;
    int d = columns.length;
    double pairs = columns[0].length * (columns[0].length - 1.0) / 2 + PAIRS_TO_SET_UP;
    this.orders = (int) Math.max(1, Math.min(MOST_ORDERS, STEPS_FOR_ORDERS / (pairs * d)));
    for (int size = 1; size <= d; size++) {
      double subsets = subsets(d, size);
      boolean affordable = subsets * pairs * (size + STEPS_TO_SUM) <= STEPS_FOR_ONE_SIZE;
      tallies.add(new Tally(size, subsets > orders && !affordable));
    }
  }

  List<ProjectionQuality> measure() {
    List<Tally> sampled = tallies.stream().filter(Tally::isSampled).toList();
    int draws = sampled.isEmpty() ? 0 : orders;
    int steps = tallies.size() - sampled.size() + draws;
    int done = 0;
    for (Tally tally : tallies) {
      if (!tally.isSampled()) {
        measureAll(tally);
        monitor.progress("Measuring projections", ++done, steps);
      }
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, columns.length).boxed().toList());
    var random = new Random(1); // Its sequence is fixed by its specification.
    Set<BitSet> seen = new HashSet<>();
    for (int draw = 0; draw < draws; draw++) {
      Collections.shuffle(order, random);
      measureLeading(order, sampled, seen);
      monitor.progress("Measuring projections", ++done, steps);
    }
    return List.copyOf(tallies);
  }

  private void measureAll(Tally tally) {
    int size = tally.size();
    int[] chosen = IntStream.range(0, size).toArray();
    for (int moving = 0; moving >= 0; ) {
      tally.add(scan(IntStream.of(chosen), size).get(0));
      moving = size - 1;
      while (moving >= 0 && chosen[moving] == columns.length - size + moving) {
        moving--;
      }
      for (int k = moving; moving >= 0 && k < size; k++) {
        chosen[k] = 1 + chosen[k == moving ? k : k - 1];
      }
    }
  }

  private void measureLeading(List<Integer> order, List<Tally> sampled, Set<BitSet> seen) {
    int from = sampled.get(0).size();
    int to = sampled.get(sampled.size() - 1).size();
    var values = scan(order.stream().limit(to).mapToInt(Integer::intValue), from);
    var subset = new BitSet();
    for (int size = 1; size <= to; size++) {
      subset.set(order.get(size - 1));
      Tally tally = tallies.get(size - 1);
      // Only the smallest and largest sizes have few enough subsets for one to come up twice.
      boolean mayRepeat = Math.min(size, columns.length - size) <= 16;
      if (tally.isSampled() && (!mayRepeat || seen.add((BitSet) subset.clone()))) {
        tally.add(values.get(size - from));
      }
    }
  }

  private List<Map<Criterion, Double>> scan(IntStream chosen, int from) {
    monitor.checkCancelled();
    double[][] projection = chosen.mapToObj(v -> columns[v]).toArray(double[][]::new);
    return PairScan.measure(projection, from, monitor.withoutProgress());
  }

  /** Returns the binomial coefficient, or just a huge number if it is one. */
  private static double subsets(int d, int size) {
    double count = 1;
    for (int k = 0; k < Math.min(size, d - size) && count < 1e15; k++) {
      count = count * (d - k) / (k + 1);
    }
    return count;
  }

  /** The projections of one size. It changes only until {@link #measure} returns it. */
  private static final class Tally implements ProjectionQuality {
    private final int size;
    private final boolean sampled;
    private final Map<Criterion, Double> sums = new EnumMap<>(Criterion.class);
    private final Map<Criterion, Double> worst = new EnumMap<>(Criterion.class);
    private int measured;

    Tally(int size, boolean sampled) {
      this.size = size;
      this.sampled = sampled;
    }

    void add(Map<Criterion, Double> values) {
      measured++;
      values.forEach(
          (criterion, value) -> {
            sums.merge(criterion, value, Double::sum);
            worst.merge(criterion, value, criterion.lowerIsBetter() ? Math::max : Math::min);
          });
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int measured() {
      return measured;
    }

    @Override
    public boolean isSampled() {
      return sampled;
    }

    @Override
    public double mean(Criterion criterion) {
      return sums.getOrDefault(criterion, Double.NaN) / measured;
    }

    @Override
    public double worst(Criterion criterion) {
      return worst.getOrDefault(criterion, Double.NaN);
    }
  }
}
