package org.umaxpro.study.internal.yaml;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.literal.Literals;

/** Gives unquoted text the type that YAML 1.2's core schema does. */
final class Scalars {
  private static final Pattern NULL = Pattern.compile("|~|null|Null|NULL");
  private static final Pattern BOOLEAN = Pattern.compile("true|True|TRUE|false|False|FALSE");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

  private Scalars() {}

  static @Nullable Object valueOf(String plain) {
    if (NULL.matcher(plain).matches()) {
      return null;
    }
    if (BOOLEAN.matcher(plain).matches()) {
      return Boolean.valueOf(plain);
    }
    if (WHOLE.matcher(plain).matches()) {
      return Long.valueOf(plain);
    }
    return Literals.decimal(plain).<Object>map(BigDecimal::doubleValue).orElse(plain);
  }
}
