package org.umaxpro.sampler.maxpro.internal;

/**
 * The length and the temperatures of one annealing run. Temperatures are in units of the current
 * sum of terms per new point, which makes them nearly independent of the design's size.
 */
record Schedule(long moves, double hot, double cold) {
  /** Spans the temperatures at which designs freeze; moves outside them gain next to nothing. */
  static Schedule of(Problem problem, long moves) {
    if (problem.criterion().isProduct()) {
      return new Schedule(moves, 0.31, 0.055);
    }
    // The more columns there are, the less one swap changes a distance.
    double d = problem.dimension();
    double hot = 0.3 * Math.min(1, 8 / d) + 16 / (d * d);
    return new Schedule(moves, hot, hot / 20);
  }

  /** Returns a run from just above to just below freezing, which reorders a finished design. */
  static Schedule reheating(long moves) {
    return new Schedule(moves, 0.17, 0.08);
  }

  /** Returns a short, cool run: it accepts local changes, but keeps a good start's pattern. */
  Schedule tempering() {
    return new Schedule(moves / 6, hot / 4, cold / 2);
  }

  /** Returns the temperature at a point from 0 to 1 of the run. It falls geometrically. */
  double temperature(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
