package org.umaxpro.study.internal.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;

/**
 * Tests inputs that were chosen elsewhere against the distributions and correlations of a study.
 * The null hypothesis is a simple random sample; a stratified design passes more easily still.
 *
 * @param findings a sentence for each contradiction
 * @param covered whether the runs still reach wherever the study's inputs do, so that a surrogate
 *     of them holds
 */
public record InputCheck(List<String> findings, boolean covered) {
  /** The chance that a true sample is contradicted, shared among all tests after Bonferroni. */
  static final double FALSE_ALARMS = 0.002;

  /** More rows would reveal only differences that are too small to matter, such as rounding. */
  private static final int MOST_ROWS = 10_000;

  private static final int MOST_LISTED = 5;

  /** A contradiction, and whether the runs cover the inputs in spite of it. */
  record Finding(String text, boolean covered) {}

  /** Tests the design runs, whatever became of them. */
  public static InputCheck of(InputModel inputs, Runs runs) {
    Runs design = runs.withRole(Runs.DESIGN);
    return of(inputs, IntStream.range(0, design.size()).mapToObj(design::inputs).toList());
  }

  /** Tests points in physical units. */
  static InputCheck of(InputModel inputs, List<double[]> points) {
    List<double[]> rows = new ArrayList<>(points);
    Collections.shuffle(rows, new Random(1));
    rows = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    List<Variable> variables = inputs.variables();
    List<Finding> found = new ArrayList<>();
    for (int v = 0; v < variables.size() && !rows.isEmpty(); v++) {
      new MarginalCheck(variables.get(v), column(rows, v), FALSE_ALARMS / 2 / variables.size())
          .finding()
          .ifPresent(found::add);
    }
    found.addAll(DependenceCheck.findings(inputs, rows, FALSE_ALARMS / 2));
    return new InputCheck(
        found.stream().map(Finding::text).toList(), found.stream().allMatch(Finding::covered));
  }

  static double[] column(List<double[]> rows, int variable) {
    return rows.stream().mapToDouble(row -> row[variable]).toArray();
  }

  /**
   * Puts the findings in the notes, and keeps the estimates that they spoil from being the answer.
   */
  public Analysis appliedTo(Analysis analysis) {
    return reason()
        .map(covered ? analysis::withUnrepresentativeRuns : analysis::withUncoveredInputs)
        .orElse(analysis);
  }

  /** Says in whole sentences why the runs are no sample of the inputs, if they are not. */
  Optional<String> reason() {
    if (findings.isEmpty()) {
      return Optional.empty();
    }
    int more = findings.size() - MOST_LISTED;
    return Optional.of(
        "The table's inputs contradict the study. "
            + String.join(" ", findings.subList(0, Math.min(findings.size(), MOST_LISTED)))
            + (more > 0 ? " There are " + more + " more such findings." : ""));
  }
}
