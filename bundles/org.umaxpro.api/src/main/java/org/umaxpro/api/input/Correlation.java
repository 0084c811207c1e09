package org.umaxpro.api.input;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;

/**
 * The correlation that is asked for between two variables. Immutable.
 *
 * @since 1.0
 */
public final class Correlation {
  /** What the coefficient measures. */
  public enum Kind {
    /** The linear correlation of the physical variables. */
    PEARSON,
    /** Their rank correlation. */
    SPEARMAN,
    /** The parameter of the Gaussian copula itself. */
    GAUSSIAN
  }

  private final Kind kind;
  private final String first;
  private final String second;
  private final double value;
  private final @Nullable Location location;

  private Correlation(
      Kind kind, String first, String second, double value, @Nullable Location location) {
    this.kind = kind;
    this.first = first;
    this.second = second;
    this.value = value;
    this.location = location;
  }

  /**
   * Correlates two variables.
   *
   * @param kind what the coefficient measures
   * @param first the name of one variable
   * @param second the name of the other
   * @param value the coefficient
   * @return the correlation
   * @throws InvalidInputException if the names are equal, or the value is not within (-1, 1)
   */
  public static Correlation of(Kind kind, String first, String second, double value) {
    if (first.equals(second)) {
      throw new InvalidInputException(
          "'" + first + "' is correlated with itself; name two variables");
    }
    if (!(Math.abs(value) < 1)) {
      throw new InvalidInputException(
          "the correlation between "
              + first
              + " and "
              + second
              + " is "
              + value
              + ", but must lie strictly between -1 and 1"
              + (Math.abs(value) == 1 ? "; compute one from the other in the model instead" : ""));
    }
    return new Correlation(kind, first, second, value, null);
  }

  /**
   * Correlates the physical values of two variables.
   *
   * @param first the name of one variable
   * @param second the name of the other
   * @param value the coefficient
   * @return the correlation
   * @throws InvalidInputException if the names are equal, or the value is not within (-1, 1)
   */
  public static Correlation pearson(String first, String second, double value) {
    return of(Kind.PEARSON, first, second, value);
  }

  /**
   * Lets errors trace this to a file.
   *
   * @param place where it was asked for
   * @return a copy with that place
   */
  public Correlation at(Location place) {
    return new Correlation(kind, first, second, value, place);
  }

  /** {@return what the coefficient measures} */
  public Kind kind() {
    return kind;
  }

  /** {@return the name of one variable} */
  public String first() {
    return first;
  }

  /** {@return the name of the other} */
  public String second() {
    return second;
  }

  /** {@return the coefficient} */
  public double value() {
    return value;
  }

  /** {@return where it was asked for, if in a file} */
  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }
}
