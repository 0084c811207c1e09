package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.Map;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.vector.Vectors;

/** The surrogate of a response: a Gaussian process, with the check of leaving runs out. */
final class GaussianProcess implements Surrogate {
  private final double[][] points;
  private final double[] observed;
  private final Kriging kriging;
  private final Scale scale;
  private final double[] misses;
  private final double[] precisions;

  /** The process's standard deviation, in the response's unit. */
  private final double amplitude;

  GaussianProcess(double[][] points, double[] observed, Training.Choice choice, Monitor monitor) {
    this.points = points;
    this.observed = observed;
    scale = Scale.of(observed);
    double[] standardised = scale.standardise(observed);
    var merged = new Repeats(choice.features().variables(), points, standardised);
    var sites = new Sites(choice.features(), merged.points());
    kriging = Kriging.of(sites, choice.covariance(), merged.responses(), monitor);
    amplitude = scale.spread() * kriging.amplitude();
    LeftOut leftOut = LeftOut.worst(merged, kriging.factor(), monitor);
    misses = merged.expand(leftOut.misses());
    precisions = merged.expand(leftOut.precisions());
  }

  @Override
  public double mean(double[] physical) {
    return scale.centre() + scale.spread() * kriging.mean(physical);
  }

  @Override
  public double std(double[] physical) {
    return amplitude * Math.sqrt(kriging.variance(physical));
  }

  @Override
  public double q2() {
    return 1 - Vectors.dot(misses, misses) / (observed.length - 1);
  }

  @Override
  public double[] observed() {
    return observed.clone();
  }

  @Override
  public double[] leaveOneOut() {
    double[] predicted = new double[observed.length];
    Arrays.setAll(predicted, i -> observed[i] - scale.spread() * misses[i]);
    return predicted;
  }

  @Override
  public double[] leaveOneOutStd() {
    return Arrays.stream(precisions).map(precision -> amplitude / Math.sqrt(precision)).toArray();
  }

  @Override
  public double[][] drawErrors(double[][] physical, int count, long seed, Monitor monitor) {
    double[][] errors = kriging.posterior(physical, monitor).draw(count, seed);
    Arrays.stream(errors).forEach(row -> Rows.scale(row, amplitude));
    return errors;
  }

  @Override
  public Map<String, Object> state() {
    return StoredState.write(points, observed, kriging.choice());
  }
}
