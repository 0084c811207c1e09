package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.TailIntegral;

/**
 * Looks for regions that would fail if the surrogate were several times less sure than it is, as
 * one fitted to few runs often should be. Wider bands move a known boundary by a proportionate
 * step. Any probability beyond that belongs to a region that the surrogate only just calls safe.
 */
final class StressTest {
  /** This finds the region that rp53 otherwise loses on 1 seed in 10; 3 only costs more runs. */
  private static final double FACTOR = 2.25;

  private static final int SAMPLE = 100;

  private StressTest() {}

  /** Returns a point in such a region, if they hold more than some share of the probability. */
  static Optional<double[]> suspect(Assessment assessment, double share) {
    SystemMargin margin = assessment.margin();
    List<TailIntegral.Particle> particles =
        assessment
            .integrate(
                points ->
                    Arrays.stream(margin.at(points))
                        .map(band -> stretched(band, FACTOR))
                        .toArray(Band[]::new))
            .particles();
    List<TailIntegral.Particle> safe =
        particles.stream().filter(p -> p.margin().value() >= 0).toList();
    double stressed = Points.mass(particles);
    double predicted = stressed - Points.mass(safe);
    double possible =
        Points.mass(
            particles.stream().filter(p -> stretched(p.margin(), 1 / FACTOR).low() < 0).toList());
    double excess =
        StrictMath.log(stressed / predicted) - FACTOR * StrictMath.log(possible / predicted);
    if (!(excess > share) || safe.isEmpty()) {
      return Optional.empty();
    }
    // The known boundary's particles nearly fail already, so the excess lies among the safest.
    List<TailIntegral.Particle> safest = new ArrayList<>(Points.resampled(safe, SAMPLE));
    safest.sort(Comparator.comparingDouble(particle -> -particle.margin().value()));
    double suspects = Math.min(1, excess * stressed / (stressed - predicted));
    return Optional.of(safest.get((int) (safest.size() * suspects / 2)).point());
  }

  private static Band stretched(Band band, double factor) {
    return new Band(band.value() - factor * (band.value() - band.low()), band.value(), band.high());
  }
}
