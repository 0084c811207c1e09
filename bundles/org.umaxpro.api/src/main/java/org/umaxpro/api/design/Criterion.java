package org.umaxpro.api.design;

/**
 * A measure of how well a design's points are spread, from the gaps between them in each column. A
 * periodic gap is {@code min(gap, 1 - gap)}. More may be added.
 *
 * @since 1.0
 */
public enum Criterion {
  /**
   * The d-th root of the mean over pairs of 1 / (product of squared gaps), after Joseph, Gul and Ba
   * (2015). Infinite if two points share a coordinate.
   */
  MAXPRO(true),
  /** {@link #MAXPRO} with periodic gaps, after Vořechovský and Mašek. */
  UMAXPRO(true),
  /** Hickernell's wrap-around discrepancy, squared. */
  WD2_SQUARED(true),
  /** The least distance between two points. */
  MAXIMIN(false),
  /** {@link #MAXIMIN} with periodic gaps. */
  PERIODIC_MAXIMIN(false),
  /** The 15th root of the mean over pairs of 1 / distance^15, after Morris and Mitchell (1995). */
  MORRIS_MITCHELL(true);

  private final boolean lowerIsBetter;

  Criterion(boolean lowerIsBetter) {
    this.lowerIsBetter = lowerIsBetter;
  }

  /** {@return whether the better of two designs has the lower value} */
  public boolean lowerIsBetter() {
    return lowerIsBetter;
  }
}
