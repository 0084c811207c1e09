package org.umaxpro.statistics.internal.rare;

import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.TailIntegral;

/** An evaluated point, with its weight in a sample. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and copied on the way out.
record Draw(double[] u, Band margin, double weight) implements TailIntegral.Particle {
  @Override
  public double[] point() {
    return u.clone();
  }

  Draw weighing(double newWeight) {
    return new Draw(u, margin, newWeight);
  }

  /** Measures the margin from another threshold than 0. */
  Draw above(double threshold) {
    return new Draw(u, margin.plus(-threshold), weight);
  }
}
