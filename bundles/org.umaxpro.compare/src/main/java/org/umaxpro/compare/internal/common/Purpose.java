package org.umaxpro.compare.internal.common;

import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.internal.strata.RandomStreams;

/** The uses of random numbers besides the designs, each with streams of its own. */
public enum Purpose {
  COLUMNS,
  TRUTH,
  TEST_POINTS,
  SIGNS;

  /** Keeps these streams apart from those that samplers derive from the same seed. */
  private static final long SALT = 0x636f6d70617265L;

  /** Returns one of this purpose's streams. */
  public UniformRandomProvider of(long seed, int index) {
    return RandomStreams.of(seed, SALT, name().hashCode(), index);
  }
}
