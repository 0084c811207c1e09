package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.normal.StandardNormal;

/**
 * The first runs: the median point, and a space-filling design that takes each variable far into
 * both tails. A design from the inputs' own distribution never goes where failure is.
 */
final class WideStart {
  /** Each variable's extremes, in standard normal space: a probability of 3e-6. */
  private static final double REACH = 4.5;

  private WideStart() {}

  /** Returns the fewest runs from which a plane can be fitted and doubted. */
  static int least(int d) {
    return d + 4;
  }

  /** Returns the number of runs to start with, which leaves half of a small budget to choose. */
  static int size(int d, int budget) {
    return Math.max(least(d), Math.min(budget / 2, Math.min(2 * d + 6, d + 12)));
  }

  /**
   * Returns physical points.
   *
   * @param width 1, or less if the model has failed that far out
   */
  static List<double[]> points(
      InputModel inputs, Sampler sampler, int count, double width, long seed, Monitor monitor) {
    int d = inputs.variables().size();
    List<double[]> points = new ArrayList<>();
    points.add(inputs.fromStandardNormal(new double[d]));
    int n = count - 1;
    if (n < 2) {
      return points;
    }
    Design design =
        sampler.sample(SampleRequest.of(n, d).withSeed(seed).withEffort(Effort.QUICK), monitor);
    // A box would put every run at a radius that grows with √d. With many variables, most
    // coordinates stay moderate instead, and each run has a few extreme ones.
    double power = Math.max(1, (REACH * REACH * d / (16 + 1.5 * d) - 1) / 2);
    for (int i = 0; i < n; i++) {
      double[] u = new double[d];
      for (int v = 0; v < d; v++) {
        double stratum = Math.floor(design.get(i, v) * n);
        double side = 2 * stratum / (n - 1) - 1;
        u[v] =
            inputs.variables().get(v).marginal().designFactor().isDiscrete()
                ? StandardNormal.quantile((stratum + 0.5) / n)
                : width * REACH * Math.copySign(spread(Math.abs(side), power), side);
      }
      points.add(inputs.fromStandardNormal(u));
    }
    return points;
  }

  /** The linear part keeps the middle values apart, however large the power. */
  private static double spread(double side, double power) {
    return 0.25 * side + 0.75 * StrictMath.pow(side, 1.5 * power - 0.5);
  }
}
