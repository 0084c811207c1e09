package org.umaxpro.sampler.maxpro.vector.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** Prices a swap with the widest vectors that the processor has, up to {@link #LANES} floats. */
final class VectorKernel implements SwapKernel {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  private final float[] lanes = new float[LANES];

  /** Returns how many floats the processor works on at once. */
  static int width() {
    return SPECIES.length();
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public float change(float[] x, float half, int a, int b, float[] termsA, float[] termsB) {
    FloatVector fromA = FloatVector.broadcast(SPECIES, SwapKernel.antipode(x[a], half));
    FloatVector fromB = FloatVector.broadcast(SPECIES, SwapKernel.antipode(x[b], half));
    FloatVector halves = FloatVector.broadcast(SPECIES, half);
    FloatVector zero = FloatVector.zero(SPECIES);
    // Narrow vectors take several passes, so that each lane gets the same terms at any width.
    for (int first = 0; first < LANES; first += SPECIES.length()) {
      FloatVector sum = zero;
      for (int j = first; j < x.length; j += LANES) {
        FloatVector at = FloatVector.fromArray(SPECIES, x, j);
        FloatVector gapA = halves.sub(at.sub(fromA).abs());
        FloatVector gapB = halves.sub(at.sub(fromB).abs());
        FloatVector p = gapA.mul(gapA);
        FloatVector q = gapB.mul(gapB);
        FloatVector ofA = FloatVector.fromArray(SPECIES, termsA, j).mul(p);
        FloatVector ofB = FloatVector.fromArray(SPECIES, termsB, j).mul(q);
        FloatVector both = p.mul(q);
        // A gap of zero marks a or b itself.
        sum = sum.add(p.sub(q).mul(ofA.sub(ofB)).div(both).blend(zero, both.eq(zero)));
      }
      sum.intoArray(lanes, first);
    }
    return SwapKernel.total(lanes);
  }
}
