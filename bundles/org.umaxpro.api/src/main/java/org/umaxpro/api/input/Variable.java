package org.umaxpro.api.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.umaxpro.api.InvalidInputException;

/**
 * A named random input. Immutable.
 *
 * @since 1.0
 */
public final class Variable {
  /** What lies beyond the data matters once it could be a tenth of the probability in question. */
  private static final int TAIL_VALUES = 10;

  private final String name;
  private final Marginal marginal;
  private final String unit;
  private final String description;
  private final OptionalDouble characteristic;

  private Variable(
      String name,
      Marginal marginal,
      String unit,
      String description,
      OptionalDouble characteristic) {
    this.name = name;
    this.marginal = marginal;
    this.unit = unit;
    this.description = description;
    this.characteristic = characteristic;
  }

  /**
   * Names a distribution.
   *
   * @param name the name, which is case-sensitive
   * @param marginal the distribution
   * @return the variable
   * @throws InvalidInputException if the name is blank
   */
  public static Variable of(String name, Marginal marginal) {
    if (name.isBlank()) {
      throw new InvalidInputException("a variable's name is blank; give it one");
    }
    return new Variable(name, marginal, "", "", OptionalDouble.empty());
  }

  /**
   * Adds a unit, which is a label for reports: nothing is converted.
   *
   * @param label the unit, such as "MPa"
   * @return a copy with the unit
   */
  public Variable withUnit(String label) {
    return new Variable(name, marginal, label, description, characteristic);
  }

  /**
   * Adds a description for reports.
   *
   * @param text what the variable stands for
   * @return a copy with the description
   * @since 1.1
   */
  public Variable withDescription(String text) {
    return new Variable(name, marginal, unit, text, characteristic);
  }

  /**
   * Adds the characteristic value, against which a partial factor is measured. It does not change
   * the distribution.
   *
   * @param value the value, in the variable's unit
   * @return a copy with the characteristic value
   * @throws InvalidInputException if the value is not finite, or the variable has categories
   * @since 1.1
   */
  public Variable withCharacteristic(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "the characteristic value of " + name + " is " + value + ", but must be finite");
    }
    if (marginal.factor().isNominal()) {
      throw new InvalidInputException(
          name + " has categories, which have no characteristic value; leave it out");
    }
    return new Variable(name, marginal, unit, description, OptionalDouble.of(value));
  }

  /** {@return the name} */
  public String name() {
    return name;
  }

  /** {@return the distribution} */
  public Marginal marginal() {
    return marginal;
  }

  /** {@return the unit; empty if there is none} */
  public String unit() {
    return unit;
  }

  /**
   * {@return the description; empty if there is none}
   *
   * @since 1.1
   */
  public String description() {
    return description;
  }

  /**
   * {@return the characteristic value, if one was stated} Its percentile is 100 times the {@link
   * Marginal#cdf} there.
   *
   * @since 1.1
   */
  public OptionalDouble characteristic() {
    return characteristic;
  }

  /**
   * {@return whether the variable has only one value, as when its scatter is switched off}
   *
   * @since 1.1
   */
  public boolean isFixed() {
    return marginal.factor().levelCount() == 1;
  }

  /**
   * Says whether a tail estimate asks more than this variable's data can tell. An empirical
   * distribution ends at its n values, although the next measurement lies beyond either end with a
   * probability of 1/(n + 1). Ask only of variables that the estimate depends on.
   *
   * @param probability a failure probability, or the level of a percentile, from 0 to 1
   * @return a sentence for the end user; empty unless the distribution is empirical, and the nearer
   *     tail of the probability is below 10/(n + 1)
   * @since 1.1
   */
  public Optional<String> tailCaveat(double probability) {
    double tail = Math.min(probability, 1 - probability);
    return marginal
        .measurements()
        .filter(data -> data.isEmpirical() && tail * (data.size() + 1) < TAIL_VALUES)
        .map(
            data ->
                name
                    + " is empirical, and knows nothing beyond its "
                    + data.size()
                    + " values, although 1 more in "
                    + (data.size() + 1)
                    + " would lie past each end. The true tail may be much worse; fit a family to"
                    + " the values instead.");
  }

  /**
   * Names a category.
   *
   * @param value a value of this variable
   * @return the name of the category that it stands for; empty for a numeric variable
   */
  public Optional<String> label(double value) {
    List<String> labels = marginal.labels();
    return labels.isEmpty() ? Optional.empty() : Optional.of(labels.get((int) value));
  }

  @Override
  public String toString() {
    return name;
  }
}
