package org.umaxpro.model.formula.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.literal.Spelling;

/** Warns of valid expressions that probably do not say what was meant. */
final class Slips {
  private static final Pattern LABEL = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
  private static final Pattern LONE_E =
      Pattern.compile("(?<![\\p{L}\\p{N}_.])e(?![\\p{L}\\p{N}_]|\\s*+(\\^|\\*\\*))");
  private static final Pattern SPLIT_NUMBER =
      Pattern.compile("(?<![\\p{L}\\p{N}_.])\\d++,\\d++(?!\\.)");

  private Slips() {}

  static void warn(String text, Scope scope, Monitor monitor) {
    String code = LABEL.matcher(text).replaceAll("");
    if (scope.declares("E") && !scope.declares("e") && LONE_E.matcher(code).find()) {
      monitor.warning(
          "in " + Spelling.quote(text) + ", e is 2.718; write E for your own, or exp(1) for that");
    }
    Matcher split = SPLIT_NUMBER.matcher(code);
    // Only where the writer's other commas have a blank after them, as in max(1,35*G, Q).
    if (code.contains(", ") && split.find()) {
      monitor.warning(
          "in "
              + Spelling.quote(text)
              + ", "
              + split.group()
              + " is two arguments; write a decimal point, or a blank after the comma");
    }
  }
}
