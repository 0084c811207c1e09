package org.umaxpro.internal.strata;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Independent random streams from one seed, so that no result depends on the order of work. */
public final class RandomStreams {
  private RandomStreams() {}

  /** Returns the stream that a seed and a path of keys, such as a column's number, stand for. */
  public static UniformRandomProvider of(long seed, long... path) {
    var mixer = new SplitMix64(seed);
    for (long key : path) {
      mixer = new SplitMix64(mixer.nextLong() + key);
    }
    return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
  }

  /** Maps random bits to the open interval (0, 1). */
  public static double openUnit(long bits) {
    return ((bits >>> 12) + 0.5) * 0x1p-52;
  }
}
