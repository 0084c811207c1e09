package org.umaxpro.cli.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Words how far a study is, from the keys that its summary and its status share. */
public final class RunsText {
  private static final int LISTED = 5;
  private static final int LISTED_INPUTS = 12;

  private RunsText() {}

  /** Returns a line such as "Beam: 30 of 32 runs succeeded, 2 failed (umaxpro, seed 1)". */
  public static String headline(Map<String, Object> overview) {
    long total = count(overview, "total");
    long ok = count(overview, "ok");
    var line = new StringBuilder(Tree.text(overview, "name")).append(": ");
    line.append(
        ok == total
            ? Figures.count(total, "run")
            : ok + " of " + Figures.count(total, "run") + " succeeded");
    for (String status : List.of("failed", "missing")) {
      line.append(count(overview, status) > 0 ? ", " + count(overview, status) + " " + status : "");
    }
    return line.append(" (")
        .append(sampling(Tree.map(overview, "sampling")))
        .append(")\n")
        .toString();
  }

  /** Returns text such as "umaxpro, 8 replicates of 64, seed 1". */
  public static String sampling(Map<String, Object> sampling) {
    List<String> parts = new ArrayList<>();
    boolean drawn = sampling.containsKey("sampler") && !sampling.containsKey("design");
    parts.add(drawn ? Tree.text(sampling, "sampler") : "imported design");
    if (Tree.number(sampling, "replicates") > 1) {
      parts.add(Tree.text(sampling, "replicates") + " replicates of " + Tree.text(sampling, "n"));
    }
    if (drawn && sampling.containsKey("seed")) {
      parts.add("seed " + Tree.text(sampling, "seed"));
    }
    return String.join(", ", parts);
  }

  /** Lists the first failed runs with their inputs and reasons; empty if there are none. */
  public static String failures(Map<String, Object> overview) {
    List<?> failures = Tree.list(overview, "failed_runs");
    var text = new StringBuilder(failures.isEmpty() ? "" : "\nFailed runs:\n");
    for (Object failure : failures.subList(0, Math.min(LISTED, failures.size()))) {
      Map<String, Object> inputs = Tree.map(failure, "inputs");
      String shown =
          inputs.entrySet().stream()
              .limit(LISTED_INPUTS)
              .map(
                  input ->
                      input.getKey()
                          + " = "
                          + (input.getValue() instanceof Double x
                              ? Figures.of(x)
                              : input.getValue()))
              .collect(Collectors.joining(", ", "", inputs.size() > LISTED_INPUTS ? ", ..." : ""));
      text.append("  run ")
          .append(Tree.text(failure, "run"))
          .append(" (")
          .append(shown)
          .append(")\n");
      text.append(Tree.text(failure, "reason").indent(4));
    }
    long more = count(overview, "failed") - LISTED;
    String all = Tree.text(overview, "state").equals("finished") ? "failures.csv" : "journal.jsonl";
    return text.append(more > 0 ? "  and " + more + " more; " + all + " has them all\n" : "")
        .toString();
  }

  /** Lists the first missing runs by number; empty if there are none. */
  public static String missing(Map<String, Object> overview) {
    List<?> missing = Tree.list(overview, "missing_runs");
    long more = count(overview, "missing") - 4 * LISTED;
    return missing.isEmpty()
        ? ""
        : missing.stream()
            .limit(4 * LISTED)
            .map(String::valueOf)
            .collect(
                Collectors.joining(
                    ", ", "\nMissing runs: ", more > 0 ? " and " + more + " more\n" : "\n"));
  }

  public static long count(Map<String, Object> overview, String status) {
    return (long) Tree.number(overview, "runs", status);
  }
}
