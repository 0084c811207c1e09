package org.umaxpro.study.internal.folder;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;

/** The state of every run: the design, with the journal applied. Not thread-safe. */
public final class Ledger {
  private final List<Variable> variables;
  private final List<String> responses;
  private final Plan plan;
  private final double[] inputs;
  private final @Nullable Outcome[] outcomes;
  private final int[] failures;

  /** Failures that count against the allowed retries. */
  private final int[] recentFailures;

  private int successes;

  public Ledger(InputModel model, List<String> responses, Plan plan) {
    this.variables = model.variables();
    this.responses = responses;
    this.plan = plan;
    int d = variables.size();
    this.inputs = new double[plan.size() * d];
    for (int run = 0; run < plan.size(); run++) {
      System.arraycopy(model.toPhysical(plan.points().point(run)), 0, inputs, run * d, d);
    }
    this.outcomes = new Outcome[plan.size()];
    this.failures = new int[plan.size()];
    this.recentFailures = new int[plan.size()];
  }

  public Plan plan() {
    return plan;
  }

  public int size() {
    return plan.size();
  }

  public List<Variable> variables() {
    return variables;
  }

  public List<String> responses() {
    return responses;
  }

  public double[] inputs(int run) {
    return Arrays.copyOfRange(inputs, run * variables.size(), (run + 1) * variables.size());
  }

  /** Replaces the design's inputs by those that the run was really made with. */
  public void setInputs(int run, double[] actual) {
    System.arraycopy(actual, 0, inputs, run * variables.size(), variables.size());
  }

  /** Applies an attempt. A success is final. */
  public void apply(int run, Outcome outcome) {
    if (hasSucceeded(run)) {
      return;
    }
    outcomes[run] = outcome;
    if (outcome.succeeded()) {
      successes++;
    } else {
      failures[run]++;
      recentFailures[run]++;
    }
  }

  /** Makes every failed run one that is still to be made. */
  public void reopenFailures() {
    for (int run = 0; run < size(); run++) {
      if (!hasSucceeded(run)) {
        outcomes[run] = null;
        recentFailures[run] = 0;
      }
    }
  }

  @Nullable Outcome outcome(int run) {
    return outcomes[run];
  }

  public int successes() {
    return successes;
  }

  public boolean hasSucceeded(int run) {
    Outcome outcome = outcomes[run];
    return outcome != null && outcome.succeeded();
  }

  public boolean hasFailed(int run) {
    return outcomes[run] != null && !hasSucceeded(run);
  }

  /** Returns whether a run needs no further attempt. */
  public boolean isSettled(int run, int retries) {
    return hasSucceeded(run) || recentFailures[run] > retries;
  }

  /** Returns the runs that need an attempt. */
  public int[] unsettled(int retries) {
    return IntStream.range(0, size()).filter(run -> !isSettled(run, retries)).toArray();
  }

  public int nextAttempt(int run) {
    return failures[run] + 1;
  }

  public Runs toRuns() {
    Runs.Builder runs = Runs.builder(variables, responses);
    for (int run = 0; run < size(); run++) {
      Outcome outcome = outcomes[run];
      if (outcome == null) {
        runs.addMissing(plan.replicate(run), inputs(run));
      } else if (outcome.succeeded()) {
        runs.add(plan.replicate(run), inputs(run), outcome.responses());
      } else {
        runs.addFailed(plan.replicate(run), inputs(run), outcome.reason());
      }
    }
    return runs.build();
  }
}
