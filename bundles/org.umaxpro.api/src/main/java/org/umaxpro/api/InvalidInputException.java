package org.umaxpro.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one exception for bad input. Its message is written for the end user: it names the parameter,
 * the value and what is allowed, and starts with the file and line when there are any.
 *
 * @since 1.0
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Location location;

  /**
   * Reports bad input that has no place in a file.
   *
   * @param message what is wrong, and the remedy
   */
  public InvalidInputException(String message) {
    super(message);
    this.location = null;
  }

  /**
   * Reports bad input at a place in a file.
   *
   * @param location the place, with which the message will start
   * @param message what is wrong, and the remedy
   */
  public InvalidInputException(Location location, String message) {
    super(location + ": " + message);
    this.location = location;
  }

  /** {@return where the bad input stands, if it came from a file} */
  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }

  /**
   * Places this error, unless it already has a place.
   *
   * @param fallback the place
   * @return this error, or a placed copy
   */
  public InvalidInputException orAt(Location fallback) {
    if (location != null) {
      return this;
    }
    var placed = new InvalidInputException(fallback, String.valueOf(getMessage()));
    placed.initCause(this);
    return placed;
  }
}
