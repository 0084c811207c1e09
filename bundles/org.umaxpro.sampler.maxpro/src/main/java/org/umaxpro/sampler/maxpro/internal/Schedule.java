package org.umaxpro.sampler.maxpro.internal;

/**
 * The length and the temperatures of one annealing run. Temperatures are in units of the current
 * sum of terms per new point, which makes them nearly independent of the design's size.
 */
record Schedule(long moves, double hot, double cold) {
  /** Spans the temperatures at which designs freeze; moves outside them gain next to nothing. */
  static Schedule of(Problem problem, long moves) {
    if (problem.criterion().isProduct()) {
      return new Schedule(moves, 0.28, 0.055);
    }
    // In few dimensions one swap changes a distance greatly, so barriers are higher.
    double roughness = 1.0 / problem.dimension() / problem.dimension();
    return new Schedule(moves, 0.3 + 24 * roughness, 0.05 + 0.3 * roughness);
  }

  /** Returns the temperature at a point from 0 to 1 of the run. It falls geometrically. */
  double temperature(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
