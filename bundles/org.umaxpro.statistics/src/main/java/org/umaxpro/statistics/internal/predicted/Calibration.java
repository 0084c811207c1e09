package org.umaxpro.statistics.internal.predicted;

import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.statistics.internal.estimate.Student;

/**
 * The factor by which a surrogate's own idea of its error is enlarged.
 *
 * <p>A Gaussian process takes the response to be equally rough everywhere. Real responses bend most
 * where they are extreme, which is where a failure probability is decided, and there its intervals
 * are several times too narrow. So the factor grows with the distance from the mean, and faster on
 * the side of a long tail. The rule is empirical; docs/surrogate.md has the measured coverage.
 */
final class Calibration {
  private final Scale scale;
  private final double skewness;
  private final double base;

  Calibration(Surrogate surrogate, int variables, int points) {
    double[] observed = surrogate.observed();
    double[] predicted = surrogate.leaveOneOut();
    double[] claimed = surrogate.leaveOneOutStd();
    int n = observed.length;
    scale = Scale.of(observed);
    double cubes = 0;
    double squares = 0;
    for (int i = 0; i < n && scale.spread() > 0; i++) {
      double distance = scale.standardise(observed[i]);
      double surprise = (observed[i] - predicted[i]) / claimed[i];
      cubes += distance * distance * distance;
      squares += surprise * surprise;
    }
    skewness = cubes / n;
    // Each fitted parameter costs a degree of freedom.
    double student = Student.factor(Math.max(1, points - variables - 2)) / Student.LIMIT;
    base = student * Math.max(1, Math.sqrt(squares / n));
  }

  /** Returns the factor where the surrogate predicts a value. */
  double at(double predicted) {
    double distance = scale.standardise(predicted);
    double power = 1 + Math.max(0, Math.min(1, Math.signum(distance) * skewness / 2));
    return base * StrictMath.pow(Math.max(1, Math.abs(distance)), power);
  }
}
