package org.umaxpro.api.input;

import java.util.List;
import java.util.Optional;
import org.umaxpro.api.InvalidInputException;

/** A named random input. Immutable. */
public final class Variable {
  private final String name;
  private final Marginal marginal;
  private final String unit;

  private Variable(String name, Marginal marginal, String unit) {
    this.name = name;
    this.marginal = marginal;
    this.unit = unit;
  }

  /** Names a distribution. Names are case-sensitive. */
  public static Variable of(String name, Marginal marginal) {
    if (name.isBlank()) {
      throw new InvalidInputException("a variable's name is blank; give it one");
    }
    return new Variable(name, marginal, "");
  }

  /** Returns a copy with a unit, which is a label for reports: nothing is converted. */
  public Variable withUnit(String label) {
    return new Variable(name, marginal, label);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the distribution. */
  public Marginal marginal() {
    return marginal;
  }

  /** Returns the unit; empty if there is none. */
  public String unit() {
    return unit;
  }

  /** Returns the name of the category that a value stands for; empty for a numeric variable. */
  public Optional<String> label(double value) {
    List<String> labels = marginal.labels();
    return labels.isEmpty() ? Optional.empty() : Optional.of(labels.get((int) value));
  }

  @Override
  public String toString() {
    return name;
  }
}
