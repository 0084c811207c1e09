package org.umaxpro.surrogate.internal;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.analysis.SurrogateMargin;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.scale.Scale;

/** The service that fits Gaussian processes by maximum marginal likelihood. */
@Component
public final class GaussianProcessFitter implements SurrogateFitter {
  @Override
  public Surrogate fit(
      InputModel inputs, double[][] points, double[] responses, long seed, Monitor monitor) {
    Limits.check(inputs.variables(), points, responses);
    double[][] own = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
    int d = own[0].length;
    Features plain = Features.plain(inputs.variables(), own);
    Scale scale = Scale.of(responses);
    var merged = new Repeats(inputs.variables(), own, scale.standardise(responses));
    // A constant has no likelihood to maximise, and any covariance reproduces it.
    Training.Choice choice =
        scale.spread() == 0
            ? new Training.Choice(plain, Covariance.ofLogarithms(new double[d + 1], d))
            : new Training(merged.points(), merged.responses(), monitor).choose(plain, seed);
    return new GaussianProcess(own, responses.clone(), choice, monitor);
  }

  @Override
  public SurrogateMargin fitMargin(
      InputModel inputs, double[][] points, double[] margins, Monitor monitor) {
    return new MarginTraining(inputs.variables(), points, margins, monitor).fit();
  }

  @Override
  public Surrogate restore(InputModel inputs, Setting state) {
    return StoredState.read(inputs.variables(), state);
  }
}
