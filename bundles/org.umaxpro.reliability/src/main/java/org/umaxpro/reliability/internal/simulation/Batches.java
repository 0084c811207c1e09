package org.umaxpro.reliability.internal.simulation;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.reliability.internal.direct.ModelCalls;

/**
 * Draws batch after batch from a mixture that is fitted again after each. Given the past, each
 * batch is unbiased. Later ones come from a better density, so the k-th has a say of the root of k:
 * weights that followed the observed variances would favour batches that missed the heavy points.
 */
final class Batches {
  /** Enough failing points to fit a mixture to; older ones make up the number. */
  private static final int POOL = 3000;

  /** The most of the density that goes to where the model gives no answer. */
  private static final double UNKNOWN_SHARE = 0.3;

  /** Points with their margins, and with weights that include the batch's say. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Batch(Cloud cloud, double[] margins, double say) {}

  private final ModelCalls calls;
  private final Function<double[][], double[]> margin;
  private final UniformRandomProvider random;
  private final int smallest;
  private Mixture mixture;
  private Cloud failing = Cloud.EMPTY;
  private Cloud unknown = Cloud.EMPTY;
  private int counted;
  private long drawn;

  Batches(
      ModelCalls calls,
      Function<double[][], double[]> margin,
      Mixture start,
      int smallest,
      UniformRandomProvider random) {
    this.calls = calls;
    this.margin = margin;
    this.mixture = start;
    this.smallest = smallest;
    this.random = random;
  }

  /** Draws a batch that is not to be counted. */
  Batch trial() {
    failing = Cloud.EMPTY;
    unknown = Cloud.EMPTY;
    return draw(smallest, 1);
  }

  /** Draws a batch, sized by the factor by which the draws so far fall short. */
  Batch next(double shortfall) {
    double wanted = Math.min(drawn * Math.min(0.5, shortfall - 1), Defaults.largestBatch(calls));
    counted++;
    Batch batch =
        draw(
            drawn == 0 ? smallest : (int) Math.max(smallest, wanted),
            mixture.isPlain() ? 1 : Math.sqrt(counted));
    drawn += batch.cloud().size();
    return batch;
  }

  /** Fits the mixture to the points of a batch that are below a threshold, and to earlier ones. */
  void learn(Batch batch, double threshold) {
    double[] margins = batch.margins();
    failing = batch.cloud().where(i -> margins[i] < threshold).plus(failing, POOL);
    unknown = batch.cloud().where(i -> Double.isNaN(margins[i])).plus(unknown, POOL);
    double most = failing.total() * UNKNOWN_SHARE / (1 - UNKNOWN_SHARE);
    double factor = most > 0 ? Math.min(1, most / unknown.total()) : 1;
    mixture = mixture.fittedTo(failing.plus(unknown.times(factor), Integer.MAX_VALUE));
  }

  /** Returns the latest failing points. */
  Cloud failing() {
    return failing;
  }

  private Batch draw(int count, double say) {
    double[][] points = calls.affordable(mixture.draw(count, calls.dimension(), random));
    double[] margins = margin.apply(points);
    double[] weights = new double[points.length];
    Arrays.setAll(weights, i -> say * mixture.weight(points[i]));
    return new Batch(new Cloud(points, weights), margins, say);
  }
}
