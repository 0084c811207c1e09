package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.study.StudyStatus.State;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Questions;

/**
 * One call of a reliability method, served from the study's runs. A method is deterministic, so
 * each call finds its way back to where the last one ended.
 */
final class MethodRun implements Evaluator {
  /** Progress is told whenever the runs have grown by this factor. */
  private static final double GROWTH = 1.1;

  /** How far a method may go when it wants runs that the study lacks. */
  enum Reach {
    LOOK,
    CHOOSE,
    RUN
  }

  /** Where the method ended, with its last word. */
  record Ending(State state, Optional<Reliability> result) {}

  private static final class Suspended extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final State state;

    Suspended(State state) {
      super("the runs cannot be made now", null, false, false);
      this.state = state;
    }
  }

  private final Engine engine;
  private final Questions.Refinement asked;
  private final Reach reach;
  private final Monitor monitor;
  private Optional<Reliability> interim = Optional.empty();
  private int told;

  MethodRun(Engine engine, Questions.Refinement asked, Reach reach, Monitor monitor) {
    this.asked = asked;
    this.engine = engine;
    this.reach = reach;
    this.monitor = monitor;
  }

  Ending estimate() throws IOException {
    try {
      return new Ending(
          State.FINISHED,
          Optional.of(asked.method().estimate(asked.problem(), asked.options(), this, monitor)));
    } catch (Suspended suspended) {
      return new Ending(suspended.state, interim);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  @Override
  public Runs runs() {
    return engine.runs();
  }

  @Override
  public boolean affords(double[][] points, int maxRuns) {
    int added = engine.index().unknown(points).size();
    return added == 0 || (long) engine.ledger().size() + added <= maxRuns;
  }

  @Override
  public Runs evaluate(String role, double[][] points) {
    try {
      if (!engine.index().unknown(points).isEmpty()) {
        if (reach == Reach.LOOK) {
          throw new Suspended(State.INCOMPLETE);
        }
        tellProgress();
        engine.add(role, asked.options().method(), points, interim);
      }
      State state = reach == Reach.RUN ? engine.makeAwaitedRuns() : State.INCOMPLETE;
      Runs runs = engine.runsAt(points);
      // A run that has failed once may still be with the cluster for its retry.
      if (state == State.WAITING || runs.count(Runs.Status.MISSING) > 0) {
        throw new Suspended(state);
      }
      return runs;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void report(Reliability result) {
    interim = Optional.of(result);
  }

  private void tellProgress() {
    if (interim.isEmpty() || interim.get().runs() <= GROWTH * told) {
      return;
    }
    List<String> estimates = new ArrayList<>();
    interim
        .get()
        .failures()
        .forEach(
            failure ->
                describe(failure.name(), failure.probability(), failure.verified(), estimates));
    interim
        .get()
        .percentiles()
        .forEach(
            refined ->
                describe(
                    refined.response() + " at " + Figures.of(refined.percent()) + "%",
                    refined.estimate(),
                    refined.converged(),
                    estimates));
    if (!estimates.isEmpty()) {
      told = interim.get().runs();
      monitor.info("after " + Figures.count(told, "run") + ": " + String.join("; ", estimates));
    }
  }

  /** An interval that no runs support yet would look more certain than the answer will be. */
  private static void describe(
      String name, Estimate estimate, boolean supported, List<String> estimates) {
    if (!Double.isNaN(estimate.value())) {
      String value = Figures.of(estimate.value(), 3);
      estimates.add(
          supported
              ? name
                  + " "
                  + value
                  + " ("
                  + Figures.of(estimate.low(), 3)
                  + " to "
                  + Figures.of(estimate.high(), 3)
                  + ")"
              : name + " about " + value);
    }
  }

  @Override
  public int workers() {
    return engine.workers();
  }

  @Override
  public Optional<UnaryOperator<double[]>> freeModel() {
    return engine.freeModel();
  }
}
