package org.umaxpro.executor.local.internal;

import java.util.HashSet;
import java.util.Set;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;

/**
 * Passes a cancellation on to slow in-process models, which can only hear of it by an interrupt.
 */
final class Interrupter implements AutoCloseable {
  private final Set<Thread> evaluating = new HashSet<>();
  private final Set<Thread> interrupted = new HashSet<>();
  private final Thread watcher;

  Interrupter(Monitor monitor) {
    watcher = new Thread(() -> watch(monitor), "umaxpro-cancellation");
    watcher.setDaemon(true);
    watcher.start();
  }

  RunOutput evaluate(InProcessModel model, InputPoint point) throws RunFailedException {
    enter();
    try {
      return model.evaluateOutput(point);
    } finally {
      leave();
    }
  }

  private synchronized void enter() {
    evaluating.add(Thread.currentThread());
  }

  /** The interrupt was meant for the model, not for the caller's next read or write. */
  private synchronized void leave() {
    evaluating.remove(Thread.currentThread());
    if (interrupted.remove(Thread.currentThread())) {
      Thread.interrupted();
    }
  }

  private synchronized void interruptAll() {
    evaluating.stream().filter(interrupted::add).forEach(Thread::interrupt);
  }

  private void watch(Monitor monitor) {
    try {
      while (true) {
        Thread.sleep(20);
        if (monitor.isCancelled()) {
          interruptAll();
        }
      }
    } catch (InterruptedException closed) {
      // The batch is over.
    }
  }

  @Override
  public void close() {
    watcher.interrupt();
    try {
      watcher.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
