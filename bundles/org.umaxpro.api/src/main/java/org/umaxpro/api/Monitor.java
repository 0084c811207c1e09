package org.umaxpro.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The caller's view of a long call: it receives progress and warnings, and can cancel. Methods may
 * be called from several threads at once, and often, so they must be thread-safe and quick.
 *
 * @since 1.0
 */
@ConsumerType
public interface Monitor {
  /** Ignores everything. Interrupting the calling thread still cancels. */
  Monitor NONE = new Monitor() {};

  /**
   * Reports progress.
   *
   * @param task such as "Running"
   * @param done how many of its steps are finished
   * @param total how many it has
   */
  default void progress(String task, long done, long total) {}

  /**
   * Passes on something that the end user should read, but that does not stop the call.
   *
   * @param message a sentence without its full stop
   */
  default void warning(String message) {}

  /**
   * Passes on routine news for the end user, such as the seed that was drawn.
   *
   * @param message a sentence without its full stop
   */
  default void info(String message) {}

  /** {@return whether the caller wants the call to end} */
  default boolean isCancelled() {
    return false;
  }

  /**
   * Ends the call if it was cancelled or the current thread was interrupted. The interrupt flag
   * stays set.
   *
   * @throws CancellationException if so
   */
  default void checkCancelled() {
    if (isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("cancelled");
    }
  }

  /**
   * {@return a monitor for an inner step: it shares warnings and cancellation, but not progress}
   */
  default Monitor withoutProgress() {
    Monitor outer = this;
    return new Monitor() {
      @Override
      public void warning(String message) {
        outer.warning(message);
      }

      @Override
      public void info(String message) {
        outer.info(message);
      }

      @Override
      public boolean isCancelled() {
        return outer.isCancelled();
      }
    };
  }
}
