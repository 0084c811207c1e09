package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.normal.StandardNormal;
import org.umaxpro.internal.vector.Vectors;

/**
 * The tail of one variable in which runs have failed and none has succeeded. One value out of range
 * is the usual cause of a failed run, and the model then fails whatever the other variables are.
 *
 * @param side 1 for the upper tail and -1 for the lower
 * @param succeeded how far out runs have succeeded, in standard deviations
 * @param failed the runs beyond that; at least one
 */
record OutOfRange(int variable, int side, double succeeded, List<Run> failed) {
  static List<OutOfRange> find(InputModel inputs, List<Run> successful, List<Run> failed) {
    List<OutOfRange> tails = new ArrayList<>();
    for (int v = 0; v < inputs.variables().size(); v++) {
      if (!inputs.variables().get(v).marginal().factor().isDiscrete()) {
        find(v, 1, successful, failed).ifPresent(tails::add);
        find(v, -1, successful, failed).ifPresent(tails::add);
      }
    }
    return tails;
  }

  private static Optional<OutOfRange> find(int v, int side, List<Run> good, List<Run> failed) {
    double succeeded = good.stream().mapToDouble(run -> side * run.u()[v]).reduce(0, Math::max);
    List<Run> beyond = failed.stream().filter(run -> side * run.u()[v] > succeeded).toList();
    return beyond.isEmpty()
        ? Optional.empty()
        : Optional.of(new OutOfRange(v, side, succeeded, beyond));
  }

  boolean contains(double[] point) {
    return side * point[variable] > succeeded;
  }

  double probability() {
    return StandardNormal.cdf(-succeeded);
  }

  /** Returns the point that is as far out as any failed run, with the others at their medians. */
  double[] outermost() {
    return onAxis(failed.stream().mapToDouble(this::reach).max().orElseThrow());
  }

  /**
   * Returns the point that tells whether this variable was the cause. Once that is known, returns
   * the middle of the gap in which its range ends, unless that is within a resolution.
   */
  Optional<double[]> probe(double resolution) {
    double nearest =
        failed.stream()
            .filter(run -> reach(run) >= Exploration.ALONG * Vectors.norm(run.u()))
            .mapToDouble(this::reach)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    if (Double.isInfinite(nearest)) {
      // Rounding must not leave a success there just short of the failed run.
      return Optional.of(Vectors.plus(outermost(), 1, onAxis(resolution / 4)));
    }
    return nearest - succeeded > resolution
        ? Optional.of(onAxis((succeeded + nearest) / 2))
        : Optional.empty();
  }

  private double reach(Run run) {
    return side * run.u()[variable];
  }

  private double[] onAxis(double reach) {
    return Vectors.times(side * reach, Vectors.axis(failed.get(0).u().length, variable));
  }
}
