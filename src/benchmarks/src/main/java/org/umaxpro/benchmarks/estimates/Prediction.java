package org.umaxpro.benchmarks.estimates;

import java.util.Objects;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.service.Services;

/** The surrogate's prediction error on the short column. */
final class Prediction {
  private static final int TEST_POINTS = 1 << 14;

  private Prediction() {}

  /** Returns the RMSE over the inputs' distribution and over seeds, relative to the std. */
  static double error(Trials.Plan plan, int seeds) {
    Problem column = Problems.column();
    SurrogateFitter fitter = Services.required(SurrogateFitter.class);
    Runs test = new Trials.Plan("sobol", TEST_POINTS, 1, 0).run(column, 0);
    double squares = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Surrogate surrogate = fit(fitter, column.inputs(), plan.run(column, seed));
      for (int i = 0; i < TEST_POINTS; i++) {
        double miss = surrogate.mean(test.inputs(i)) - test.response(i, 0);
        squares += miss * miss;
      }
    }
    double std = Objects.requireNonNull(column.truths().get("g/std"));
    return Math.sqrt(squares / seeds / TEST_POINTS) / std;
  }

  /** Fits a surrogate to the first response. */
  static Surrogate fit(SurrogateFitter fitter, InputModel inputs, Runs runs) {
    return fitter.fit(
        inputs,
        IntStream.range(0, runs.size()).mapToObj(runs::inputs).toArray(double[][]::new),
        IntStream.range(0, runs.size()).mapToDouble(i -> runs.response(i, 0)).toArray(),
        1,
        Monitor.NONE);
  }
}
