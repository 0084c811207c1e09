package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.SurrogateMargin;

/** What is known of one mode's margin, divided by its size so that modes can be compared. */
final class ModeFit {
  /** Noise below this share of the margins' spread moves no probability by a percent. */
  private static final double AUDIBLE = 0.004;

  private final BiFunction<double[][], double[], Band[]> margins;
  private final Optional<SurrogateMargin> surrogate;
  private final double offset;
  private final double size;

  private ModeFit(
      BiFunction<double[][], double[], Band[]> margins,
      Optional<SurrogateMargin> surrogate,
      double offset,
      double size) {
    this.margins = margins;
    this.surrogate = surrogate;
    this.offset = offset;
    this.size = size;
  }

  /** Takes a surrogate of the margin less an offset. */
  static ModeFit predicted(SurrogateMargin surrogate, double offset, double size) {
    return new ModeFit(surrogate::predict, Optional.of(surrogate), offset, size);
  }

  /** A mode on the inputs alone needs no surrogate. */
  static ModeFit exact(LimitState mode, int responses, double size) {
    double[] unread = new double[responses];
    Arrays.fill(unread, Double.NaN);
    return new ModeFit(
        (physical, noise) ->
            Arrays.stream(physical)
                .map(x -> Band.exactly(mode.margin(x, unread)))
                .toArray(Band[]::new),
        Optional.empty(),
        0,
        size);
  }

  Optional<SurrogateMargin> surrogate() {
    return surrogate;
  }

  boolean isNoisy() {
    return surrogate.isPresent() && surrogate.get().noise() > AUDIBLE;
  }

  double size() {
    return size;
  }

  Band[] at(double[][] physical, double[] noise) {
    Band[] bands = margins.apply(physical, noise);
    Arrays.setAll(bands, j -> bands[j].plus(offset).times(1 / size));
    return bands;
  }
}
