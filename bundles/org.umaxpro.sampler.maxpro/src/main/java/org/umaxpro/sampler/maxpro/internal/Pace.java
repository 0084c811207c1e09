package org.umaxpro.sampler.maxpro.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.umaxpro.api.Monitor;

/** Watches for cancellation and, if there is a time limit, the clock. For one thread. */
final class Pace {
  /** Pair evaluations between two looks: well under a millisecond once compiled. */
  private static final long WORK_BETWEEN_LOOKS = 1 << 17;

  private static final long UNLIMITED = Long.MAX_VALUE;

  private final Monitor monitor;
  private final long start = System.nanoTime();
  private final long allowed;
  private final AtomicBoolean cutShort;
  private long work;

  private Pace(Monitor monitor, long allowed, AtomicBoolean cutShort) {
    this.monitor = monitor;
    this.allowed = allowed;
    this.cutShort = cutShort;
  }

  static Pace of(Monitor monitor, Optional<Duration> limit) {
    // The conversion saturates, so a limit of centuries is none.
    long allowed = limit.isPresent() ? TimeUnit.NANOSECONDS.convert(limit.get()) : UNLIMITED;
    return new Pace(monitor, allowed, new AtomicBoolean());
  }

  /** Returns the pace of a step that may take a share of the time left. Any thread may call it. */
  Pace step(double share) {
    return new Pace(monitor, left(share), cutShort);
  }

  /** Returns the pace of a step that leaves some nanoseconds, but at most half the time, unused. */
  Pace leaving(double nanos) {
    return step(Math.max(0.5, Math.min(0.97, 1 - nanos / (left(1) + 1.0))));
  }

  /** Like {@link #step}, for a design of its own, which reports for itself if it was cut short. */
  Pace design(double share) {
    return new Pace(monitor, left(share), new AtomicBoolean());
  }

  /** Counts work in a step that can be cancelled, but must run on when time is up. */
  void spend(long pairEvaluations) {
    work += pairEvaluations;
    if (work >= WORK_BETWEEN_LOOKS) {
      work = 0;
      monitor.checkCancelled();
    }
  }

  /** Counts work, and now and then does what {@link #isOver} does. */
  boolean isOverAfter(long pairEvaluations) {
    work += pairEvaluations;
    if (work < WORK_BETWEEN_LOOKS) {
      return false;
    }
    boolean over = isOver();
    work = over ? WORK_BETWEEN_LOOKS : 0;
    return over;
  }

  /**
   * Returns whether time is up, in which case the caller must stop.
   *
   * @throws CancellationException if the call was cancelled
   */
  boolean isOver() {
    monitor.checkCancelled();
    boolean over = used() >= 1;
    if (over) {
      markCutShort();
    }
    return over;
  }

  /**
   * Returns the share that is gone of the time after a first part, in which a slow start, as on a
   * cold JVM, may still be made up. A short limit is too tight for that, and gets less.
   */
  double usedAfterGrace() {
    double grace = Math.max(0.02, Math.min(0.1, allowed / 1e10));
    return (used() - grace) / (1 - grace);
  }

  /** Returns the share of the time that is gone; 0 without a limit. */
  private double used() {
    return allowed == UNLIMITED ? 0 : (System.nanoTime() - start + 1.0) / allowed;
  }

  /** Records that the clock changed the result. */
  void markCutShort() {
    cutShort.set(true);
  }

  boolean wasCutShort() {
    return cutShort.get();
  }

  private long left(double share) {
    return allowed == UNLIMITED
        ? UNLIMITED
        : (long) (share * Math.max(0, allowed - (System.nanoTime() - start)));
  }
}
