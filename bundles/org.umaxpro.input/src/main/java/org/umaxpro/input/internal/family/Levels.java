package org.umaxpro.input.internal.family;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.umaxpro.api.Setting;

/** The checks that the discrete families share. */
final class Levels {
  /** The most levels of one factor. */
  static final int LIMIT = 100_000;

  private Levels() {}

  /** Reads the list {@code values}, in which no level may repeat. */
  static <T> List<T> read(Setting parameters, Function<Setting, T> reader) {
    Setting values = parameters.allowOnly("values").get("values");
    List<Setting> items = values.asList();
    if (items.isEmpty() || items.size() > LIMIT) {
      throw values.error("there are " + items.size() + " values; list from 1 to " + LIMIT);
    }
    Set<T> levels = new LinkedHashSet<>();
    for (Setting item : items) {
      if (!levels.add(reader.apply(item))) {
        throw item.error(
            item + " is listed twice; all levels are equally likely, so list each one once");
      }
    }
    return List.copyOf(levels);
  }
}
