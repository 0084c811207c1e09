package org.umaxpro.model.solver.internal.calculix;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.model.CurveRule;
import org.umaxpro.model.solver.internal.output.Reduction;

/** Warns of the ways in which a response may not be what the user has in mind. */
record Cautions(DeckOutline deck, Monitor monitor) {
  private static final Set<CurveRule> PEAKS =
      Set.of(CurveRule.Whole.MIN, CurveRule.Whole.MAX, CurveRule.Whole.ABSMAX);

  /** Checks a field that was chosen among some steps. */
  void check(Setting response, Query.Field field, Optional<CurveRule> rule, List<Step> candidates) {
    List<Step> steps = field.steps().stream().map(number -> deck.steps().get(number - 1)).toList();
    Step last = steps.get(steps.size() - 1);
    Output output = field.output();
    if (last.procedure().isDynamic()
        && output.quantity() != Quantity.MASS
        && !response.has("over_time")
        && !response.has("time")) {
      warn(
          response,
          "is the value at the last instant of the dynamic step "
              + last.number()
              + "; add over_time: absmax for its peak, or over_time: last if this is meant");
    }
    if (rule.filter(PEAKS::contains).isPresent()) {
      checkPeak(response, steps);
    }
    candidates.stream()
        .filter(step -> output.quantity().isComputedBy(step.procedure()))
        .filter(step -> !field.steps().contains(step.number()))
        .filter(step -> !field.atEnd() || (step.number() > last.number() && !step.writes(output)))
        .findFirst()
        .ifPresent(
            step ->
                warn(
                    response,
                    "comes from step "
                        + field.stepList()
                        + " only, since step "
                        + step.number()
                        + " does not "
                        + (output.form() == Output.Form.NODAL ? "give" : "print")
                        + " it; choose a 'step' if this is meant"));
    if (output.quantity().isExtensive()) {
      checkSum(response, field);
    }
    if (output.form() == Output.Form.NODAL
        && Set.of(Components.STRESS, Components.STRAIN).contains(output.quantity().components)
        && !deck.isExpanded()
        && new Region(deck, output).touches(Mesh.Kind.SHELL, Mesh.Kind.BEAM)) {
      warn(
          response,
          "has no bending stresses or strains of shells and beams, which OUTPUT=2D averages away; write OUTPUT=3D on *NODE FILE and *EL FILE");
    }
  }

  /** Checks a response of any kind for an area under a history. */
  void checkStart(Setting response) {
    if (response
        .find(response.has("curve") ? "reduce" : "over_time")
        .filter(rule -> rule.asText().equalsIgnoreCase("integral"))
        .isPresent()) {
      warn(
          response,
          "leaves out the first increment, as CalculiX prints no state before it; keep that increment small");
    }
  }

  private void checkPeak(Setting response, List<Step> steps) {
    steps.stream()
        .filter(step -> step.clock().every() != 1)
        .findFirst()
        .ifPresent(
            step ->
                warn(
                    response,
                    "may miss its peak, as step "
                        + step.number()
                        + " does not give every increment; see FREQUENCY and TIME POINTS on its cards"));
  }

  private void checkSum(Setting response, Query.Field field) {
    if (deck.restarts()) {
      warn(
          response,
          "is read as CalculiX prints it: if the restart file holds an axisymmetric model, multiply it by 180");
    }
    if (field.output().form() == Output.Form.TOTAL && deck.mesh().repeatsIn(field.output())) {
      warn(
          response,
          "is CalculiX's total, which counts twice what the set lists twice; change TOTALS=ONLY to TOTALS=YES");
    }
    if (field.reduction() == Reduction.SUM && field.component().equals("magnitude")) {
      warn(
          response,
          "adds up the sizes of the nodes' forces, which can far exceed their resultant; for that, sum x, y and z, and combine them under 'derived'");
    }
  }

  private void warn(Setting response, String caution) {
    monitor.warning(
        response.location().map(at -> at + ": ").orElse("") + response.name() + " " + caution);
  }
}
