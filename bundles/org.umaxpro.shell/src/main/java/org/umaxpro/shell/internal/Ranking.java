package org.umaxpro.shell.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The order of services. */
final class Ranking {
  private Ranking() {}

  /**
   * Declarative Services replaces a volatile field's list at each change, the lowest ranking first.
   */
  static <T> List<T> highestFirst(List<T> injected) {
    List<T> services = new ArrayList<>(injected);
    Collections.reverse(services);
    return List.copyOf(services);
  }
}
