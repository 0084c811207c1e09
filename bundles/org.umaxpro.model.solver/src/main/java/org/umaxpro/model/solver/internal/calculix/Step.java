package org.umaxpro.model.solver.internal.calculix;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * One *STEP of a deck.
 *
 * @param number from 1
 * @param keyword that of its procedure, for messages
 * @param outputs what it gives, its own or inherited; twice if it prints a table twice
 * @param switchedOff what its cards name in vain, since they say FREQUENCY=0
 * @param unknown the kinds of card that it inherits from a restart file
 */
record Step(
    int number,
    Procedure procedure,
    String keyword,
    List<Output> outputs,
    List<Output> switchedOff,
    Set<OutputCard> unknown,
    Clock clock,
    Modes modes) {

  /**
   * When a step prints.
   *
   * @param period NaN if the step ends when its state is steady
   * @param start the total time that the deck sets for its start
   * @param reset whether it ends at the total time at which the step before it ended
   * @param every prints at every so many increments, and at the last; 0 for a list of times
   */
  record Clock(double period, OptionalDouble start, boolean reset, int every) {
    /** Returns whether its total time need not follow on from that of the step before it. */
    boolean jumps() {
      return reset || start.isPresent();
    }
  }

  /** How many modes a step computes at most, and to what accuracy. */
  record Modes(int count, double accuracy) {}

  int copies(Output output) {
    return Collections.frequency(outputs, output);
  }

  /** Returns the request for a quantity in the .frd file, whose set limits the nodes. */
  Optional<Output> filed(Quantity quantity) {
    return outputs.stream()
        .filter(output -> output.form() == Output.Form.NODAL && output.quantity() == quantity)
        .reduce((earlier, later) -> later);
  }

  /** Returns whether it writes an output, be that meaningful or not. */
  boolean writes(Output output) {
    return output.form() == Output.Form.NODAL
        ? filed(output.quantity()).isPresent()
        : copies(output) > 0;
  }

  /** Returns whether it may print any number of such tables. */
  boolean isOpaqueFor(Output output) {
    return unknown.contains(output.card()) || (procedure == Procedure.OTHER && writes(output));
  }
}
