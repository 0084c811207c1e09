package org.umaxpro.statistics.internal.estimate;

import java.util.Map;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.tree.Tree;

/** The generalised reliability index, β = -Φ⁻¹(probability of failure). */
public final class Reliability {

  private Reliability() {}

  /** Returns the JSON keys of a probability and of its index. */
  public static Map<String, Object> toMap(Interval probability) {
    return Tree.of(
        "probability", probability.toMap(),
        "beta", beta(probability.value()),
        "beta_low", beta(probability.high()),
        "beta_high", beta(probability.low()));
  }

  private static double beta(double probability) {
    return Double.isNaN(probability) ? Double.NaN : 0 - StandardNormal.quantile(probability);
  }
}
