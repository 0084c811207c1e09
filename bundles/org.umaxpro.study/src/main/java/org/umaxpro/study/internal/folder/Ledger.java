package org.umaxpro.study.internal.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.Run;
import org.umaxpro.study.internal.definition.Derived;

/** The state of every run: why it was chosen, its inputs, and how it ended. Not thread-safe. */
public final class Ledger {
  private final InputModel model;
  private final List<String> responses;
  private final List<@Nullable Entry> entries = new ArrayList<>();
  private final List<Milestone> milestones = new ArrayList<>();
  private final double[] unknown;
  private Plan plan = Plan.NONE;
  private int successes;

  private static final class Entry {
    final String role;
    final int replicate;
    double[] inputs;

    /** The method that the study named when the run was chosen; empty if no method chose it. */
    String method = "";

    /** The responses that are known, with NaN for the others; null before any answer. */
    double @Nullable [] values;

    boolean succeeded;
    @Nullable String failure;
    int attempts;
    int answeringAttempt;

    /** Failures that count against the allowed retries. */
    int recentFailures;

    Entry(String role, int replicate, double[] inputs) {
      this.role = role;
      this.replicate = replicate;
      this.inputs = inputs;
    }
  }

  public Ledger(InputModel model, List<String> responses, Plan plan) {
    this.model = model;
    this.responses = responses;
    this.unknown = DoubleStream.generate(() -> Double.NaN).limit(responses.size()).toArray();
    grow(plan);
  }

  /** Adds the runs that a plan has beyond the present one. */
  public void grow(Plan grown) {
    for (int row = plan.size(); row < grown.size(); row++) {
      double[] inputs = model.toPhysical(grown.points().point(row));
      put(grown.run(row), new Entry(grown.role(), grown.replicate(row), inputs));
    }
    plan = grown;
  }

  /** Enters a run that is no part of the design. */
  void place(int run, String role, String method, double[] inputs) {
    put(run, new Entry(role, 0, inputs.clone()));
    entry(run).method = method;
  }

  /** Returns whether a method chose a run, and no attempt at it has ended. */
  boolean isOnlyChosen(int run) {
    return has(run) && !method(run).isEmpty() && entry(run).attempts == 0;
  }

  /** Forgets the runs that are only chosen, from a run on. */
  void takeBack(int from) {
    IntStream.range(from, size()).filter(this::isOnlyChosen).forEach(run -> entries.set(run, null));
    while (size() > from && !has(size() - 1)) {
      entries.remove(size() - 1);
    }
  }

  private void put(int run, Entry entry) {
    while (entries.size() <= run) {
      entries.add(null);
    }
    entries.set(run, entry);
  }

  /** Returns whether a run is known, which while a folder is being read it may not be yet. */
  boolean has(int run) {
    return run < size() && entries.get(run) != null;
  }

  private Entry entry(int run) {
    return Objects.requireNonNull(entries.get(run));
  }

  void pass(List<Milestone> reached) {
    milestones.addAll(reached);
  }

  public List<Milestone> milestones() {
    return List.copyOf(milestones);
  }

  public Plan plan() {
    return plan;
  }

  public int size() {
    return entries.size();
  }

  public List<Variable> variables() {
    return model.variables();
  }

  public List<String> responses() {
    return responses;
  }

  public String role(int run) {
    return entry(run).role;
  }

  /** Returns the method that the study named when it chose a run; empty if no method chose it. */
  public String method(int run) {
    return entry(run).method;
  }

  public int replicate(int run) {
    return entry(run).replicate;
  }

  public double[] inputs(int run) {
    return entry(run).inputs.clone();
  }

  /** Replaces the planned inputs by those that the run was really made with. */
  public void setInputs(int run, double[] actual) {
    entry(run).inputs = actual.clone();
  }

  /** Applies a run's next attempt. */
  public void apply(int run, Outcome outcome) {
    apply(run, nextAttempt(run), outcome);
  }

  /**
   * Applies an attempt. Its values add to those known, or replace them; a failure replaces none.
   */
  void apply(int run, int attempt, Outcome outcome) {
    Entry entry = entry(run);
    entry.attempts = Math.max(entry.attempts, attempt);
    if (outcome.succeeded()) {
      double[] values = outcome.responses().clone();
      double[] known = entry.values;
      boolean whole = true;
      for (int r = 0; r < values.length; r++) {
        values[r] = Double.isNaN(values[r]) && known != null ? known[r] : values[r];
        whole &= !Double.isNaN(values[r]);
      }
      entry.values = values;
      entry.answeringAttempt = attempt;
      entry.failure = null;
      entry.recentFailures = 0;
      setSucceeded(entry, whole);
    } else if (!entry.succeeded) {
      entry.failure = outcome.reason();
      entry.recentFailures++;
    }
  }

  private void setSucceeded(Entry entry, boolean succeeded) {
    successes += Boolean.compare(succeeded, entry.succeeded);
    entry.succeeded = succeeded;
  }

  /** Says that a run's answer lacks something that the ledger does not hold, such as a curve. */
  void markIncomplete(int run) {
    setSucceeded(entry(run), false);
  }

  /** Forgets a run's answer, which was given in error. */
  void withdraw(int run) {
    markIncomplete(run);
    entry(run).values = null;
  }

  /** Makes every failed run one that is still to be made. */
  void reopenFailures() {
    for (Entry entry : entries) {
      if (entry != null) {
        entry.failure = null;
        entry.recentFailures = 0;
      }
    }
  }

  public int successes() {
    return successes;
  }

  /** Returns whether any run has given any response. */
  public boolean hasAnswers() {
    return IntStream.range(0, size()).anyMatch(run -> answeringAttempt(run) > 0);
  }

  public boolean hasSucceeded(int run) {
    return entry(run).succeeded;
  }

  public boolean hasFailed(int run) {
    return entry(run).failure != null;
  }

  /** Returns the attempt that gave the run's responses, or some of them; 0 if none has. */
  public int answeringAttempt(int run) {
    return entry(run).values == null ? 0 : entry(run).answeringAttempt;
  }

  /** Returns a run's responses, with NaN for those that are not known. */
  public double[] values(int run) {
    double[] values = entry(run).values;
    return (values != null ? values : unknown).clone();
  }

  /** Returns why a run failed; empty if it did not. */
  public String reason(int run) {
    return Objects.requireNonNullElse(entry(run).failure, "");
  }

  /** Returns whether a run needs no further attempt. */
  public boolean isSettled(int run, int retries) {
    Entry entry = entry(run);
    return entry.succeeded || entry.recentFailures > retries;
  }

  /** Returns the runs that need an attempt. */
  public int[] unsettled(int retries) {
    return IntStream.range(0, size()).filter(run -> !isSettled(run, retries)).toArray();
  }

  public int nextAttempt(int run) {
    return entry(run).attempts + 1;
  }

  /** Returns an attempt as models and executors know it. */
  public Run attempt(int run, int attempt) {
    return Run.of(run + 1, attempt, InputPoint.of(variables(), entry(run).inputs));
  }

  /** Returns some runs, with the quantities that derive from them. */
  public Runs toRuns(IntStream chosen, Derived derived) {
    Runs.Builder runs = Runs.builder(variables(), derived.allNames());
    chosen.forEach(
        run -> {
          Entry entry = entry(run);
          runs.role(entry.role);
          if (entry.values != null) {
            double[] all = derived.appendTo(entry.inputs, entry.values);
            String reason = entry.succeeded ? undefined(all, derived) : reason(run);
            if (entry.succeeded && reason.isEmpty()) {
              runs.add(entry.replicate, entry.inputs, all);
            } else {
              runs.addPartial(entry.replicate, entry.inputs, all, reason);
            }
          } else if (entry.failure != null) {
            runs.addFailed(entry.replicate, entry.inputs, entry.failure);
          } else {
            runs.addMissing(entry.replicate, entry.inputs);
          }
        });
    return runs.build();
  }

  /**
   * Names a derived quantity that has no value, such as the root of a negative margin; or is empty.
   */
  private String undefined(double[] all, Derived derived) {
    for (int r = responses.size(); r < all.length; r++) {
      if (!Double.isFinite(all[r])) {
        return "the derived quantity " + derived.allNames().get(r) + " is " + all[r];
      }
    }
    return "";
  }

  public Runs toRuns(Derived derived) {
    return toRuns(IntStream.range(0, size()), derived);
  }
}
