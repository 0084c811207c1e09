package org.umaxpro.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that one run gave: numbers and curves, by name. Immutable.
 *
 * @since 1.1
 */
public final class RunOutput {
  private final Map<String, Double> responses;
  private final Map<String, Curve> curves;

  private RunOutput(Map<String, Double> responses, Map<String, Curve> curves) {
    this.responses = responses;
    this.curves = curves;
  }

  /**
   * Makes an output without curves.
   *
   * @param responses the numbers by name
   * @return the output
   */
  public static RunOutput of(Map<String, Double> responses) {
    return of(responses, Map.of());
  }

  /**
   * Makes an output from copies of both maps.
   *
   * @param responses the numbers by name
   * @param curves the curves by name
   * @return the output
   */
  public static RunOutput of(Map<String, Double> responses, Map<String, Curve> curves) {
    return new RunOutput(copy(responses), copy(curves));
  }

  private static <T> Map<String, T> copy(Map<String, T> map) {
    return map.isEmpty()
        ? Collections.emptyMap()
        : Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  /** {@return the numbers, named as in {@link ModelDefinition#responses}} */
  public Map<String, Double> responses() {
    return responses;
  }

  /** {@return the curves, named as in {@link ModelDefinition#curves}} */
  public Map<String, Curve> curves() {
    return curves;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RunOutput that
        && responses.equals(that.responses)
        && curves.equals(that.curves);
  }

  @Override
  public int hashCode() {
    return Objects.hash(responses, curves);
  }

  @Override
  public String toString() {
    return curves.isEmpty() ? responses.toString() : responses + " and " + curves;
  }
}
