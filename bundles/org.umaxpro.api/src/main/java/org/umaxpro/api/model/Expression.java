package org.umaxpro.api.model;

import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** A compiled expression. Immutable and thread-safe. */
@ProviderType
public interface Expression {
  /**
   * Returns the value. A comparison gives 1 or 0, or NaN if either side is NaN.
   *
   * @param variables the values of the context's variables
   * @param further the values of the further names; it may be longer than they are
   */
  double evaluate(double[] variables, double[] further);

  /** Returns the variables, constants and further names that it refers to. */
  Set<String> names();

  /** Returns whether it is a comparison, or a logical combination of comparisons. */
  boolean isCondition();
}
