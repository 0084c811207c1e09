package org.umaxpro.internal.vector;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Inputs as a key: equal to others if their bits are. */
@SuppressWarnings("ArrayRecordComponent") // Compared by its contents, which nobody changes.
public record Point(double[] values) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && Arrays.equals(values, point.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
