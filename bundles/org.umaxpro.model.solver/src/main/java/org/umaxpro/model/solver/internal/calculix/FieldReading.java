package org.umaxpro.model.solver.internal.calculix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.model.solver.internal.output.Reduction;

/**
 * Picks one response's table out of a .dat file. The file is cut into sections by the eigenvalue
 * tables of modal steps. Within a section, the deck tells which tables are mode shapes, and times
 * tell the other steps apart.
 */
final class FieldReading {
  /** The .sta file has six digits, and the .dat file seven. */
  private static final double SAME_TIME = 6e-6;

  private record Table(double time, Reduction.Tally tally) {}

  private final Query.Field query;
  private final ToDoubleFunction<double[]> component;
  private final int section;
  private final int printedPerMode;
  private final int baseStates;
  private final boolean laterStepsPrint;
  private final OptionalDouble endTime;
  private final List<Table> tables = new ArrayList<>();
  private int modeShapesLeft;

  FieldReading(Query.Field query, List<Step> steps, Map<Integer, Double> endTimes) {
    this.query = query;
    Output output = query.output();
    this.component = Components.named(query.component(), output.kind());
    int number = query.step().number();
    List<Step> modalBefore = steps.subList(0, number).stream().filter(Step::isModal).toList();
    this.section = modalBefore.size();
    this.printedPerMode = section == 0 ? 0 : modalBefore.get(section - 1).timesPrinted(output);
    List<Step> after = steps.subList(number, steps.size());
    // A *BUCKLE step prints its static state before its eigenvalue table.
    this.baseStates =
        after.stream()
            .filter(Step::isModal)
            .findFirst()
            .filter(step -> step.procedure().equals(Step.BUCKLE))
            .map(step -> step.timesPrinted(output))
            .orElse(0);
    this.laterStepsPrint =
        after.stream()
            .takeWhile(step -> !step.isModal())
            .anyMatch(step -> step.timesPrinted(output) > 0);
    Double end = endTimes.get(number);
    this.endTime = end == null ? OptionalDouble.empty() : OptionalDouble.of(end);
  }

  void startMode() {
    modeShapesLeft = printedPerMode;
  }

  /** Returns whether this wants the rows of a table that starts now. */
  boolean startTable(int inSection, Output output, double time) {
    if (inSection != section || !output.equals(query.output())) {
      return false;
    }
    if (modeShapesLeft > 0) {
      modeShapesLeft--;
      return false;
    }
    if (laterStepsPrint && !isAtEnd(time)) {
      // Keeps the count right for the base states, which are dropped from the end.
      tables.add(new Table(Double.NaN, new Reduction.Tally()));
      trim();
      return false;
    }
    tables.add(new Table(time, new Reduction.Tally()));
    trim();
    return true;
  }

  void startSection() {
    modeShapesLeft = 0;
  }

  void row(double[] values) {
    tables.get(tables.size() - 1).tally().add(component.applyAsDouble(values));
  }

  double result() throws RunFailedException {
    List<Table> states =
        tables.subList(0, Math.max(0, tables.size() - baseStates)).stream()
            .filter(table -> !Double.isNaN(table.time()))
            .toList();
    int step = query.step().number();
    if (states.isEmpty() || states.get(states.size() - 1).tally().isEmpty()) {
      throw new RunFailedException(
          "CalculiX printed nothing for the set "
              + query.output().set()
              + " at the end of step "
              + step
              + "; check that the set is not empty, and that the step has"
              + query.output().cards().replace("\n    ", " / ").substring(2));
    }
    if (laterStepsPrint && states.size() > query.step().timesPrinted(query.output())) {
      throw new RunFailedException(
          "several increments print at the time that ends step "
              + step
              + "; give the steps times of like size, or print this set in one step only");
    }
    return states.get(states.size() - 1).tally().get(query.reduction());
  }

  private boolean isAtEnd(double time) {
    return endTime.isPresent()
        && Math.abs(time - endTime.getAsDouble()) <= SAME_TIME * Math.abs(time);
  }

  /** Forgets a table once enough others have followed it, unless it may be the answer. */
  private void trim() {
    int old = tables.size() - baseStates - 2;
    if (old >= 0 && (!laterStepsPrint || Double.isNaN(tables.get(old).time()) || old > 1000)) {
      tables.remove(old);
    }
  }
}
