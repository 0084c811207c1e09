package org.umaxpro.sampler.maxpro.internal;

/** What is minimised. Each criterion is a root of the mean of a term over all pairs of points. */
enum Criterion {
  MAXPRO("maxpro"),
  UMAXPRO("umaxpro"),
  FOLDED("umaxpro before folding"),
  MAXIMIN("phi32"),
  PERIODIC_MAXIMIN("periodic phi32");

  /** The power of distance in the Morris-Mitchell criterion. */
  static final int DISTANCE_POWER = 32;

  private final String label;

  Criterion(String label) {
    this.label = label;
  }

  /** Returns the name that a design reports. */
  String label() {
    return label;
  }

  /** Returns whether gaps wrap around, so that no part of a column is special. */
  boolean isPeriodic() {
    return this != MAXPRO && this != MAXIMIN;
  }

  /** Returns whether a term is 1 over the product of squared gaps, or else a power of distance. */
  boolean isProduct() {
    return this != MAXIMIN && this != PERIODIC_MAXIMIN;
  }
}
