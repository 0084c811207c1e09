package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.report.internal.page.Html;

/** The runs that failed, with their inputs and reasons, and those that are missing. */
final class LostRunsSection {
  static final String ID = "lost-runs";

  private static final int MOST_ROWS = 100;
  private static final int MOST_OPEN_ROWS = 12;
  private static final int MOST_INPUTS = 8;
  private static final int MOST_REASONS = 5;
  private static final int LONGEST_REASON = 600;
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private LostRunsSection() {}

  static Section build(Runs runs, boolean stored) {
    List<Html> content = new ArrayList<>();
    int failed = runs.count(Runs.Status.FAILED);
    int missing = runs.count(Runs.Status.MISSING);
    if (failed > MOST_OPEN_ROWS) {
      content.add(commonReasons(runs));
      String title =
          failed > MOST_ROWS ? "The first " + MOST_ROWS + " of " + failed : "All " + failed;
      content.add(tag("details", tag("summary", title + " failed runs"), failures(runs)));
    } else if (failed > 0) {
      content.add(failures(runs));
    }
    if (missing > 0) {
      String numbers =
          withStatus(runs, Runs.Status.MISSING)
              .limit(MOST_ROWS)
              .mapToObj(run -> Integer.toString(run + 1))
              .collect(Collectors.joining(", "));
      content.add(
          tag(
              "p",
              tag("strong", "No result was given for " + Figures.count(missing, "run") + ": "),
              numbers + (missing > MOST_ROWS ? " and more." : ".")));
    }
    if (stored && !content.isEmpty()) {
      content.add(
          tag("p.caption", "runs.csv in the result folder has every run with all its inputs."));
    }
    return new Section(ID, failed == 0 ? "Missing runs" : "Failed runs", content);
  }

  /** Groups reasons that differ only in their numbers, such as that of the run's folder. */
  private static Html commonReasons(Runs runs) {
    Map<String, IntSummaryStatistics> groups = new LinkedHashMap<>();
    withStatus(runs, Runs.Status.FAILED)
        .forEach(
            run ->
                groups
                    .computeIfAbsent(
                        DIGITS.matcher(reason(runs, run)).replaceAll("0"),
                        kind -> new IntSummaryStatistics())
                    .accept(run));
    List<Html> rows =
        groups.values().stream()
            .sorted(Comparator.comparingLong(group -> -group.getCount()))
            .limit(MOST_REASONS)
            .map(
                group ->
                    tag(
                        "tr",
                        tag("td.number", group.getCount()),
                        tag("td.reason", reason(runs, group.getMin()))))
            .toList();
    String title = groups.size() > MOST_REASONS ? "Most common reasons" : "Reason";
    return Html.table(
        tag("tr", tag("th.number", "Runs"), tag("th", title + ", as the first gave it")), rows);
  }

  private static Html failures(Runs runs) {
    List<Variable> shown = runs.variables().stream().limit(MOST_INPUTS).toList();
    List<Html> rows = new ArrayList<>();
    for (int run : withStatus(runs, Runs.Status.FAILED).limit(MOST_ROWS).toArray()) {
      List<Html> inputs = new ArrayList<>();
      for (int v = 0; v < shown.size(); v++) {
        double value = runs.input(run, v);
        inputs.add(tag("td.number", shown.get(v).label(value).orElse(Figures.of(value))));
      }
      rows.add(tag("tr", tag("td.number", run + 1), inputs, tag("td.reason", reason(runs, run))));
    }
    List<Html> names = shown.stream().map(variable -> tag("th.number", variable.name())).toList();
    return Html.table(tag("tr", tag("th.number", "Run"), names, tag("th", "Reason")), rows);
  }

  private static String reason(Runs runs, int run) {
    String reason = runs.reason(run);
    return reason.length() <= LONGEST_REASON
        ? reason
        : reason.substring(0, reason.offsetByCodePoints(LONGEST_REASON, -1)) + "…";
  }

  private static IntStream withStatus(Runs runs, Runs.Status status) {
    return IntStream.range(0, runs.size()).filter(run -> runs.status(run) == status);
  }
}
