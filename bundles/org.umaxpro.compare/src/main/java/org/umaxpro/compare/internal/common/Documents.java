package org.umaxpro.compare.internal.common;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.umaxpro.internal.tree.Tree;

/** The start that both JSON documents share. */
public final class Documents {
  private static final int FORMAT = 1;

  private Documents() {}

  /** Returns the format and the version, followed by alternating keys and values. */
  public static Map<String, Object> of(Object... keysAndValues) {

    Map<String, Object> document = Tree.of("format", FORMAT, "version", version());
    document.putAll(Tree.of(keysAndValues));
    return Collections.unmodifiableMap(document);
  }

  /** Returns the release. */
  public static String version() {
    return Objects.requireNonNullElse(
        Documents.class.getPackage().getImplementationVersion(), "unknown");
  }

  /** Returns a choice as users write it. */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
