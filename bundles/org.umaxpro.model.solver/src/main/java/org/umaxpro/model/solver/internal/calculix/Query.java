package org.umaxpro.model.solver.internal.calculix;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.umaxpro.internal.model.CurveRule;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.model.solver.internal.output.Reduction;
import org.umaxpro.model.solver.internal.program.Reading;

/** One response of a CalculiX model. */
sealed interface Query extends Reading {
  /**
   * A component of an output, reduced over its set.
   *
   * @param steps the numbers of the steps that give it
   * @param atEnd whether only the last printout of the one step counts
   */
  record Field(
      Output output, String component, Reduction reduction, List<Integer> steps, boolean atEnd) {
    /** Release 1.0 spelt its results thus, after the number of their step. */
    String spelling() {
      Quantity quantity = output.quantity();
      return (output.form() == Output.Form.NODAL ? quantity.word() : quantity.key())
          + " "
          + output.set()
          + " "
          + component
          + " "
          + reduction;
    }

    String words() {
      return output.quantity().word().replace('_', ' ')
          + (component.isEmpty() ? "" : " " + component)
          + " of "
          + (output.set().isEmpty() ? "the model" : output.set())
          + (output.form() == Output.Form.NODAL ? " at the nodes" : "")
          + (output.quantity() == Quantity.SECTION_FORCE
              ? ""
              : ", " + reduction.name().toLowerCase(Locale.ROOT));
    }

    String stepList() {
      return steps.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
  }

  /**
   * A field in the course of time or of another field.
   *
   * @param rule takes a number from it; without one it is a curve
   */
  record History(Field field, Optional<Field> against, Optional<CurveRule> rule) implements Query {
    @Override
    public String canonical() {
      return field.stepList()
          + " "
          + field.spelling()
          + (field.atEnd() ? "" : " " + rule.map(CurveRule::toString).orElse("curve"))
          + against.map(axis -> " against " + axis.spelling()).orElse("");
    }

    @Override
    public String definition() {
      String steps = (field.steps().size() == 1 ? "step " : "steps ") + field.stepList();
      if (field.atEnd()) {
        return field.words() + ", at the end of " + steps;
      }
      return field.words()
          + against.map(axis -> ", against " + axis.words()).orElse("")
          + rule.map(
                  r ->
                      r instanceof CurveRule.At at
                          ? ", at the time " + Figures.of(at.x())
                          : ", " + r + " over time")
              .orElse("")
          + ", in "
          + steps;
    }

    @Override
    public boolean isCurve() {
      return rule.isEmpty();
    }
  }

  /** An eigenfrequency or a buckling factor. */
  record Mode(Step step, int mode) implements Query {
    boolean isBuckling() {
      return step.procedure() == Procedure.BUCKLE;
    }

    @Override
    public String canonical() {
      return step.number() + " mode " + mode;
    }

    @Override
    public String definition() {
      return (isBuckling() ? "buckling factor " : "frequency ")
          + mode
          + " of step "
          + step.number();
    }

    @Override
    public boolean isCurve() {
      return false;
    }
  }
}
