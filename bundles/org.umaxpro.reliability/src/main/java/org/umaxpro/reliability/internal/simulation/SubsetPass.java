package org.umaxpro.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.reliability.internal.search.BudgetSpentException;
import org.umaxpro.reliability.internal.search.Margins;

/**
 * One pass of subset simulation (Au and Beck, 2001): a population goes through falling thresholds
 * of the margin. The lowest tenth of each level seeds Markov chains, whose steps keep the normal
 * distribution in any dimension, and which advance together as one batch. A run with no answer
 * counts as the lowest margin, so that where the model fails is measured too.
 */
final class SubsetPass {
  /** How a pass ended. */
  enum End {
    /** It reached failure, or the probability that it was to stop at. */
    ARRIVED,
    /** Every point had the same margin, above 0. */
    FLAT,
    /** It passed the least probability without any failure. */
    FLOOR,
    BUDGET
  }

  /** A point, and the index of the first level's point that it descends from. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Particle(double[] u, double margin, int ancestor) {
    boolean isUnknown() {
      return margin == Double.NEGATIVE_INFINITY;
    }
  }

  static final double LEVEL = 0.1;
  static final double FLOOR = 1e-15;

  /** The share of accepted steps at which a chain in one dimension mixes best. */
  private static final double ACCEPTANCE = 0.44;

  /** Keeps a yes-or-no mode from capping the margin of the modes that it is joined with. */
  private static final double DECISIVE = 1e100;

  private final LimitState limitState;
  private final Margins margins;
  private final ContinuousSampler normal;
  private final UniformRandomProvider random;
  private double[] scales = {};
  private List<Particle> population = List.of();
  private double probability = 1;
  private double stepSize = 0.6;
  private End end = End.BUDGET;

  SubsetPass(LimitState limitState, Margins margins, UniformRandomProvider random) {
    this.limitState = limitState;
    this.margins = margins;
    this.random = random;
    this.normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  /** Descends until a tenth of the population fails. */
  SubsetPass toFailure(int dimension, int size) {
    return descend(dimension, size, 0, FLOOR);
  }

  /** Descends until the lowest tenth of the population, or more, has a given probability. */
  SubsetPass toProbability(int dimension, int size, double wanted) {
    return descend(dimension, size, -Double.MAX_VALUE, wanted / LEVEL);
  }

  End end() {
    return end;
  }

  /** Returns the last complete level; empty if the budget allowed none. */
  List<Particle> population() {
    return population;
  }

  /** Returns the probability of the event that the last level is a sample of. */
  double probability() {
    return probability;
  }

  /** Returns the points of the last level that pass a test. */
  Cloud cloud(Predicate<Particle> test) {
    return Cloud.evenly(population.stream().filter(test).map(Particle::u).toArray(double[][]::new))
        .times(probability / population.size());
  }

  private SubsetPass descend(int dimension, int size, double goal, double floor) {
    try {
      start(dimension, size);
      while (true) {
        double threshold = threshold();
        if (threshold <= goal || population.stream().allMatch(p -> p.margin() < goal)) {
          return ended(End.ARRIVED);
        }
        boolean someFail = population.stream().anyMatch(p -> p.margin() < goal);
        if (threshold == Double.POSITIVE_INFINITY) {
          return ended(End.FLAT);
        }
        if (probability <= floor) {
          return ended(someFail ? End.ARRIVED : End.FLOOR);
        }
        if (population.stream().noneMatch(p -> p.margin() >= goal && p.margin() < threshold)) {
          return ended(End.ARRIVED);
        }
        nextLevel(threshold);
      }
    } catch (BudgetSpentException e) {
      return ended(End.BUDGET);
    }
  }

  private SubsetPass ended(End how) {
    end = how;
    return this;
  }

  private void start(int dimension, int size) {
    double[][] points = new double[size][];
    Arrays.setAll(points, i -> Vectors.gaussian(dimension, normal::sample));
    double[][] values = margins.at(points);
    List<LimitState> modes = limitState.modes();
    scales = new double[modes.size()];
    // In its own units, a mode with small numbers would hide the others.
    Arrays.setAll(
        scales,
        m -> modes.size() == 1 ? 1 : modes.get(m).isGraded() ? 1 / spread(values, m) : DECISIVE);
    population =
        IntStream.range(0, size)
            .mapToObj(i -> new Particle(points[i], margin(values[i]), i))
            .toList();
  }

  /** Returns how far a mode's margin falls from its median to its lowest tenth. */
  private static double spread(double[][] values, int mode) {
    double[] sorted =
        Arrays.stream(values)
            .mapToDouble(row -> row[mode])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return 1;
    }
    double spread = sorted[sorted.length / 2] - sorted[(int) (LEVEL * sorted.length)];
    return spread > 0 ? spread : Math.max(Math.abs(sorted[0]) / 10, 1 / DECISIVE);
  }

  private double margin(double[] modeMargins) {
    for (int m = 0; m < scales.length; m++) {
      modeMargins[m] *= scales[m];
    }
    double margin = limitState.combine(modeMargins);
    return Double.isNaN(margin) ? Double.NEGATIVE_INFINITY : Math.max(-Double.MAX_VALUE, margin);
  }

  /**
   * Returns the least margin that is not in the lowest tenth, so that the count strictly below it
   * estimates the level without bias. Where margins tie, it is the next one that leaves a seed.
   */
  private double threshold() {
    double[] sorted = population.stream().mapToDouble(Particle::margin).sorted().toArray();
    int index = (int) (LEVEL * sorted.length);
    while (index < sorted.length && sorted[index] == sorted[0]) {
      index++;
    }
    return index < sorted.length ? sorted[index] : Double.POSITIVE_INFINITY;
  }

  private void nextLevel(double threshold) {
    int size = population.size();
    List<Particle> chains =
        new ArrayList<>(population.stream().filter(p -> p.margin() < threshold).toList());
    // Some chains may take one step more than others, and chance must decide which.
    for (int i = chains.size() - 1; i > 0; i--) {
      Collections.swap(chains, i, random.nextInt(i + 1));
    }
    List<Particle> next = new ArrayList<>(chains);
    while (next.size() < size) {
      List<Particle> moving = chains.subList(0, Math.min(chains.size(), size - next.size()));
      step(moving, threshold);
      next.addAll(moving);
    }
    probability *= (double) chains.size() / size;
    population = next;
  }

  private void step(List<Particle> chains, double threshold) {
    double keep = Math.sqrt(1 - stepSize * stepSize);
    double[][] proposals = new double[chains.size()][];
    for (int i = 0; i < proposals.length; i++) {
      proposals[i] = chains.get(i).u().clone();
      for (int j = 0; j < proposals[i].length; j++) {
        proposals[i][j] = keep * proposals[i][j] + stepSize * normal.sample();
      }
    }
    double[][] values = margins.at(proposals);
    int accepted = 0;
    for (int i = 0; i < proposals.length; i++) {
      double margin = margin(values[i]);
      if (margin < threshold) {
        chains.set(i, new Particle(proposals[i], margin, chains.get(i).ancestor()));
        accepted++;
      }
    }
    double surplus = (accepted - ACCEPTANCE * proposals.length) / (proposals.length + 10);
    stepSize = Math.min(1, stepSize * StrictMath.exp(surplus));
  }
}
