package org.umaxpro.reliability.internal.search;

import org.umaxpro.internal.vector.Vectors;

/**
 * A mode's linearised boundary. The mode fails where {@code normal · u > offset}.
 *
 * @param normal of length 1
 * @param slope how fast the margin falls along the normal
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Plane(int mode, double[] normal, double offset, double slope) {
  /** Linearises a margin at a point where its gradient is not zero. */
  static Plane of(int mode, double[] point, double margin, double[] gradient) {
    double slope = Vectors.norm(gradient);
    double[] normal = Vectors.times(-1 / slope, gradient);
    return new Plane(mode, normal, Vectors.dot(normal, point) + margin / slope, slope);
  }

  /** Returns how far a point lies on the failing side; negative on the other. */
  public double depth(double[] point) {
    return Vectors.dot(normal, point) - offset;
  }
}
