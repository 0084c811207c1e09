package org.umaxpro.benchmarks.paper;

import java.util.List;

/**
 * How much work each study does.
 *
 * @param mapDesigns designs behind a frequency map
 * @param designs designs behind a radial histogram or an RMSE
 * @param fewDesigns designs behind a geometric measure
 * @param standardDesigns designs behind an RMSE at standard effort
 * @param fits surrogates behind a prediction error
 */
record Budget(
    List<Integer> sizes,
    List<Integer> surrogateSizes,
    List<Integer> searchSizes,
    int radialSize,
    int mapDesigns,
    int designs,
    int fewDesigns,
    int standardDesigns,
    int fits,
    int solverRuns,
    int truthRuns) {

  static final Budget FULL =
      new Budget(
          List.of(8, 16, 32, 64, 128, 256),
          List.of(16, 32, 64),
          List.of(32, 128, 256),
          128,
          10_000,
          500,
          100,
          50,
          100,
          48,
          1 << 18);

  /** Only shows that every study runs; its verdicts mean little. */
  static final Budget SMOKE =
      new Budget(List.of(8, 16), List.of(8, 10), List.of(8), 16, 50, 50, 2, 2, 2, 6, 1 << 10);
}
