package org.umaxpro.model.solver.internal.dakota;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.model.solver.internal.output.SolverNumbers;

/**
 * Reads Dakota's results file: a value for each function, in order, each with an optional label.
 */
final class ResultsFile {
  static final long MAX_BYTES = 4L << 20;

  private static final Pattern WORD = Pattern.compile("\\[|[^\\s\\[]+");

  private ResultsFile() {}

  static Map<String, Double> parse(String text, List<String> responses) throws RunFailedException {
    if (text.stripLeading().regionMatches(true, 0, "fail", 0, 4)) {
      throw new RunFailedException("the driver reports a failure: " + Excerpts.start(text));
    }
    Map<String, Double> values = new LinkedHashMap<>();
    boolean labelMayFollow = false;
    // Gradients and Hessians follow in brackets. They were not asked for, and do no harm.
    for (Matcher words = WORD.matcher(text); words.find() && !words.group().equals("["); ) {
      String word = words.group();
      if (labelMayFollow && (responses.contains(word) || !SolverNumbers.looksNumeric(word))) {
        checkLabel(word, values.size(), responses);
        labelMayFollow = false;
      } else if (values.size() == responses.size()) {
        throw new RunFailedException(
            Spelling.quote(Excerpts.start(word))
                + " follows the "
                + Figures.count(responses.size(), "value")
                + " expected; list every function under 'responses'");
      } else {
        values.put(responses.get(values.size()), SolverNumbers.parse(word));
        labelMayFollow = true;
      }
    }
    if (values.size() < responses.size()) {
      throw new RunFailedException(
          "found " + Figures.count(values.size(), "value") + " for the responses " + responses);
    }
    return values;
  }

  /** Dakota ignores labels, but one that names another response shows a mix-up. */
  private static void checkLabel(String label, int position, List<String> responses)
      throws RunFailedException {
    if (responses.contains(label) && responses.indexOf(label) != position - 1) {
      throw new RunFailedException(
          "value "
              + position
              + " is labelled "
              + label
              + ", not "
              + responses.get(position - 1)
              + "; list the responses in the driver's order");
    }
  }
}
