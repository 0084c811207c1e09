package org.umaxpro.sampler.classic.internal;

import org.apache.commons.rng.core.source64.SplitMix64;

/** A stream of random bits that can be read at any position. */
final class RandomAccessBits {
  /** What SplitMix64 adds to its state at each step. */
  private static final long STEP = 0x9e3779b97f4a7c15L;

  private RandomAccessBits() {}

  static long at(long key, long position) {
    return new SplitMix64(key + position * STEP).nextLong();
  }
}
