package org.umaxpro.api.model;

import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.LimitState;

/**
 * A compiled expression. Immutable and thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface Expression {
  /**
   * Evaluates it. A comparison gives 1 or 0, or NaN if either side is NaN.
   *
   * @param variables the values of the context's variables
   * @param further the values of the further names; it may be longer than they are
   * @return the value
   */
  double evaluate(double[] variables, double[] further);

  /** {@return the variables, constants and further names that it refers to} */
  Set<String> names();

  /** {@return whether it is a comparison, or a logical combination of comparisons} */
  boolean isCondition();

  /**
   * Reads a condition as a limit state, whose responses are the further names. Each comparison is a
   * mode, and so is each argument of a {@code min} or {@code max}, and each side of an {@code abs},
   * that the margin rises or falls with.
   *
   * @param definitions the formulas of those further names that have one, so that their modes are
   *     found too; each was compiled with the same further names, or with the first of them
   * @return a limit state whose margin is below 0 exactly where the condition holds
   * @throws InvalidInputException if this is not a condition
   * @since 1.1
   */
  LimitState limitState(Map<String, Expression> definitions);
}
