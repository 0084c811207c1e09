package org.umaxpro.internal.literal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers and durations as people type them, in no locale. */
public final class Literals {
  private static final int LONGEST = 400;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");
  private static final Pattern DURATION_PART =
      Pattern.compile("\\G\\s*(\\d+(?:\\.\\d+)?)\\s*([a-z]+)");

  private Literals() {}

  /**
   * {@return a decimal number, if the text is one}
   *
   * @param text may have the typographic minus that documents carry
   */
  public static Optional<BigDecimal> decimal(String text) {
    String plain = text.strip().replace('\u2212', '-');
    return plain.length() <= LONGEST && DECIMAL.matcher(plain).matches()
        ? Optional.of(new BigDecimal(plain))
        : Optional.empty();
  }

  /**
   * {@return a positive duration, if the text is one}
   *
   * @param text such as {@code 500ms}, {@code 1.5 h} or {@code 1h30m}
   */
  public static Optional<Duration> duration(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    Matcher part = DURATION_PART.matcher(plain);
    double seconds = 0;
    int end = 0;
    while (part.find()) {
      seconds += Double.parseDouble(part.group(1)) * secondsIn(part.group(2));
      end = part.end();
    }
    // The upper bound keeps Duration.toNanos from overflowing.
    return end == plain.length() && seconds >= 1e-3 && seconds <= 1e9
        ? Optional.of(Duration.ofMillis(Math.round(seconds * 1000)))
        : Optional.empty();
  }

  private static double secondsIn(String unit) {
    return switch (unit) {
      case "ms" -> 1e-3;
      case "s", "sec", "second", "seconds" -> 1;
      case "m", "min", "minute", "minutes" -> 60;
      case "h", "hour", "hours" -> 3600;
      case "d", "day", "days" -> 86_400;
      default -> Double.NaN;
    };
  }
}
