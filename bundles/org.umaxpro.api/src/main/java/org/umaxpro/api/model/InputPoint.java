package org.umaxpro.api.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Variable;

/**
 * The physical values of the variables for one run. Immutable.
 *
 * @since 1.0
 */
public final class InputPoint {
  private final List<Variable> variables;
  private final double[] values;

  private InputPoint(List<Variable> variables, double[] values) {
    this.variables = variables;
    this.values = values;
  }

  /**
   * Pairs variables with their values, in the same order.
   *
   * @param variables the variables
   * @param values one for each
   * @return the point
   * @throws InvalidInputException if their numbers differ
   */
  public static InputPoint of(List<Variable> variables, double... values) {
    if (values.length != variables.size()) {
      throw new InvalidInputException(
          "there are "
              + values.length
              + " values for the variables "
              + variables
              + "; give one each");
    }
    return new InputPoint(List.copyOf(variables), values.clone());
  }

  /** {@return the variables in their order} */
  public List<Variable> variables() {
    return variables;
  }

  /** {@return a copy of the values} A category's value is its index, from 0. */
  public double[] values() {
    return values.clone();
  }

  /**
   * Returns the value of a variable.
   *
   * @param name the variable's name
   * @return its physical value
   * @throws InvalidInputException if there is no such variable
   */
  public double get(String name) {
    return values[indexOf(name)];
  }

  /**
   * Returns the category of a variable; empty if the variable is numeric.
   *
   * @param name the variable's name
   * @return its category, if it has one
   * @throws InvalidInputException if there is no such variable
   */
  public Optional<String> label(String name) {
    int index = indexOf(name);
    return variables.get(index).label(values[index]);
  }

  @Override
  public String toString() {
    return IntStream.range(0, values.length)
        .mapToObj(i -> variables.get(i).name() + "=" + values[i])
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private int indexOf(String name) {
    for (int i = 0; i < values.length; i++) {
      if (variables.get(i).name().equals(name)) {
        return i;
      }
    }
    throw new InvalidInputException("there is no variable '" + name + "'; there are " + variables);
  }
}
