package org.umaxpro.model.solver.internal.template;

import java.util.function.DoubleFunction;

/**
 * How a program wants its numbers.
 *
 * @param unformatted writes a number whose placeholder gives no format
 * @param longest the most characters of a number that the program reads
 */
public record NumberStyle(DoubleFunction<String> unformatted, int longest) {
  /** Every digit that the number has. */
  public static final NumberStyle EXACT = new NumberStyle(NumberFormat::plain, Integer.MAX_VALUE);
}
