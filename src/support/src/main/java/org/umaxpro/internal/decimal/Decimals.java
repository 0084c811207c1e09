package org.umaxpro.internal.decimal;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Prints doubles alike on every JDK, which Double.toString does only from JDK 19 on. */
public final class Decimals {
  private Decimals() {}

  /** Returns the shortest text that reads back exactly: 3, 0.25, 2.9e7, 1e-5. */
  public static String exact(double value) {
    String text = NumberOutput.toString(value, true);
    if (text.endsWith(".0")) {
      return text.substring(0, text.length() - 2);
    }
    return text.indexOf('E') < 0 ? text : text.replace(".0E", "E").replace('E', 'e');
  }
}
