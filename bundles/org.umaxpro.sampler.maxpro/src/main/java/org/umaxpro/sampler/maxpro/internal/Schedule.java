package org.umaxpro.sampler.maxpro.internal;

/**
 * The length and the temperatures of one annealing run. Temperatures are in units of the current
 * sum of terms per new point, which makes them nearly independent of the design's size.
 */
record Schedule(long moves, double hot, double cold) {
  /** Returns the temperature at a point from 0 to 1 of the run. It falls geometrically. */
  double temperature(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
