package org.umaxpro.input.internal.family;

import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.text.Figures;

/** The keys of one variable, read with the checks that all continuous families share. */
final class Parameters {
  /** No engineering quantity scatters more, while a percentage without its sign usually does. */
  private static final double LARGEST_BARE_COV = 3;

  private final Setting setting;
  private final String family;

  Parameters(Setting setting, String family) {
    this.setting = setting;
    this.family = family;
  }

  boolean has(String key) {
    return setting.has(key);
  }

  double number(String key) {
    return setting.get(key).asNumber() + 0.0;
  }

  double numberOr(String key, double fallback) {
    return has(key) ? number(key) : fallback;
  }

  double positive(String key) {
    return above(key, 0, "0");
  }

  /** Reads a number that must exceed a bound, which the message calls {@code what}. */
  double above(String key, double bound, String what) {
    double value = number(key);
    if (value <= bound) {
      throw error(key, "must be above " + what + " for the " + family + " distribution");
    }
    return value;
  }

  double between(String key, double least, double greatest) {
    double value = number(key);
    if (value < least || value > greatest) {
      throw error(key, "must be from " + Figures.of(least) + " to " + Figures.of(greatest));
    }
    return value;
  }

  /** Reads {@code max}, which must exceed the min. */
  double max(double min) {
    return above("max", min, "the min of " + Figures.of(min, 15));
  }

  /** Reads the lower bound of a family that starts at 0 unless it is shifted. */
  double location() {
    return numberOr("location", 0);
  }

  /** Reads the mean's distance from {@link #location()}. */
  double meanAboveLocation() {
    double location = location();
    String what = location == 0 ? "0" : "the location of " + Figures.of(location, 15);
    return above("mean", location, what) - location;
  }

  /** Reads the standard deviation from {@code std} or {@code cov}. */
  double std() {
    if (has("std") == has("cov")) {
      throw setting.error(
          has("std")
              ? "both std and cov are given; keep one"
              : "the spread is missing; add std, or cov (the std as a share of the mean)");
    }
    if (has("std") && setting.get("std").toPlain() instanceof String text && text.endsWith("%")) {
      throw setting
          .get("std")
          .error("a std has the variable's unit; for a share of the mean, write cov: " + text);
    }
    double std = has("std") ? number("std") : cov() * Math.abs(number("mean"));
    if (std <= 0) {
      throw error(spreadKey(), "must be above 0. A value that does not vary goes under constants");
    }
    return std;
  }

  /** Returns an error about the spread, as it was written. */
  InvalidInputException spreadError(String rule) {
    return error(spreadKey(), rule);
  }

  /** Returns an error such as "Y.std: the value is '-1', but must be above 0". */
  InvalidInputException error(String key, String rule) {
    Setting value = setting.get(key);
    return value.error("the value is " + value + ", but " + rule);
  }

  private String spreadKey() {
    return has("std") ? "std" : "cov";
  }

  private double cov() {
    Setting written = setting.get("cov");
    double cov = written.asFraction();
    if (cov > LARGEST_BARE_COV && !written.asText().strip().endsWith("%")) {
      String percent = Figures.of(cov, 12);
      String meant = Figures.of(100 * cov, 12);
      throw written.error(
          percent
              + " would be a scatter of "
              + meant
              + "% of the mean. For "
              + percent
              + " percent, write "
              + percent
              + "% or "
              + Figures.of(cov / 100, 12)
              + "; if you do mean it, write "
              + meant
              + "%");
    }
    if (number("mean") == 0) {
      throw written.error("a cov is a share of the mean, which is 0 here; give std instead");
    }
    return cov;
  }
}
