package org.umaxpro.design.internal.measures;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.Criterion;
import org.umaxpro.api.design.DesignMeasures;
import org.umaxpro.api.design.ProjectionQuality;
import org.umaxpro.api.sampling.Design;

/** Measures designs from all their pairs of points. */
@Component
public final class StandardDesignMeasures implements DesignMeasures {
  /** The most pairs times their length, which keeps a measure to about a minute. */
  private static final long MOST_STEPS = 5_000_000_000L;

  /** Called by Declarative Services and by ServiceLoader. */
  public StandardDesignMeasures() {}

  @Override
  public Map<Criterion, Double> criteria(Design design, Monitor monitor) {
    requireAffordable(design, design.size(), "points", design.dimension());
    double[][] columns = columnsOf(design);
    return PairScan.measure(columns, columns.length, monitor).get(0);
  }

  @Override
  public double largestCorrelation(Design design, Monitor monitor) {
    requireAffordable(design, design.dimension(), "columns", design.size());
    return Correlations.largest(columnsOf(design), monitor);
  }

  @Override
  public List<ProjectionQuality> projections(Design design, Monitor monitor) {
    requireAffordable(design, design.size(), "points", design.dimension());
    return new Projections(columnsOf(design), monitor).measure();
  }

  private static double[][] columnsOf(Design design) {
    return IntStream.range(0, design.dimension()).mapToObj(design::column).toArray(double[][]::new);
  }

  private static void requireAffordable(Design design, int count, String what, int length) {
    long most = (long) (0.5 + Math.sqrt(0.25 + 2.0 * MOST_STEPS / length));
    if (count > most) {
      throw new InvalidInputException(
          design
              + " is too large to measure, since every pair of "
              + what
              + " is compared; at this shape the limit is "
              + most
              + " "
              + what);
    }
  }
}
