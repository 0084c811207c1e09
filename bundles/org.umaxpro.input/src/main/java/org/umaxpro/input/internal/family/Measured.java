package org.umaxpro.input.internal.family;

import java.util.List;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.text.Figures;

/** Reads a list of measured values. */
final class Measured {
  private static final int FEWEST = 3;
  private static final int MOST = 100_000;

  private Measured() {}

  /** Returns the values in increasing order, so that their order in a file changes nothing. */
  static double[] read(Setting list) {
    List<Setting> items = list.asList();
    if (items.size() < FEWEST || items.size() > MOST) {
      throw list.error(
          "there are " + items.size() + " values; give from " + FEWEST + " to " + MOST);
    }
    double[] values = items.stream().mapToDouble(item -> item.asNumber() + 0.0).sorted().toArray();
    double range = values[values.length - 1] - values[0];
    if (range == 0) {
      throw list.error(
          "every value is "
              + Figures.of(values[0], 15)
              + ", which shows no scatter. A value that does not vary goes under constants");
    }
    if (!(range > 1e-150 && range < 1e150)) {
      throw list.error(ContinuousFamily.BEYOND_DOUBLES);
    }
    return values;
  }
}
