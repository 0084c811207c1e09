package org.umaxpro.internal.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.umaxpro.api.Monitor;

/** Waits without delaying a cancellation. */
public final class Pauses {
  private static final long STEP_MILLIS = 20;

  private Pauses() {}

  /**
   * Waits for a time.
   *
   * @throws CancellationException as soon as the monitor cancels or the thread is interrupted
   */
  public static void pause(Duration time, Monitor monitor) {
    long start = System.nanoTime();
    monitor.checkCancelled();
    while (System.nanoTime() - start < time.toNanos()) {
      try {
        Thread.sleep(STEP_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      monitor.checkCancelled();
    }
  }
}
