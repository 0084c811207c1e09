package org.umaxpro.model.solver.internal.calculix;

import org.umaxpro.model.solver.internal.output.Reduction;

/** One response of a CalculiX model. */
sealed interface Query {
  /** Returns the step that gives it. */
  Step step();

  /** Returns what it asks for in one spelling, for the fingerprint. */
  String canonical();

  /** A component of a table at the end of a step, reduced over the table's set. */
  record Field(Step step, Output output, String component, Reduction reduction) implements Query {
    @Override
    public String canonical() {
      return step.number()
          + " "
          + output.kind().key
          + " "
          + output.set()
          + " "
          + component
          + " "
          + reduction;
    }
  }

  /** An eigenfrequency or a buckling factor. */
  record Mode(Step step, int mode) implements Query {
    @Override
    public String canonical() {
      return step.number() + " mode " + mode;
    }
  }
}
