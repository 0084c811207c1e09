package org.umaxpro.compare.internal.accuracy;

import java.util.Arrays;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.compare.internal.common.Purpose;
import org.umaxpro.compare.internal.common.Scatter;

/** Fits a surrogate to a design's runs, and measures its error on points that all designs share. */
final class Predictions {
  private static final int TEST_POINTS = 1024;

  private final Problem problem;
  private final SurrogateFitter fitter;
  private final Sample test;

  Predictions(Plan plan, SurrogateFitter fitter, Sampler sampler, Monitor monitor) {
    this.problem = plan.problem;
    this.fitter = fitter;
    SampleRequest request =
        SampleRequest.of(TEST_POINTS, problem.dimension())
            .withSeed(Purpose.TEST_POINTS.of(plan.seed, 0).nextLong());
    test = Sample.of(problem, sampler.sample(request, monitor), monitor);
  }

  /**
   * Returns the root mean square error.
   *
   * @throws InvalidInputException if the runs allow no surrogate
   */
  double error(Sample training, int response, long seed, Monitor monitor) {
    Surrogate surrogate =
        fitter.fit(problem.inputs(), training.points(), training.values(response), seed, monitor);
    double[][] points = test.points();
    double[] misses = test.values(response);
    Arrays.setAll(misses, i -> surrogate.mean(points[i]) - misses[i]);
    return Scatter.of(misses).rootMeanSquare();
  }

  /** Returns the response's standard deviation, which is the error of predicting its mean. */
  double scale(int response) {
    return Scatter.of(test.values(response)).std();
  }
}
