package org.umaxpro.model.solver.internal.template;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.literal.Spelling;

/** A format of C's printf for one number, with the same digits on every JDK and in any locale. */
public final class NumberFormat {
  private static final Pattern SYNTAX =
      Pattern.compile("%([-+ 0]{0,4})(\\d{0,2})(?:\\.(\\d{1,2}))?([diefgsEFG])");

  private final String text;
  private final String flags;
  private final int width;
  private final int precision;
  private final char conversion;

  private NumberFormat(Matcher parts) {
    this.text = parts.group();
    this.flags = parts.group(1);
    this.width = parts.group(2).isEmpty() ? 0 : Integer.parseInt(parts.group(2));
    this.precision = parts.group(3) == null ? 6 : Integer.parseInt(parts.group(3));
    this.conversion = parts.group(4).charAt(0);
  }

  /** Reads a format such as {@code %12.5E}. */
  public static NumberFormat parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(
          Spelling.quote(text) + " is no format; write one as C does: %12.5E, %.3f, %g, %5d, %-8s");
    }
    return new NumberFormat(parts);
  }

  /** Writes the shortest text that reads back exactly, and whole numbers as integers. */
  public static String plain(double value) {
    return isWhole(value, 1e15) ? Long.toString((long) value) : Decimals.exact(value);
  }

  /** Returns whether a number is whole, and smaller in size than a bound. */
  public static boolean isWhole(double value, double bound) {
    return value == Math.rint(value) && Math.abs(value) < bound;
  }

  /**
   * Writes a finite number.
   *
   * @throws RunFailedException if it would lose its fraction, or push later columns out of place
   */
  public String format(double value) throws RunFailedException {
    if (isForIntegers() && value != Math.rint(value)) {
      throw new RunFailedException(
          plain(value) + " is not whole, as " + text + " needs; use round(...) or another format");
    }
    String written = write(value);
    // A width that not even 0 fits, as in %1.5e, is only a habit and stands for no column.
    if (written.length() > width && write(0).length() <= width) {
      throw new RunFailedException(
          written
              + " is wider than the "
              + width
              + " characters of "
              + text
              + "; widen the format");
    }
    return written;
  }

  /** Writes a finite number, taking the width as a minimum. */
  public String write(double value) {
    String sign = value < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
    String digits = digits(Math.abs(value));
    if (flags.contains("0") && !flags.contains("-")) {
      digits = "0".repeat(Math.max(0, width - sign.length() - digits.length())) + digits;
    }
    return pad(sign + (Character.isUpperCase(conversion) ? digits.replace('e', 'E') : digits));
  }

  String pad(String content) {
    String blanks = " ".repeat(Math.max(0, width - content.length()));
    return flags.contains("-") ? content + blanks : blanks + content;
  }

  boolean isForText() {
    return conversion == 's';
  }

  private boolean isForIntegers() {
    return conversion == 'd' || conversion == 'i';
  }

  private String digits(double size) {
    var exact = new BigDecimal(size);
    return switch (conversion) {
      case 'e', 'E' -> scientific(round(exact, precision + 1), precision);
      case 'f', 'F' -> exact.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
      case 'g', 'G' -> general(exact, Math.max(precision, 1));
      case 's' -> plain(size);
      default -> exact.toBigInteger().toString();
    };
  }

  private static String general(BigDecimal exact, int digits) {
    BigDecimal rounded = round(exact, digits).stripTrailingZeros();
    return exponent(rounded) >= -4 && exponent(rounded) < digits
        ? rounded.toPlainString()
        : scientific(rounded, rounded.precision() - 1);
  }

  private static String scientific(BigDecimal rounded, int decimals) {
    int exponent = exponent(rounded);
    return rounded
            .movePointLeft(exponent)
            .setScale(decimals, RoundingMode.UNNECESSARY)
            .toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static BigDecimal round(BigDecimal exact, int digits) {
    return exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }
}
