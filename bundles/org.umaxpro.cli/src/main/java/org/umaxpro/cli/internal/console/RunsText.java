package org.umaxpro.cli.internal.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.SamplingPlan;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudyStatus;
import org.umaxpro.internal.text.Figures;

/** Words how far a study is. */
public final class RunsText {
  private static final int LISTED = 5;
  private static final int LISTED_INPUTS = 12;

  private RunsText() {}

  /** Returns a line such as "Beam: 30 of 32 runs succeeded, 2 failed (umaxpro, seed 1)". */
  public static String headline(StudyStatus status) {
    Runs runs = status.runs();
    int ok = runs.count(Runs.Status.OK);
    String all = Figures.count(runs.size(), "run");
    var line = new StringBuilder(status.name()).append(": ");
    line.append(
        runs.size() == 0
            ? "no stored runs"
            : ok == runs.size() ? all : ok + " of " + all + " succeeded");
    for (Runs.Status lost : List.of(Runs.Status.FAILED, Runs.Status.MISSING)) {
      int count = runs.count(lost);
      line.append(count > 0 ? ", " + count + " " + lost.name().toLowerCase(Locale.ROOT) : "");
    }
    List<String> origins = new ArrayList<>();
    status.sampling().map(RunsText::sampling).ifPresent(origins::add);
    IntStream.range(0, runs.size())
        .mapToObj(runs::role)
        .filter(role -> !role.equals(Runs.DESIGN))
        .collect(Collectors.groupingBy(role -> role, LinkedHashMap::new, Collectors.counting()))
        .forEach((role, count) -> origins.add(count == runs.size() ? role : count + " " + role));
    return line + (origins.isEmpty() ? "" : " (" + String.join("; ", origins) + ")") + "\n";
  }

  /** Returns that line, or one on the calls of a free model, which leave no runs. */
  public static String headline(StudyResult result) {
    return result
        .summary()
        .flatMap(Summary::reliability)
        .filter(found -> result.runs().size() == 0)
        .map(
            found ->
                result.name()
                    + ": "
                    + Figures.count(found.runs(), "model call")
                    + " ("
                    + found.method()
                    + ")\n")
        .orElseGet(() -> headline(result.status()));
  }

  /** Returns text such as "umaxpro, 8 replicates of 64, seed 1". */
  public static String sampling(SamplingPlan plan) {
    List<String> parts = new ArrayList<>(List.of(plan.sampler().orElse("imported design")));
    if (plan.replicates() > 1) {
      parts.add(plan.replicates() + " replicates of " + plan.size());
    }
    plan.seed().ifPresent(seed -> parts.add("seed " + seed));
    return String.join(", ", parts);
  }

  /** Says how to go on, if runs are wanted elsewhere or a reliability method wants more. */
  public static Optional<String> nextStep(StudyStatus status, Path folder) {
    if (status.state() != StudyStatus.State.INCOMPLETE) {
      return Optional.empty();
    }
    if (status.runsElsewhere()) {
      return Optional.of("More runs are wanted: 'umaxpro next " + folder + "' lists them.");
    }
    return status.runs().count(Runs.Status.MISSING) == 0
        ? Optional.of(
            "The reliability method wants more runs: 'umaxpro run' on the study makes them.")
        : Optional.empty();
  }

  /** Lists the first failed runs with their inputs and reasons; empty if there are none. */
  public static String failures(StudyStatus status) {
    Runs runs = status.runs();
    int failed = runs.count(Runs.Status.FAILED);
    var text = new StringBuilder(failed == 0 ? "" : "\nFailed runs:\n");
    with(Runs.Status.FAILED, runs)
        .limit(LISTED)
        .forEach(
            run ->
                text.append("  run " + (run + 1) + " (" + inputs(runs, run) + ")\n")
                    .append(runs.reason(run).indent(4)));
    String all = status.state() == StudyStatus.State.FINISHED ? "failures.csv" : "journal.jsonl";
    return text
        + (failed > LISTED
            ? "  and " + (failed - LISTED) + " more; " + all + " has them all\n"
            : "");
  }

  /** Lists the first missing runs by number; empty if there are none. */
  public static String missing(StudyStatus status) {
    int missing = status.runs().count(Runs.Status.MISSING);
    int more = missing - 4 * LISTED;
    return missing == 0
        ? ""
        : with(Runs.Status.MISSING, status.runs())
            .limit(4 * LISTED)
            .mapToObj(run -> Integer.toString(run + 1))
            .collect(
                Collectors.joining(
                    ", ", "\nMissing runs: ", more > 0 ? " and " + more + " more\n" : "\n"));
  }

  private static String inputs(Runs runs, int run) {
    List<Variable> variables = runs.variables();
    return IntStream.range(0, Math.min(variables.size(), LISTED_INPUTS))
        .mapToObj(
            v ->
                variables.get(v).name()
                    + " = "
                    + variables
                        .get(v)
                        .label(runs.input(run, v))
                        .orElse(Figures.of(runs.input(run, v))))
        .collect(Collectors.joining(", ", "", variables.size() > LISTED_INPUTS ? ", ..." : ""));
  }

  private static IntStream with(Runs.Status status, Runs runs) {
    return IntStream.range(0, runs.size()).filter(run -> runs.status(run) == status);
  }
}
