package org.umaxpro.api.model;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;

/**
 * A program to start, as an argument list that no shell reads. Immutable.
 *
 * @since 1.0
 */
public final class Invocation {
  private final List<String> arguments;
  private final Map<String, String> environment;
  private final @Nullable Duration timeout;

  private Invocation(
      List<String> arguments, Map<String, String> environment, @Nullable Duration timeout) {
    this.arguments = arguments;
    this.environment = environment;
    this.timeout = timeout;
  }

  /**
   * Returns the invocation of a program, which comes first, with its arguments.
   *
   * @param arguments the program, then its arguments
   * @return the invocation
   * @throws InvalidInputException if the list is empty
   */
  public static Invocation of(List<String> arguments) {
    if (arguments.isEmpty()) {
      throw new InvalidInputException("the command is empty; it must start with a program");
    }
    return new Invocation(List.copyOf(arguments), Map.of(), null);
  }

  /**
   * Returns a copy that adds these variables to the program's environment.
   *
   * @param added values by name
   * @return the copy
   */
  public Invocation withEnvironment(Map<String, String> added) {
    return new Invocation(
        arguments, Collections.unmodifiableMap(new LinkedHashMap<>(added)), timeout);
  }

  /**
   * Returns a copy that fails the run, and ends all its processes, after a time.
   *
   * @param limit the wall time allowed
   * @return the copy
   */
  public Invocation withTimeout(Duration limit) {
    return new Invocation(arguments, environment, limit);
  }

  /** {@return the program and its arguments} */
  public List<String> arguments() {
    return arguments;
  }

  /** {@return the variables added to the environment} */
  public Map<String, String> environment() {
    return environment;
  }

  /** {@return how long the program may run, if limited} */
  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }
}
