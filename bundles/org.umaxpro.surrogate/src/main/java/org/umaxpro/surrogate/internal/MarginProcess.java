package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.SurrogateMargin;
import org.umaxpro.internal.scale.Scale;

/** The surrogate of a margin: a Gaussian process with a trend, on the margin's likeliest scale. */
final class MarginProcess implements SurrogateMargin {
  private final Kriging kriging;
  private final MarginScale scale;
  private final Scale size;
  private final double[] position;

  /** The half-width of a band, for a unit of the process's standard deviation. */
  private final double reach;

  /** Takes a process that is conditioned on the margins, scaled and then standardised. */
  MarginProcess(Kriging kriging, MarginScale scale, double[] margins, double[] position) {
    this.kriging = kriging;
    this.scale = scale;
    this.position = position;
    size = Scale.of(Arrays.stream(margins).map(scale::apply).toArray());
    // The plane takes a degree of freedom for each of its coefficients.
    int freedom = Math.max(2, margins.length - position.length + 1);
    double student = 1.96 + 2.4 / freedom + 4.6 / (freedom * freedom);
    reach = student * Math.sqrt((double) margins.length / freedom) * kriging.amplitude();
  }

  @Override
  public Band[] predict(double[][] physical, double[] noise) {
    Kriging.Predictions predictions = kriging.predict(physical);
    double scatter = noise();
    Band[] bands = new Band[physical.length];
    for (int j = 0; j < bands.length; j++) {
      double mean = predictions.means()[j] + scatter * noise[j];
      double doubt = reach * Math.sqrt(Math.max(0, predictions.variances()[j]));
      bands[j] = new Band(margin(mean - doubt), margin(mean), margin(mean + doubt));
    }
    return bands;
  }

  @Override
  public double[][] covariance(double[][] physical) {
    double[][] matrix = kriging.covariance(physical);
    double amplitude = kriging.amplitude();
    Arrays.stream(matrix).forEach(row -> Rows.scale(row, amplitude * amplitude));
    return matrix;
  }

  @Override
  public double noise() {
    return kriging.amplitude() * Math.sqrt(kriging.choice().covariance().nugget());
  }

  @Override
  public SurrogateMargin refit(double[][] points, double[] margins, Monitor monitor) {
    Features features = kriging.choice().features();
    return new MarginTraining(features.variables(), points, margins, monitor)
        .refit(features, position);
  }

  private double margin(double standardised) {
    return scale.invert(size.centre() + size.spread() * standardised);
  }
}
