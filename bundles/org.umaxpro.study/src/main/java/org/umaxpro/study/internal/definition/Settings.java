package org.umaxpro.study.internal.definition;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.umaxpro.api.Setting;

/** Changes and reads settings without losing their place in the file. */
public final class Settings {
  private Settings() {}

  /** Returns other content under a setting's name and place. */
  public static Setting like(Setting original, Object content) {
    Setting named = Setting.of(content).named(original.name());
    return original.location().map(named::at).orElse(named);
  }

  /** Resolves a path that may have been written on Windows. */
  public static Path path(Path base, Setting relativePath) {
    try {
      return base.resolve(relativePath.asText().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw relativePath.error(relativePath + " is not a path: " + e.getReason());
    }
  }
}
