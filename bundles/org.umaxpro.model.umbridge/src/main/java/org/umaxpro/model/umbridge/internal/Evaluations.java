package org.umaxpro.model.umbridge.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.text.Figures;

/**
 * Sends one model's evaluations, and times out only those that the server has begun.
 *
 * <p>UM-Bridge's Python server evaluates one request at a time, goes on with it after a hang-up,
 * and meanwhile answers /Info (serve_models in umbridge/um.py). The protocol cannot tell what is
 * queued. So a request's clock starts when it is alone at the server, or when a later one has
 * overtaken it. One that may be queued waits far longer, and is never failed on suspicion.
 */
final class Evaluations implements Server.Sender {
  private static final int PATIENCE_IN_TIMEOUTS = 10;
  private static final Duration LEAST_PATIENCE = Duration.ofMinutes(1);

  /** Of requests sent so close together, any may arrive first. */
  private static final Duration SAME_MOMENT = Duration.ofMillis(250);

  /** A request at the server. Times are those of the clock. */
  private static final class Turn {
    final long sent;
    final long repliesBefore;
    @Nullable Long begun;

    Turn(long sent, long repliesBefore) {
      this.sent = sent;
      this.repliesBefore = repliesBefore;
    }
  }

  private final Duration timeout;

  /** How long the server may be silent while a request is perhaps queued. */
  private final Duration patience;

  private final LongSupplier clock;
  private final Set<Turn> open = new HashSet<>();
  private long replies;
  private long lastReply;
  private boolean abandoned;
  private boolean parallel;
  private @Nullable String answeredBefore;

  /** {@code clock} counts nanoseconds. */
  Evaluations(Duration timeout, LongSupplier clock) {
    this.timeout = timeout;
    this.patience =
        Collections.max(List.of(timeout.multipliedBy(PATIENCE_IN_TIMEOUTS), LEAST_PATIENCE));
    this.clock = clock;
    this.lastReply = clock.getAsLong();
  }

  @Override
  public Http.Reply send(URI uri, String json) throws IOException, TimeoutException {
    Turn turn = join();
    try {
      Http.Reply reply = Http.exchange(uri, json, () -> isOverdue(turn));
      answered(turn, json, reply);
      return reply;
    } catch (TimeoutException e) {
      if (!abandon(turn)) {
        requireParallel(uri);
      }
      throw Server.timedOut(timeout);
    } finally {
      leave(turn);
    }
  }

  /** Repeats a request that was quick before. If it is again, nothing was queued. */
  private void requireParallel(URI uri) throws IOException {
    String known = answeredBefore();
    try {
      if (known != null) {
        Server.timing(timeout, clock).send(uri, known);
        noteParallel();
        return;
      }
    } catch (TimeoutException stillBusy) {
      // Reported below.
    }
    throw new UncheckedIOException(
        new IOException(
            "the UM-Bridge server has answered nothing for "
                + Figures.of(patience.toMillis() / 1e3)
                + " s, and seems stuck in one evaluation. The runs behind it have not failed;"
                + " restart the server, and resume with one worker"));
  }

  private synchronized Turn join() {
    var turn = new Turn(clock.getAsLong(), replies);
    for (Turn other : open) {
      if (!parallel && turn.sent - other.sent < SAME_MOMENT.toNanos()) {
        other.begun = null;
      }
    }
    if (parallel || (open.isEmpty() && !abandoned)) {
      turn.begun = turn.sent;
    }
    open.add(turn);
    return turn;
  }

  private synchronized boolean isOverdue(Turn turn) {
    long now = clock.getAsLong();
    if (turn.begun != null) {
      return Duration.ofNanos(now - turn.begun).compareTo(timeout) > 0;
    }
    return Duration.ofNanos(Math.min(now - turn.sent, now - lastReply)).compareTo(patience) > 0;
  }

  private synchronized void answered(Turn turn, String json, Http.Reply reply) {
    open.remove(turn);
    long now = clock.getAsLong();
    for (Turn other : open) {
      if (other.begun == null && (open.size() == 1 || other.repliesBefore < turn.repliesBefore)) {
        other.begun = now;
      }
    }
    if (reply.status() == 200 && Duration.ofNanos(now - turn.sent).compareTo(timeout) < 0) {
      answeredBefore = json;
    }
    replies++;
    lastReply = now;
    abandoned = false;
  }

  /** Returns whether the request's time was its own. */
  private synchronized boolean abandon(Turn turn) {
    abandoned = true;
    return parallel || turn.begun != null;
  }

  private synchronized void leave(Turn turn) {
    open.remove(turn);
  }

  private synchronized @Nullable String answeredBefore() {
    return answeredBefore;
  }

  private synchronized void noteParallel() {
    parallel = true;
  }
}
