package org.umaxpro.model.solver.internal.calculix;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.model.solver.internal.output.SolverNumbers;

/** Reads the numbers of a line of results, whose fields may touch or have decimal commas. */
final class DatRows {
  /** An exponent's third digit is the next field's first if a decimal mark follows it. */
  private static final Pattern REAL =
      Pattern.compile("\\s*+([-+]?\\d[.,]\\d++(?:[ED][-+]\\d{2,3}|[-+]\\d{3})(?![.,]))");

  private static final Pattern LABELS = Pattern.compile("(?:\\s*+\\d++(?![.,])){0,2}");

  private DatRows() {}

  /** Returns the numbers of a row's node, or of its element and integration point. */
  static String labels(String line) {
    Matcher matcher = LABELS.matcher(line);
    return matcher.lookingAt() ? matcher.group() : "";
  }

  /** Returns the first {@code count} reals after the node or element numbers. */
  static double[] reals(String line, int count) throws RunFailedException {
    Matcher matcher = LABELS.matcher(line);
    int position = matcher.lookingAt() ? matcher.end() : 0;
    matcher.usePattern(REAL);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      if (!matcher.region(position, line.length()).lookingAt()) {
        boolean undefined = line.matches("(?i).*(nan|inf).*");
        throw new RunFailedException(
            (undefined
                    ? "CalculiX printed results that are not finite: "
                    : "a line of results is cut short or garbled: ")
                + Excerpts.start(line));
      }
      values[i] = SolverNumbers.parse(matcher.group(1).replace(',', '.'));
      position = matcher.end();
    }
    return values;
  }
}
