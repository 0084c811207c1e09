package org.umaxpro.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one exception for bad input. Its message is written for the end user: it names the parameter,
 * the value and what is allowed, and starts with the file and line when there are any.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Location location;

  /** Reports bad input that has no place in a file. */
  public InvalidInputException(String message) {
    super(message);
    this.location = null;
  }

  /** Reports bad input at a place in a file. */
  public InvalidInputException(Location location, String message) {
    super(location + ": " + message);
    this.location = location;
  }

  /** Returns where the bad input stands, if it came from a file. */
  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }

  /** Returns this error placed at {@code fallback}, unless it already has a place. */
  public InvalidInputException orAt(Location fallback) {
    if (location != null) {
      return this;
    }
    var placed = new InvalidInputException(fallback, String.valueOf(getMessage()));
    placed.initCause(this);
    return placed;
  }
}
