package org.umaxpro.api.study;

import org.umaxpro.api.InvalidInputException;

/**
 * A response or a derived quantity, as people are told of it. Immutable.
 *
 * @since 1.1
 */
public final class Quantity {
  private final String name;
  private final String unit;
  private final String description;
  private final String definition;

  private Quantity(String name, String unit, String description, String definition) {
    this.name = name;
    this.unit = unit;
    this.description = description;
    this.definition = definition;
  }

  /**
   * Names a quantity.
   *
   * @param name its name, which is case-sensitive
   * @return a quantity with no unit, description or definition
   * @throws InvalidInputException if the name is blank
   */
  public static Quantity named(String name) {
    if (name.isBlank()) {
      throw new InvalidInputException("a response's name is blank; give it one");
    }
    return new Quantity(name, "", "", "");
  }

  /**
   * Sets the unit.
   *
   * @param label a label for reports: nothing is converted
   * @return a copy
   */
  public Quantity withUnit(String label) {
    return new Quantity(name, label, description, definition);
  }

  /**
   * Says what the quantity means.
   *
   * @param text such as "deflection at the tip"
   * @return a copy
   */
  public Quantity withDescription(String text) {
    return new Quantity(name, unit, text, definition);
  }

  /**
   * Says how the quantity is found.
   *
   * @param text its formula, or where in a solver's output it is read
   * @return a copy
   */
  public Quantity withDefinition(String text) {
    return new Quantity(name, unit, description, text);
  }

  /** {@return the name} */
  public String name() {
    return name;
  }

  /** {@return the unit; empty if there is none} */
  public String unit() {
    return unit;
  }

  /** {@return what it means; empty if that was not said} */
  public String description() {
    return description;
  }

  /** {@return its formula, or where it is read; empty if that is not known} */
  public String definition() {
    return definition;
  }

  @Override
  public String toString() {
    return name;
  }
}
