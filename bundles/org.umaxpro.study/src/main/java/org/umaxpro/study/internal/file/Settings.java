package org.umaxpro.study.internal.file;

import java.util.LinkedHashMap;
import java.util.Map;
import org.umaxpro.api.Setting;

/** Changes settings without losing their place in the file. */
final class Settings {
  private Settings() {}

  /** Returns other content under a setting's name and place. */
  static Setting like(Setting original, Object content) {
    Setting named = Setting.of(content).named(original.name());
    return original.location().map(named::at).orElse(named);
  }

  static Setting with(Setting mapping, String key, Setting value) {
    Map<String, Setting> entries = new LinkedHashMap<>(mapping.asMap());
    entries.put(key, value);
    return like(mapping, entries);
  }
}
