package org.umaxpro.api.analysis;

import java.util.function.ToDoubleBiFunction;

/**
 * When the structure fails, such as {@code g < 0}; a run that fails is another matter. Immutable.
 *
 * <pre>{@code
 * FailureCondition.ofMargin("yields", "stress > fy", (x, y) -> x[0] - y[0]);
 * }</pre>
 *
 * @since 1.0
 */
public final class FailureCondition {
  private final String name;
  private final String text;
  private final LimitState limitState;
  private final ToDoubleBiFunction<double[], double[]> indicator;

  private FailureCondition(
      String name,
      String text,
      LimitState limitState,
      ToDoubleBiFunction<double[], double[]> indicator) {
    this.name = name;
    this.text = text;
    this.limitState = limitState;
    this.indicator = indicator;
  }

  /**
   * Names a condition that only says yes or no. Prefer {@link #ofMargin}: a margin also says how
   * near failure is, which the search for a rare failure needs.
   *
   * <p>An analyzer may call the indicator with responses that no run gave, or with {@code null},
   * and catches what it then throws. Any value but 0, 1 or NaN counts as failure, with a warning.
   *
   * @param name its key in the results
   * @param text how reports show it
   * @param indicator maps the physical inputs and the responses, each in their order, to 1 for
   *     failure, 0 for none, or NaN where the condition is undefined; it must be thread-safe
   * @return the condition
   */
  public static FailureCondition of(
      String name, String text, ToDoubleBiFunction<double[], double[]> indicator) {
    return new FailureCondition(name, text, LimitState.test(text, indicator), indicator);
  }

  /**
   * Names a limit state.
   *
   * @param name its key in the results
   * @param text how reports show it
   * @param limitState its margin and modes
   * @return the condition
   * @since 1.1
   */
  public static FailureCondition of(String name, String text, LimitState limitState) {
    return new FailureCondition(
        name,
        text,
        limitState,
        (inputs, responses) -> {
          double margin = limitState.margin(inputs, responses);
          return Double.isNaN(margin) ? margin : margin < 0 ? 1 : 0;
        });
  }

  /**
   * Names a condition with one failure mode.
   *
   * @param name its key in the results
   * @param text how reports show it
   * @param margin maps the physical inputs and the responses to a number that is below 0 for
   *     failure, or NaN where it is undefined; it must be thread-safe
   * @return the condition
   * @since 1.1
   */
  public static FailureCondition ofMargin(
      String name, String text, ToDoubleBiFunction<double[], double[]> margin) {
    return of(name, text, LimitState.mode(text, margin));
  }

  /** {@return its key in the results} */
  public String name() {
    return name;
  }

  /** {@return how reports show it} */
  public String text() {
    return text;
  }

  /**
   * {@return its margin and modes} A condition that only says yes or no is one {@link
   * LimitState#test}.
   *
   * @since 1.1
   */
  public LimitState limitState() {
    return limitState;
  }

  /**
   * Tells whether a run meets the condition.
   *
   * @param inputs the physical inputs
   * @param responses the responses
   * @return 1 for failure, 0 for none, or NaN where the condition is undefined
   */
  public double indicator(double[] inputs, double[] responses) {
    return indicator.applyAsDouble(inputs, responses);
  }

  @Override
  public String toString() {
    return name + ": " + text;
  }
}
