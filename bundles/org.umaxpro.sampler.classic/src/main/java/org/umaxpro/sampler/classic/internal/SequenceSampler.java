package org.umaxpro.sampler.classic.internal;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.internal.strata.Strata;

/** A sampler whose designs are the first n points of an endless sequence that the seed selects. */
abstract class SequenceSampler extends ClassicSampler {
  static final int ROWS_BETWEEN_CHECKS = 1 << 14;

  /** Allows for existing points that went through a file with six decimals. */
  private static final double SAME_COORDINATE = 1e-6;

  private final int maxDimension;

  SequenceSampler(int maxDimension) {
    this.maxDimension = maxDimension;
  }

  /** Returns one column of the sequence, as a function of the point's number. */
  abstract IntToDoubleFunction column(int column, UniformRandomProvider random);

  /**
   * Called when new points cannot continue the existing ones, and start a sequence of their own.
   */
  void restarted(SampleRequest request, Monitor monitor) {
    monitor.warning(
        "the existing points are not the start of the "
            + id()
            + " sequence with seed "
            + request.seed()
            + ", so the new points ignore them. Give the seed that drew them, or extend with a"
            + " sampler that optimises against existing points");
  }

  @Override
  final Design draw(SampleRequest request, Monitor monitor) {
    check(request);
    monitor.checkCancelled();
    var strata = new Strata(request);
    int fixed = strata.fixed();
    boolean continues = request.existing().map(old -> startsWith(old, request)).orElse(true);
    if (!continues) {
      restarted(request, monitor);
    }
    int start = continues ? 0 : fixed;
    double[][] points = strata.newRows();
    for (int v = 0; v < request.dimension(); v++) {
      IntToDoubleFunction column = column(request, start, v);
      for (int i = fixed; i < points.length; i++) {
        if ((i - fixed) % ROWS_BETWEEN_CHECKS == 0) {
          monitor.checkCancelled();
        }
        points[i][v] = column.applyAsDouble(i - start);
      }
      monitor.progress("Sampling", v + 1L, request.dimension());
    }
    return Design.of(points, info(), request.withPlacement(Placement.RANDOM));
  }

  private IntToDoubleFunction column(SampleRequest request, int start, int column) {
    return column(column, RandomStreams.of(request.seed(), id().hashCode(), start, column));
  }

  private boolean startsWith(Design existing, SampleRequest request) {
    for (int v = 0; v < existing.dimension(); v++) {
      IntToDoubleFunction column = column(request, 0, v);
      for (int i = 0; i < existing.size(); i++) {
        if (Math.abs(column.applyAsDouble(i) - existing.get(i, v)) > SAME_COORDINATE) {
          return false;
        }
      }
    }
    return true;
  }

  private void check(SampleRequest request) {
    info().check(request);
    if (request.placement().equals(Optional.of(Placement.MIDPOINT))) {
      throw new InvalidInputException(
          "placement is midpoint, but the sampler '"
              + id()
              + "' has no strata; use random, or a Latin hypercube sampler");
    }
    if (request.dimension() > maxDimension) {
      throw new InvalidInputException(
          "d is "
              + request.dimension()
              + ", but the sampler '"
              + id()
              + "' is limited to "
              + maxDimension);
    }
  }
}
