package org.umaxpro.internal.model;

import java.util.List;
import org.umaxpro.api.Setting;

/** Reads keys that take a list. */
public final class Lists {
  private Lists() {}

  /** Returns a list's items, or a lone value as the only item. */
  public static List<Setting> items(Setting setting) {
    return setting.isList() || setting.isEmpty() ? setting.asList() : List.of(setting);
  }
}
