package org.umaxpro.shell.internal;

import java.util.Optional;
import org.umaxpro.api.Setting;

/** The value of a command's option. Gogo passes an empty text for one that was left out. */
final class Option {
  private Option() {}

  static Optional<Setting> of(String name, String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(required(name, text));
  }

  static Setting required(String name, String text) {
    return Setting.of(text).named(name);
  }

  static Optional<Long> seed(String text) {
    return of("--seed", text).map(seed -> seed.asLong(Long.MIN_VALUE, Long.MAX_VALUE));
  }
}
