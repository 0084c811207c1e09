package org.umaxpro.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Monitor;

/** Runs a loop on several threads. None outlives the call, so a stopped bundle leaks nothing. */
public final class Parallel {
  private Parallel() {}

  /** Returns the number of threads to use when the user sets none. */
  public static int defaultThreads() {
    return Runtime.getRuntime().availableProcessors();
  }

  /**
   * Calls {@code body} for each index below {@code count}, starting them in order. The calling
   * thread takes part. The first failure, or an interruption, interrupts the others and is thrown
   * once they have ended.
   *
   * @throws CancellationException if the monitor cancels or the calling thread is interrupted
   */
  public static void forEach(int count, int threads, Monitor monitor, IntConsumer body) {
    // Only this thread knows of its interruption, and the others could take every index first.
    monitor.checkCancelled();
    var next = new AtomicLong();
    var failure = new AtomicReference<@Nullable Throwable>();
    Runnable work =
        () -> {
          try {
            for (long i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              monitor.checkCancelled();
              body.accept((int) i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, count); t++) {
      var thread = new Thread(work, "umaxpro-worker-" + t);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    work.run();
    awaitAll(others, failure);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Like {@link #forEach}, and returns the results in the order of their indices. */
  public static <T> List<T> map(int count, int threads, Monitor monitor, IntFunction<T> body) {
    var results = new AtomicReferenceArray<T>(count);
    forEach(count, threads, monitor, i -> results.set(i, body.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static void awaitAll(List<Thread> threads, AtomicReference<@Nullable Throwable> failure) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        if (failure.get() != null) {
          threads.forEach(Thread::interrupt);
        }
        try {
          thread.join(20);
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException("cancelled"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
