package org.umaxpro.executor.local.internal;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Monitor;

/** Cancels every worker, the calling thread too, as soon as one of them cannot go on. */
final class Stop implements Monitor {
  private final Monitor caller;
  private final AtomicReference<@Nullable RuntimeException> cause = new AtomicReference<>();

  Stop(Monitor caller) {
    this.caller = caller;
  }

  /** Stops the workers, and returns the first cause, of which later ones are only echoes. */
  RuntimeException because(RuntimeException problem) {
    return Objects.requireNonNullElse(cause.compareAndExchange(null, problem), problem);
  }

  void checkCaller() {
    caller.checkCancelled();
  }

  @Override
  public boolean isCancelled() {
    return cause.get() != null || caller.isCancelled();
  }
}
