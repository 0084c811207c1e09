package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.internal.scale.Scale;

/** A Gaussian process, conditioned on the runs. */
final class GaussianProcess implements Surrogate {
  private final double[][] points;
  private final double[] observed;
  private final Sites sites;
  private final Covariance covariance;
  private final Factorisation factor;
  private final Scale scale;
  private final double[] alpha;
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
    sites = new Sites(choice.features(), merged.points());
    Covariance tried = choice.covariance();
    Optional<Factorisation> factored = tried.factor(sites, monitor);
    while (factored.isEmpty()) {
      tried = tried.withLargerNugget();
      factored = tried.factor(sites, monitor);
    }
    covariance = tried;
    factor = factored.get();
    alpha = factor.solve(merged.responses());
    double[] white = factor.whiten(merged.responses());
    amplitude = scale.spread() * Math.sqrt(Rows.dot(white, white) / white.length);
    LeftOut leftOut = LeftOut.worst(merged, factor, monitor);
    misses = merged.expand(leftOut.misses());
    precisions = merged.expand(leftOut.precisions());
  }

  @Override
  public double mean(double[] physical) {
    return scale.centre() + scale.spread() * Rows.dot(alpha, withRuns(physical));
  }

  @Override
  public double std(double[] physical) {
    double[] explained = factor.whiten(withRuns(physical));
    double left = covariance.variance() - Rows.dot(explained, explained);
    return amplitude * Math.sqrt(Math.max(covariance.nugget(), left));
  }

  @Override
  public double q2() {
    return 1 - Rows.dot(misses, misses) / (observed.length - 1);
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
    var targets = new Sites(sites.features(), physical);
    double[][] explained = new double[sites.size()][];
    Arrays.setAll(explained, i -> covariance.between(sites.point(i), targets));
    factor.whitenColumns(explained, monitor);
    double[][] errors = new Posterior(covariance, targets, explained, monitor).draw(count, seed);
    Arrays.stream(errors).forEach(row -> Rows.scale(row, amplitude));
    return errors;
  }

  @Override
  public Map<String, Object> state() {
    return StoredState.write(points, observed, new Training.Choice(sites.features(), covariance));
  }

  private double[] withRuns(double[] physical) {
    return covariance.between(sites.features().of(physical), sites);
  }
}
