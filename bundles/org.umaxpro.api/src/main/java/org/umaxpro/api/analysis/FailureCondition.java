package org.umaxpro.api.analysis;

import java.util.function.ToDoubleBiFunction;

/**
 * When the structure fails, such as {@code g < 0}; a run that fails is another matter. Immutable.
 */
public final class FailureCondition {
  private final String name;
  private final String text;
  private final ToDoubleBiFunction<double[], double[]> indicator;

  private FailureCondition(
      String name, String text, ToDoubleBiFunction<double[], double[]> indicator) {
    this.name = name;
    this.text = text;
    this.indicator = indicator;
  }

  /**
   * Names a condition. To learn which responses it depends on, an analyzer may also call the
   * indicator with extreme or no responses ({@code null}), and catches what it then throws.
   *
   * @param text how reports show it
   * @param indicator maps the physical inputs and the responses, each in their order, to 1 for
   *     failure, 0 for none, or NaN where the condition is undefined; it must be thread-safe
   */
  public static FailureCondition of(
      String name, String text, ToDoubleBiFunction<double[], double[]> indicator) {
    return new FailureCondition(name, text, indicator);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns how reports show it. */
  public String text() {
    return text;
  }

  /** Returns 1 for failure, 0 for none, or NaN where the condition is undefined. */
  public double indicator(double[] inputs, double[] responses) {
    return indicator.applyAsDouble(inputs, responses);
  }
}
