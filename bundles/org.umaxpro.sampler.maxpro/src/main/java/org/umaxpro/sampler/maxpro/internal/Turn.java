package org.umaxpro.sampler.maxpro.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.internal.strata.RandomStreams;

/**
 * A uniformly random real shift of each continuous column, round its circle.
 *
 * <p>A refined periodic design is made in the turned frame and then turned back. Neither step
 * changes the criterion, and the second makes each new point exactly uniform, whatever the
 * optimiser did. That holds for growth too, if the existing points were drawn in this way.
 */
final class Turn {
  private final SampleRequest request;
  private final double[] shifts;

  Turn(SampleRequest request) {
    this.request = request;
    int fixed = request.existing().map(Design::size).orElse(0);
    UniformRandomProvider random = RandomStreams.of(request.seed(), "turn".hashCode(), fixed);
    shifts =
        request.factors().stream()
            .mapToDouble(factor -> factor.isDiscrete() ? 0 : random.nextDouble())
            .toArray();
  }

  /** Returns the request with its existing points turned. */
  SampleRequest turned() {
    return request
        .existing()
        .map(existing -> request.withExisting(Design.of(turn(existing.toArray()))))
        .orElse(request);
  }

  /** Turns the new rows back, in place, and restores the existing ones to the last bit. */
  double[][] back(double[][] rows) {
    for (double[] row : rows) {
      for (int v = 0; v < shifts.length; v++) {
        double x = row[v] - shifts[v];
        row[v] = Math.max(0x1p-53, Math.min(1 - 0x1p-53, x < 0 ? x + 1 : x));
      }
    }
    request.existing().ifPresent(old -> System.arraycopy(old.toArray(), 0, rows, 0, old.size()));
    return rows;
  }

  private double[][] turn(double[][] rows) {
    for (double[] row : rows) {
      for (int v = 0; v < shifts.length; v++) {
        double x = row[v] + shifts[v];
        row[v] = x > 1 ? x - 1 : x;
      }
    }
    return rows;
  }
}
