package org.umaxpro.model.solver.internal.template;

import java.util.List;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;

/** Reads the shapes that several keys share. */
public final class Settings {
  private Settings() {}

  /** Returns a list's items, or a lone value as the only item. */
  public static List<Setting> items(Setting setting) {
    return setting.isList() || setting.isEmpty() ? setting.asList() : List.of(setting);
  }

  /** Returns a section's own keys together with those that every external program takes. */
  public static String[] keys(String... own) {
    return Stream.concat(
            Stream.of(own), Stream.of("type", "responses", "files", "timeout", "environment"))
        .toArray(String[]::new);
  }
}
