package org.umaxpro.launcher;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces a failure to the one line that names its cause. */
final class Causes {
  private static final String CAUSED_BY = "Caused by: ";

  private Causes() {}

  static String of(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = root.getMessage();
    // A message without a space is a bare file or class name, which needs its exception's name.
    return message == null || !message.contains(" ") ? root.toString() : message;
  }

  static String ofStackTrace(String stackTrace) {
    int lastCause = stackTrace.lastIndexOf(CAUSED_BY);
    String root = lastCause < 0 ? stackTrace : stackTrace.substring(lastCause + CAUSED_BY.length());
    return root.lines().findFirst().orElse("");
  }

  /** Puts the requirement that Felix names last, the one at the root, into words. */
  static String ofUnresolved(String message) {
    int start = message.lastIndexOf("missing requirement");
    if (start < 0) {
      return message;
    }
    int end = message.indexOf("Unresolved requirements", start);
    String requirement = message.substring(start, end < 0 ? message.length() : end);
    Matcher name =
        Pattern.compile("\\((osgi\\.wiring\\.(?:package|bundle|host)|osgi\\.ee)=([^)]+)\\)")
            .matcher(requirement);
    if (!name.find()) {
      return requirement.strip();
    }
    Matcher version = Pattern.compile("\\(version>?=([^)]+)\\)").matcher(requirement);
    String wanted = name.group(2) + (version.find() ? " " + version.group(1) : "");
    return switch (name.group(1)) {
      case "osgi.ee" -> "it needs " + wanted + ", and this is Java " + Runtime.version().feature();
      case "osgi.wiring.package" ->
          "it needs the package " + wanted + ", which no installed bundle exports";
      default -> "it needs the bundle " + wanted + ", which is not installed";
    };
  }
}
