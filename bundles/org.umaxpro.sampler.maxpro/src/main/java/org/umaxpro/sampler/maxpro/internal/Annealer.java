package org.umaxpro.sampler.maxpro.internal;

import java.util.function.LongConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulated annealing by swaps within columns. It keeps the best arrangement seen.
 *
 * <p>Points and columns take turns, so a point's row stays in the cache. Its partner is mostly a
 * few ranks away, in a window that follows the acceptance rate. Ranks are counted round the end, so
 * the search treats no part of a column as special.
 */
final class Annealer {
  private static final double TARGET_ACCEPTANCE = 0.06;
  private static final double WINDOW_STEP = 1.1;
  private static final double NARROWEST_WINDOW = 2;

  /** One move in this many may reach any rank. A power of two. */
  private static final int FAR_MOVE_PERIOD = 16;

  /** The temperature and the window change after each stage. */
  private static final int MOVES_PER_STAGE = 512;

  /** Quantiles of the exponential distribution, which spare the Metropolis rule a logarithm. */
  private static final float[] EXPONENTIAL = exponentialQuantiles(1 << 10);

  private final Energy energy;
  private final Arrangement current;
  private final Arrangement best;
  private final UniformRandomProvider random;
  private final Pace pace;
  private final int movable;
  private final boolean[] discrete;
  private final boolean[] changedSinceBest;

  private double bestSum;
  private double window;
  private int point;
  private int column;
  private long moves;
  private int nearAccepted;

  Annealer(Energy energy, UniformRandomProvider random, Pace pace) {
    this.energy = energy;
    this.random = random;
    this.pace = pace;
    current = energy.arrangement();
    best = current.copy();
    movable = current.problem().movable();
    discrete = new boolean[current.problem().dimension()];
    changedSinceBest = new boolean[discrete.length];
    for (int v = 0; v < discrete.length; v++) {
      discrete[v] = current.axis(v).isDiscrete();
    }
    window = movable / 2.0;
  }

  /** Cools by a schedule, or faster if time is short, and reports the moves of each stage. */
  Candidate run(Schedule schedule, LongConsumer progress) {
    if (!energy.refresh(pace)) {
      return new Candidate(best, Double.POSITIVE_INFINITY, 0);
    }
    bestSum = energy.sum();
    for (boolean inTime = true; inTime && moves < schedule.moves(); ) {
      double byMoves = (double) moves / schedule.moves();
      double byClock = pace.usedAfterGrace();
      if (byClock > byMoves) {
        pace.markCutShort();
      }
      long before = moves;
      inTime = stage(schedule.temperature(Math.max(byMoves, byClock)));
      progress.accept(moves - before);
    }
    keepIfBest();
    return new Candidate(best, energy.log(bestSum), moves);
  }

  /** Returns false if time ran out. */
  private boolean stage(double temperature) {
    nearAccepted = 0;
    int batch = (int) Math.max(1, Math.min(64, (1 << 15) / energy.workPerMove()));
    for (long end = moves + MOVES_PER_STAGE; moves < end; ) {
      walk((int) Math.min(batch, end - moves), temperature / movable);
      if ((energy.isStale() && !refresh()) || pace.isOverAfter(batch * energy.workPerMove())) {
        return false;
      }
    }
    window *= nearAccepted > TARGET_ACCEPTANCE * MOVES_PER_STAGE ? WINDOW_STEP : 1 / WINDOW_STEP;
    window = Math.min(movable / 2.0, Math.max(NARROWEST_WINDOW, window));
    return true;
  }

  /** Tries some moves at a temperature relative to the sum; fewer if the sum goes stale. */
  private void walk(int count, double temperature) {
    int near = (int) window;
    for (int k = 0; k < count; k++) {
      moves++;
      if (++column == discrete.length) {
        column = 0;
        point = point + 1 == movable ? 0 : point + 1;
      }
      // One draw gives the direction, the threshold, the kind of move and its length.
      long bits = random.nextLong();
      int down = -((int) bits & 1);
      float threshold = EXPONENTIAL[(int) (bits >>> 1) & (EXPONENTIAL.length - 1)];
      boolean far = ((bits >>> 16) & (FAR_MOVE_PERIOD - 1)) == 0 || discrete[column];
      int steps = 1 + (int) (((bits >>> 32) * (far ? movable - 1 : near)) >>> 32);
      int other = current.above(column, point, steps + (down & (movable - 2 * steps)));
      float change = energy.change(column, point, other);
      if (change < temperature * energy.sum() * threshold && change != 0) {
        accept(other, change);
        nearAccepted += far ? 0 : 1;
        if (energy.isStale()) {
          return;
        }
      }
    }
  }

  private void accept(int other, float change) {
    if (change > 0) {
      keepIfBest();
    }
    energy.swap(column, point, other, change);
    changedSinceBest[column] = true;
  }

  private boolean refresh() {
    double bestLog = energy.log(bestSum);
    boolean inTime = energy.refresh(pace);
    bestSum = energy.fromLog(bestLog);
    return inTime;
  }

  private void keepIfBest() {
    if (energy.sum() < bestSum && !energy.isStale()) {
      bestSum = energy.sum();
      for (int v = 0; v < changedSinceBest.length; v++) {
        if (changedSinceBest[v]) {
          best.setRanks(v, current.ranks(v));
          changedSinceBest[v] = false;
        }
      }
    }
  }

  private static float[] exponentialQuantiles(int count) {
    float[] quantiles = new float[count];
    for (int k = 0; k < count; k++) {
      quantiles[k] = (float) -StrictMath.log((k + 0.5) / count);
    }
    return quantiles;
  }
}
