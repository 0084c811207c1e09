package org.umaxpro.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;

/** A study's result for a console: a line for each estimate, named by its keys in summary.json. */
final class ResultLines {
  private ResultLines() {}

  static List<String> of(StudyResult result) {
    Runs runs = result.runs();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%s: %d runs, %d failed, %d missing",
            result.name(),
            runs.size(),
            runs.count(Runs.Status.FAILED),
            runs.count(Runs.Status.MISSING)));
    result.summary().ifPresent(summary -> lines.addAll(estimates("", summary.toMap())));
    lines.add("Results are in " + result.folder());
    return lines;
  }

  /** Every note comes along, since an estimate without its caveats can mislead. */
  static List<String> estimates(String path, Map<?, ?> node) {
    List<String> lines = new ArrayList<>();
    if (node.get("low") instanceof Number low && node.get("high") instanceof Number high) {
      String value =
          node.get("value") instanceof Number number && !Double.isNaN(number.doubleValue())
              ? " = " + figure(number)
              : " in";
      lines.add(path + value + " [" + figure(low) + ", " + figure(high) + "]");
    } else {
      node.forEach(
          (key, child) -> {
            if (child instanceof Map<?, ?> branch) {
              lines.addAll(estimates(path.isEmpty() ? key.toString() : path + "/" + key, branch));
            }
          });
    }
    if (node.get("notes") instanceof List<?> notes) {
      notes.forEach(note -> lines.add((path.isEmpty() ? "" : "  " + path + ": ") + note));
    }
    return lines;
  }

  private static String figure(Number number) {
    return Figures.of(number.doubleValue(), 4);
  }
}
