package org.umaxpro.input.internal.family;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.text.Figures;

/** The checks that the discrete families share. */
final class Levels {
  /** The most levels of one factor. */
  static final int LIMIT = 100_000;

  private Levels() {}

  /** Returns the list {@code weights} in the order of the values; by default all are 1. */
  static double[] weights(Setting parameters, int count) {
    Optional<Setting> weights = parameters.find("weights");
    List<Setting> items =
        weights.map(Setting::asList).orElse(Collections.nCopies(count, Setting.of(1)));
    if (items.size() != count) {
      throw weights
          .orElseThrow()
          .error(
              "there are "
                  + Figures.count(items.size(), "weight")
                  + " for "
                  + Figures.count(count, "value")
                  + "; give one each");
    }
    for (Setting item : items) {
      if (item.asFraction() <= 0) {
        throw item.error(
            "the weight " + item + " is not above 0; leave out a level that never occurs");
      }
    }
    return items.stream().mapToDouble(Setting::asFraction).toArray();
  }

  /** Reads the list {@code values}, in which no level may repeat. */
  static <T> List<T> read(Setting parameters, Function<Setting, T> reader) {
    Setting values = parameters.allowOnly("values", "weights").get("values");
    List<Setting> items = values.asList();
    if (items.isEmpty() || items.size() > LIMIT) {
      throw values.error("there are " + items.size() + " values; list from 1 to " + LIMIT);
    }
    Set<T> levels = new LinkedHashSet<>();
    for (Setting item : items) {
      if (!levels.add(reader.apply(item))) {
        throw item.error(
            item + " is listed twice; list each level once, and make one more likely with weights");
      }
    }
    return List.copyOf(levels);
  }
}
