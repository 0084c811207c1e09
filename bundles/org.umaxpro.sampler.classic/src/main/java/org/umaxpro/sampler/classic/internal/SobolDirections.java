package org.umaxpro.sampler.classic.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Joe and Kuo's direction numbers. The build copies their table from Commons Math, so that a host
 * needs no more than Commons RNG.
 */
final class SobolDirections {
  static final int MAX_DIMENSION = 1000;

  /** Enough digits for more points than a request can ask for. */
  static final int BITS = 30;

  private static final String TABLE = "/assets/org/apache/commons/math3/random/new-joe-kuo-6.1000";

  /** After a header, each line has a dimension, a degree, a polynomial and the initial numbers. */
  private static final List<String> LINES = readTable();

  private SobolDirections() {}

  /** Returns the direction numbers of a column, counted from 0. */
  static int[] of(int column) {
    int[] directions = new int[BITS];
    if (column == 0) {
      Arrays.setAll(directions, k -> 1 << (BITS - 1 - k));
      return directions;
    }
    int[] fields =
        Arrays.stream(LINES.get(column).trim().split("\\s+")).mapToInt(Integer::parseInt).toArray();
    int degree = fields[1];
    int polynomial = fields[2];
    for (int k = 0; k < degree; k++) {
      directions[k] = fields[3 + k] << (BITS - 1 - k);
    }
    for (int k = degree; k < BITS; k++) {
      directions[k] = directions[k - degree] ^ (directions[k - degree] >>> degree);
      for (int lag = 1; lag < degree; lag++) {
        directions[k] ^= ((polynomial >>> (degree - 1 - lag)) & 1) * directions[k - lag];
      }
    }
    return directions;
  }

  /** Returns the binary digits of a point before scrambling, in the usual Gray-code order. */
  static int digits(int[] directions, int index) {
    int digits = 0;
    for (int gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
      digits ^= directions[Integer.numberOfTrailingZeros(gray)];
    }
    return digits;
  }

  private static List<String> readTable() {
    try (InputStream table = SobolDirections.class.getResourceAsStream(TABLE)) {
      return new String(Objects.requireNonNull(table, TABLE).readAllBytes(), UTF_8)
          .lines()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
