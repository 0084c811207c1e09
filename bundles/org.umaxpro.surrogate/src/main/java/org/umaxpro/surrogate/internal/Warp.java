package org.umaxpro.surrogate.internal;

/**
 * How an input is viewed. A response is often much simpler in the logarithm of a quantity that
 * spans decades, or in the reciprocal of a stiffness or a strength.
 */
enum Warp {
  NONE,
  LOGARITHM,
  RECIPROCAL;

  /** Takes a positive value, unless this is {@link #NONE}. */
  double apply(double x) {
    return switch (this) {
      case NONE -> x;
      case LOGARITHM -> StrictMath.log(x);
      case RECIPROCAL -> 1 / x;
    };
  }

  /** Goes on in a straight line from a positive value. */
  double tangent(double from, double x) {
    return switch (this) {
      case NONE -> x;
      case LOGARITHM -> apply(from) + (x - from) / from;
      case RECIPROCAL -> (2 - x / from) / from;
    };
  }
}
