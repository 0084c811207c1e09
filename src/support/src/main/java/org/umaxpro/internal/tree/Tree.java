package org.umaxpro.internal.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds and reads the nested maps in which summaries cross the API. */
public final class Tree {
  private Tree() {}

  /** Returns a modifiable map of alternating keys and values, in their order. */
  public static Map<String, Object> of(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  /** Follows keys down from a node; null if one is absent. */
  public static @Nullable Object at(@Nullable Object node, String... keys) {
    Object found = node;
    for (String key : keys) {
      found = found instanceof Map<?, ?> map ? map.get(key) : null;
    }
    return found;
  }

  /** Returns the map at the keys; empty if there is none. */
  @SuppressWarnings("unchecked") // Keys are strings in all JSON-like data.
  public static Map<String, Object> map(@Nullable Object node, String... keys) {
    return at(node, keys) instanceof Map<?, ?> map ? (Map<String, Object>) map : Map.of();
  }

  /** Returns the list at the keys; empty if there is none. */
  public static List<?> list(@Nullable Object node, String... keys) {
    return at(node, keys) instanceof List<?> list ? list : List.of();
  }

  /** Returns the number at the keys; NaN if there is none. */
  public static double number(@Nullable Object node, String... keys) {
    return at(node, keys) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Returns the value at the keys as text; empty if there is none. */
  public static String text(@Nullable Object node, String... keys) {
    return Objects.toString(at(node, keys), "");
  }
}
