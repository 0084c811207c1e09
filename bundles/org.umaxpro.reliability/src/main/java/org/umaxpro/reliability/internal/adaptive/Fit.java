package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.SurrogateMargin;

/** The surrogate of a margin or a response, which it models less an offset. */
record Fit(SurrogateMargin surrogate, double offset) {
  /** Noise below this share of the runs' spread moves no probability by a percent. */
  private static final double AUDIBLE = 0.004;

  boolean isNoisy() {
    return surrogate.noise() > AUDIBLE;
  }

  Band[] at(double[][] physical, double[] noise) {
    Band[] bands = surrogate.predict(physical, noise);
    Arrays.setAll(bands, j -> bands[j].plus(offset));
    return bands;
  }
}
