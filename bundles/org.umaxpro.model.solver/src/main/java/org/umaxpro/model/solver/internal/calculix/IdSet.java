package org.umaxpro.model.solver.internal.calculix;

import java.util.Arrays;
import java.util.BitSet;
import org.umaxpro.api.InvalidInputException;

/** Numbers of nodes or elements, kept as ranges, since a deck may have thousands of sets. */
final class IdSet {
  private static final int MOST_RANGES = 10_000_000;

  /** The first, last and stride of each range. */
  private int[] ranges = new int[0];

  private int length;

  void add(int id) {
    if (length > 0 && ranges[length - 1] == 1 && ranges[length - 2] == id - 1) {
      ranges[length - 2] = id;
    } else {
      add(id, id, 1);
    }
  }

  /** Ignores what is no range of positive numbers. */
  void add(int first, int last, int stride) {
    if (first < 1 || last < first) {
      return;
    }
    if (length == 3 * MOST_RANGES) {
      throw new InvalidInputException(
          "a set may list " + MOST_RANGES + " scattered numbers; use GENERATE");
    }
    if (length == ranges.length) {
      ranges = Arrays.copyOf(ranges, 2 * length + 3);
    }
    ranges[length++] = first;
    ranges[length++] = last;
    ranges[length++] = stride;
  }

  void addAll(IdSet other) {
    for (int i = 0, end = other.length; i < end; i += 3) {
      add(other.ranges[i], other.ranges[i + 1], other.ranges[i + 2]);
    }
  }

  /** Returns whether a number has been added more than once. */
  boolean repeats() {
    long listed = 0;
    for (int i = 0; i < length; i += 3) {
      listed += (ranges[i + 1] - ranges[i]) / ranges[i + 2] + 1;
    }
    return listed > bits().cardinality();
  }

  BitSet bits() {
    var bits = new BitSet();
    for (int i = 0; i < length; i += 3) {
      for (int id = ranges[i]; id <= ranges[i + 1]; id += ranges[i + 2]) {
        bits.set(id);
      }
    }
    return bits;
  }
}
