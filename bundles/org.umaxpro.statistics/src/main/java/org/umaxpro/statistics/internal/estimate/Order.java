package org.umaxpro.statistics.internal.estimate;

/** Sorts indices by value. The JDK would box each index, and a study may have millions. */
public final class Order {
  private static final int BITS = 8;
  private static final int MASK = (1 << BITS) - 1;

  private Order() {}

  /** Returns the indices from the least value to the greatest, by a radix sort. */
  public static int[] of(double[] values) {
    int n = values.length;
    long[] keys = new long[n];
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      // Flipped like this, the bits of doubles sort as unsigned numbers.
      long bits = Double.doubleToRawLongBits(values[i]);
      keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
      order[i] = i;
    }
    long[] movedKeys = new long[n];
    int[] moved = new int[n];
    for (int shift = 0; shift < Long.SIZE; shift += 2 * BITS) {
      distribute(keys, order, shift, movedKeys, moved);
      distribute(movedKeys, moved, shift + BITS, keys, order);
    }
    return order;
  }

  private static void distribute(long[] keys, int[] order, int shift, long[] toKeys, int[] to) {
    int[] next = new int[MASK + 2];
    for (long key : keys) {
      next[((int) (key >>> shift) & MASK) + 1]++;
    }
    for (int digit = 0; digit <= MASK; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int i = 0; i < keys.length; i++) {
      int place = next[(int) (keys[i] >>> shift) & MASK]++;
      toKeys[place] = keys[i];
      to[place] = order[i];
    }
  }
}
