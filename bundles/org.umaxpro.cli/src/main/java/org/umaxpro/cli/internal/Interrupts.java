package org.umaxpro.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.umaxpro.cli.internal.console.Console;

/** Turns Ctrl-C into a cancellation, and holds the JVM until the command has wound down. */
final class Interrupts implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 15;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Console console;
  private final Thread hook;

  Interrupts(Console console) {
    this.console = console;
    this.hook = new Thread(this::windDown, "umaxpro-interrupt");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean happened() {
    return console.isCancelled();
  }

  private void windDown() {
    console.cancel();
    try {
      if (!finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        console.tell("Interrupted.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook is running, and ends now.
    }
  }
}
