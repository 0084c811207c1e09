package org.umaxpro.internal.strata;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Factor;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;

/**
 * Decides which intervals of each column the new points of a request take.
 *
 * <p>A fresh design takes the n equal strata. To grow a design, a column is cut into equal cells,
 * the new points go to the cells that hold fewest, and each cell is cut into as many strata as it
 * then has points. The cells are the levels of a discrete factor, which keeps those balanced. Under
 * random placement they are the strata of the hypercube that the design began as: an old point is
 * uniform in its cell, so the strata that it leaves free are too, and estimates stay unbiased for
 * any number of new points. At midpoints there is one cell, which gives a hypercube whenever the
 * old points allow one.
 */
public final class Strata {
  /** A point closer than this fraction of a stratum to an edge may count on either side. */
  private static final double EDGE = 1e-9;

  /** Bounds a quadratic search. Designs that need more are so fine that the cells hardly matter. */
  private static final long MAX_SEARCH_STEPS = 10_000_000;

  private final int size;
  private final List<Factor> factors;
  private final @Nullable Design existing;
  private final boolean random;
  private final boolean randomLevels;
  private final int continuousCells;

  /** Plans for a request. Points are at midpoints unless it asks for random placement. */
  public Strata(SampleRequest request) {
    size = request.size();
    factors = request.factors();
    existing = request.existing().orElse(null);
    random = request.placement().equals(Optional.of(Placement.RANDOM));
    randomLevels = request.placement().orElse(Placement.MIDPOINT) != Placement.MIDPOINT;
    continuousCells = random && existing != null ? leadingHypercube(existing, factors) : 1;
  }

  /** Returns the number of existing points, which come first. */
  public int fixed() {
    return existing == null ? 0 : existing.size();
  }

  /**
   * Returns a number of equal strata such that each continuous slot lies within one: if possible,
   * the size of the hypercube that the design began as.
   */
  public int enclosingStrata() {
    int original = existing == null ? size : leadingHypercube(existing, factors);
    return random || size % original == 0 ? original : size;
  }

  /** Returns a row for each point: the existing ones, and zeros for the new. */
  public double[][] newRows() {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] =
          existing != null && i < existing.size() ? existing.point(i) : new double[factors.size()];
    }
    return rows;
  }

  /** Returns the slots of one column. */
  public Slots column(int column, UniformRandomProvider rng) {
    Factor factor = factors.get(column);
    if (existing != null) {
      int cells = factor.isDiscrete() ? factor.levelCount() : continuousCells;
      return grow(existing.column(column), cells, factor.isDiscrete(), rng);
    }
    long[] strata = new long[size];
    long[] divisions = new long[size];
    Arrays.setAll(strata, s -> s);
    Arrays.fill(divisions, size);
    if (randomLevels && factor.isDiscrete()) {
      // One offset for all points: levels get n/k points to within one, and n/k on average.
      return new Slots(strata, divisions, (rng.nextInt(1 << 24) + 0.5) * 0x1p-24, false);
    }
    return new Slots(strata, divisions, 0.5, random);
  }

  private Slots grow(double[] old, int cells, boolean discrete, UniformRandomProvider rng) {
    Arrays.sort(old);
    // Doubling puts old midpoints on edges. Rounding must not pick the side, or means would lean.
    double nudge = rng.nextBoolean() ? EDGE : -EDGE;
    int[] held = new int[cells];
    for (double x : old) {
      held[stratum(x, cells, discrete ? 0 : nudge)]++;
    }
    int[] added = new int[cells];
    fillEmptiest(held, added, size - old.length, rng);

    long[] strata = new long[size - old.length];
    long[] divisions = new long[strata.length];
    for (int cell = 0, slot = 0, next = 0; cell < cells; cell++) {
      int parts = held[cell] + added[cell];
      int[] taken = new int[parts];
      for (int k = 0; k < held[cell]; k++) {
        taken[stratum(old[next++] * cells - cell, parts, nudge)]++;
      }
      int[] chosen = new int[parts];
      fillEmptiest(taken, chosen, added[cell], rng);
      for (int part = 0; part < parts; part++) {
        if (chosen[part] > 0) {
          strata[slot] = (long) cell * parts + part;
          divisions[slot++] = (long) cells * parts;
        }
      }
    }
    return new Slots(strata, divisions, 0.5, random);
  }

  /** Adds points to the bins that hold fewest; ties are broken evenly, from a random start. */
  private static void fillEmptiest(int[] held, int[] added, int points, UniformRandomProvider rng) {
    for (int left = points, depth = 0; left > 0; depth++) {
      int open = 0;
      for (int count : held) {
        open += count <= depth ? 1 : 0;
      }
      int served = Math.min(open, left);
      long credit = served < open ? rng.nextInt(open) : 0;
      for (int bin = 0; bin < held.length; bin++) {
        if (held[bin] <= depth) {
          credit += served;
          if (credit >= open) {
            credit -= open;
            added[bin]++;
          }
        }
      }
      left -= served;
    }
  }

  private static int stratum(double x, int strata, double nudge) {
    return Math.max(0, Math.min(strata - 1, (int) (x * strata + nudge)));
  }

  /** Returns the most leading rows that are a hypercube in every continuous column. */
  private static int leadingHypercube(Design design, List<Factor> factors) {
    int[] seenAt = new int[design.size()];
    int visit = 0;
    long steps = 0;
    for (int rows = design.size(); rows > 1 && steps < MAX_SEARCH_STEPS; rows--) {
      boolean latin = true;
      for (int v = 0; latin && v < design.dimension(); v++) {
        visit++;
        for (int i = 0; latin && i < rows && !factors.get(v).isDiscrete(); i++) {
          steps++;
          int stratum = stratum(design.get(i, v), rows, 0);
          latin = seenAt[stratum] != visit;
          seenAt[stratum] = visit;
        }
      }
      if (latin) {
        return rows;
      }
    }
    return 1;
  }
}
