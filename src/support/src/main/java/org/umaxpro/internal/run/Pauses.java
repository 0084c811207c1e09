package org.umaxpro.internal.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.umaxpro.api.Monitor;

/** Waits without delaying a cancellation. */
public final class Pauses {
  private static final long STEP_MILLIS = 10;

  private Pauses() {}

  /** Waits for a time, as {@link #until} does. */
  public static void pause(Duration time, Monitor monitor) {
    until(() -> false, time, monitor);
  }

  /**
   * Waits until a condition holds or a time is up, and returns whether it holds.
   *
   * @throws CancellationException as soon as the monitor cancels or the thread is interrupted
   */
  public static boolean until(BooleanSupplier condition, Duration limit, Monitor monitor) {
    long start = System.nanoTime();
    monitor.checkCancelled();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start >= limit.toNanos()) {
        return false;
      }
      try {
        Thread.sleep(STEP_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      monitor.checkCancelled();
    }
    return true;
  }
}
