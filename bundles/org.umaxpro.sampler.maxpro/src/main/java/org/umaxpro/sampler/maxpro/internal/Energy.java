package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/**
 * The sum of pair terms of an arrangement, kept up to date in float arithmetic as points swap.
 *
 * <p>Each new point has a row with a value for every other point, from which a swap is priced in
 * O(n). Rows are stored while they fit a fixed bound, and computed in O(n d) when needed beyond it.
 * Floats have too little range for raw terms and drift as they are updated, so {@link #refresh}
 * recomputes and rescales everything from {@link PairTerms} whenever rounding could start to
 * matter.
 */
abstract class Energy {
  /** 32 MB. The bound is fixed because it affects rounding, and so the design. */
  static final long MAX_STORED_VALUES = 1 << 23;

  /** The fixed cost of a move, in pair evaluations. */
  static final int MOVE_OVERHEAD = 64;

  /** The sum after a refresh, in the middle of the range that the kernels can work in. */
  static final double SCALED_SUM = 0x1p30;

  /** How often the sum may be turned over before its error could reach about 1e-4 of it. */
  private static final double MAX_TURNOVER = 256;

  final int size;
  final PairTerms exact;
  final float[][] positions;
  final Gap[] gaps;

  private final Arrangement arrangement;
  private final float[][] rows;
  private final boolean stored;
  private final int[] computed = {-1, -1};
  private final int movable;
  private final double doubtPerPoint;
  private double sum;
  private double logScale;
  private double turnover;

  Energy(Arrangement arrangement, long maxStoredValues) {
    this.arrangement = arrangement;
    Problem problem = arrangement.problem();
    size = problem.size();
    movable = problem.movable();
    exact = new PairTerms(arrangement);
    stored = (long) movable * size <= maxStoredValues;
    rows = new float[stored ? movable : 2][SwapKernel.padded(size)];
    positions = new float[problem.dimension()][SwapKernel.padded(size)];
    gaps = new Gap[positions.length];
    double worstRounding = 0;
    double grid = grid(size);
    for (int v = 0; v < positions.length; v++) {
      gaps[v] = arrangement.axis(v).gap();
      for (int j = 0; j < size; j++) {
        double position = arrangement.position(v, j);
        positions[v][j] = (float) (Math.rint(position / grid) * grid);
        worstRounding = Math.max(worstRounding, Math.abs(positions[v][j] - position));
      }
    }
    // Two rows hold about four times the sum per point, and a gap may be as small as a quarter.
    doubtPerPoint = (5e-5 + 64 * worstRounding) / movable;
  }

  /** Returns the energy of an arrangement, which it goes on to change. Refresh it before use. */
  static Energy of(Arrangement arrangement, SwapKernel kernel, long maxStoredValues) {
    return arrangement.problem().criterion().isProduct()
        ? new ProductEnergy(arrangement, kernel, maxStoredValues)
        : new DistanceEnergy(arrangement, maxStoredValues);
  }

  /** Returns whether floats keep all points of each continuous column apart, as kernels need. */
  static boolean resolves(Arrangement arrangement) {
    int n = arrangement.problem().size();
    for (int v : arrangement.continuousColumns()) {
      double[] sorted =
          IntStream.range(0, n).mapToDouble(arrangement.axis(v)::position).sorted().toArray();
      for (int k = 0; k < n; k++) {
        if (arrangement.axis(v).gap().between(sorted[k], sorted[(k + 1) % n]) < 4 * grid(n)) {
          return false;
        }
      }
    }
    return true;
  }

  /** On this grid, sums and differences of positions are exact in a float. */
  private static double grid(int size) {
    return Math.ulp(4f * size);
  }

  /** Makes later rows and changes stand for the exact terms times a factor. */
  abstract void rescale(double factor);

  /** Writes a point's row from the exact terms. */
  abstract void exactRow(int point, float[] row);

  /** Writes a point's row in float arithmetic, which is faster. */
  abstract void fastRow(int point, float[] row);

  abstract float change(int column, int a, int b, float[] rowA, float[] rowB);

  /** Updates two rows for a swap that is about to be made; entries a and b may be spoilt. */
  abstract void update(int column, int a, int b, float[] rowA, float[] rowB);

  /** Returns by how much a swap would change {@link #sum}; infinite or NaN if vastly worse. */
  final float change(int column, int a, int b) {
    return change(column, a, b, row(a, 0), row(b, 1));
  }

  /** Makes the swap whose change was just computed. */
  final void swap(int column, int a, int b, float change) {
    if (stored) {
      updateStored(column, a, b);
    } else {
      Arrays.fill(computed, -1);
    }
    float[] x = positions[column];
    float ofA = x[a];
    x[a] = x[b];
    x[b] = ofA;
    exact.swap(column, a, b);
    arrangement.swap(column, a, b);
    turnover += Math.abs(change) + sum / movable;
    sum += change;
  }

  /** Returns whether rounding may have built up, as it does at once after a vast improvement. */
  final boolean isStale() {
    return turnover > MAX_TURNOVER * sum;
  }

  /** Recomputes the sum and the rows. Returns false, and leaves them unusable, if time ran out. */
  final boolean refresh(Pace pace) {
    double exactSum = exact.sum(pace);
    if (Double.isNaN(exactSum)) {
      return false;
    }
    sum = SCALED_SUM;
    turnover = 0;
    logScale = StrictMath.log(exactSum / SCALED_SUM) + exact.logUnit();
    rescale(SCALED_SUM / exactSum);
    Arrays.fill(computed, -1);
    for (int i = 0; stored && i < movable; i++) {
      if (pace.isOverAfter((long) size * positions.length)) {
        return false;
      }
      exactRow(i, rows[i]);
    }
    return true;
  }

  /** Returns the running sum, in units that change at each refresh. */
  final double sum() {
    return sum;
  }

  /** Returns how close to zero a change must be for rounding to leave its sign in doubt. */
  final double doubt() {
    return doubtPerPoint * sum;
  }

  /** Returns the logarithm of a running sum in the criterion's own units. */
  final double log(double runningSum) {
    return StrictMath.log(runningSum) + logScale;
  }

  /** The inverse of {@link #log}. */
  final double fromLog(double log) {
    return StrictMath.exp(log - logScale);
  }

  /** Returns by what fraction a swap would change the sum, in double precision. */
  final double exactChange(int column, int a, int b) {
    return exact.change(column, a, b) / StrictMath.exp(log(sum) - exact.logUnit());
  }

  /** Returns roughly how many pair evaluations one call of {@link #change} takes. */
  final long workPerMove() {
    return MOVE_OVERHEAD + (stored ? size : (long) size * positions.length);
  }

  final Arrangement arrangement() {
    return arrangement;
  }

  /** Returns the sum of a padded array after clearing entries a and b. */
  static float sumWithout(float[] values, int a, int b) {
    values[a] = 0;
    values[b] = 0;
    float even = 0;
    float odd = 0;
    for (int j = 0; j < values.length; j += 4) {
      even += values[j] + values[j + 2];
      odd += values[j + 1] + values[j + 3];
    }
    return even + odd;
  }

  private float[] row(int point, int buffer) {
    if (stored) {
      return rows[point];
    }
    if (computed[buffer] != point) {
      fastRow(point, rows[buffer]);
      computed[buffer] = point;
    }
    return rows[buffer];
  }

  private void updateStored(int column, int a, int b) {
    float[][] all = rows;
    float[] rowA = all[a];
    float[] rowB = all[b];
    float shared = rowA[b];
    update(column, a, b, rowA, rowB);
    for (int j = 0; j < all.length; j++) {
      float[] row = all[j];
      row[a] = rowA[j];
      row[b] = rowB[j];
    }
    rowA[a] = 0;
    rowB[b] = 0;
    rowA[b] = shared;
    rowB[a] = shared;
  }
}
