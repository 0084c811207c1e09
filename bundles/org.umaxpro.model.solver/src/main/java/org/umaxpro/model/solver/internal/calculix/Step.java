package org.umaxpro.model.solver.internal.calculix;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * One *STEP of a deck.
 *
 * @param number from 1
 * @param procedure its keyword, such as STATIC; empty if it is none that matters here
 * @param outputs what it prints, its own or inherited; twice if it prints a table twice
 * @param modes the most modes that it computes
 */
record Step(int number, String procedure, List<Output> outputs, int modes) {
  static final String FREQUENCY = "FREQUENCY";
  static final String BUCKLE = "BUCKLE";

  /** Procedures whose tables are neither states in time nor plain mode shapes. */
  static final Set<String> UNREADABLE =
      Set.of("STEADYSTATEDYNAMICS", "COMPLEXFREQUENCY", "GREEN", "SENSITIVITY");

  /** Returns whether it prints mode shapes, whose size is arbitrary. */
  boolean isModal() {
    return procedure.equals(FREQUENCY) || procedure.equals(BUCKLE);
  }

  int timesPrinted(Output output) {
    return Collections.frequency(outputs, output);
  }
}
