package org.umaxpro.model.solver.internal.output;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.run.Excerpts;

/** Reads numbers as C and Fortran print them. */
public final class SolverNumbers {
  private static final int LONGEST = 400;

  /** A decimal comma counts only before an exponent, where it cannot part two numbers. */
  private static final Pattern USUAL =
      Pattern.compile(
          "[-+]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:[eEdDqQ][-+]?\\d+)?|\\d,\\d+[eEdD][-+]\\d+)");

  private static final Pattern WITHOUT_E = Pattern.compile("([-+]?\\d*\\.\\d+)([-+]\\d{3})");
  private static final Pattern NOT_FINITE =
      Pattern.compile("[-+]?(nan.*|inf|infinity|1\\.#.*)", Pattern.CASE_INSENSITIVE);

  private SolverNumbers() {}

  /** Reads a finite number, or says why the text is none. */
  public static double parse(String written) throws RunFailedException {
    String text = written.strip().replace('\u2212', '-');
    if (text.endsWith(",") || text.endsWith(";")) {
      text = text.substring(0, text.length() - 1);
    }
    double value = text.length() > LONGEST ? Double.NaN : valueOf(text);
    if (Double.isFinite(value)) {
      return value;
    }
    String quoted = Spelling.quote(Excerpts.start(text));
    if (Double.isInfinite(value) || NOT_FINITE.matcher(text).matches()) {
      throw new RunFailedException(quoted + " is not a finite number");
    }
    if (text.startsWith("***")) {
      throw new RunFailedException(quoted + " is a number that overflowed its Fortran field");
    }
    throw new RunFailedException(
        quoted
            + " is not a number"
            + (text.contains(",")
                ? "; its comma may be a decimal mark or a separator. For decimal points, give the"
                    + " model environment: {LC_ALL: C}"
                : ""));
  }

  /** Returns whether a word is a number, or stands where a program had no finite one. */
  public static boolean looksNumeric(String word) {
    return word.length() <= LONGEST
        && (!Double.isNaN(valueOf(word)) || word.matches("(?i)[-+]?(nan|inf|infinity)"));
  }

  private static double valueOf(String text) {
    if (USUAL.matcher(text).matches()) {
      char[] plain = text.toCharArray();
      for (int i = 0; i < plain.length; i++) {
        plain[i] = plain[i] == ',' ? '.' : Character.isLetter(plain[i]) ? 'e' : plain[i];
      }
      return Double.parseDouble(new String(plain));
    }
    Matcher parts = WITHOUT_E.matcher(text);
    return parts.matches() ? Double.parseDouble(parts.group(1) + "e" + parts.group(2)) : Double.NaN;
  }
}
