package org.umaxpro.sampler.maxpro.kernel;

/** The kernel for any JVM: an element-wise loop that the JIT can vectorise, and then a sum. */
public final class PlainKernel implements SwapKernel {
  private final int points;
  private final float[] changes;
  private final float[] lanes = new float[LANES];

  public PlainKernel(int points) {
    this.points = points;
    changes = new float[SwapKernel.padded(points)];
  }

  @Override
  public String name() {
    return "scalar";
  }

  // Keep this one method. It is too long for HotSpot to inline, and JDK 17 does not vectorise the
  // first loop once it is inlined in the annealer's, which more than doubles the time.
  @Override
  public float change(float[] x, float half, int a, int b, float[] termsA, float[] termsB) {
    float fromA = SwapKernel.antipode(x[a], half);
    float fromB = SwapKernel.antipode(x[b], half);
    float[] out = changes;
    for (int j = 0; j < points; j++) {
      float gapA = half - Math.abs(x[j] - fromA);
      float gapB = half - Math.abs(x[j] - fromB);
      float p = gapA * gapA;
      float q = gapB * gapB;
      out[j] = (p - q) * (termsA[j] * p - termsB[j] * q) / (p * q);
    }
    out[a] = 0;
    out[b] = 0;
    // Eight lanes at a time fit the registers of any processor.
    for (int first = 0; first < LANES; first += 8) {
      float s0 = 0;
      float s1 = 0;
      float s2 = 0;
      float s3 = 0;
      float s4 = 0;
      float s5 = 0;
      float s6 = 0;
      float s7 = 0;
      for (int j = first; j < out.length; j += LANES) {
        s0 += out[j];
        s1 += out[j + 1];
        s2 += out[j + 2];
        s3 += out[j + 3];
        s4 += out[j + 4];
        s5 += out[j + 5];
        s6 += out[j + 6];
        s7 += out[j + 7];
      }
      lanes[first] = s0;
      lanes[first + 1] = s1;
      lanes[first + 2] = s2;
      lanes[first + 3] = s3;
      lanes[first + 4] = s4;
      lanes[first + 5] = s5;
      lanes[first + 6] = s6;
      lanes[first + 7] = s7;
    }
    return SwapKernel.total(lanes);
  }
}
