package org.umaxpro.statistics.internal.estimate;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import org.umaxpro.api.analysis.FailureCondition;

/** Calls a host's code, which may throw at values that it never expected. That means "unknown". */
public final class Guard {
  private Guard() {}

  /** Returns the value, or NaN if it cannot be had. */
  public static double orNaN(DoubleSupplier value) {
    try {
      return value.getAsDouble();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      return Double.NaN;
    }
  }

  /** Returns exactly 1, 0 or NaN. */
  public static double indicator(FailureCondition condition, double[] inputs, double[] responses) {
    double met = orNaN(() -> condition.indicator(inputs, responses));
    return Double.isNaN(met) ? met : met == 0 ? 0 : 1;
  }
}
