package org.umaxpro.model.umbridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** One HTTP exchange. Java 17's HttpClient cannot be closed, and would leave its threads behind. */
final class Http {
  static final int LONGEST_REPLY = 32 << 20;

  private static final Duration SENDING = Duration.ofSeconds(10);
  private static final int LOOK_MILLIS = 50;

  /** A reply; a body that is longer than {@link #LONGEST_REPLY} is cut. */
  record Reply(int status, String body, boolean isCut) {}

  private Http() {}

  /**
   * Sends JSON by POST, or with an empty body asks by GET.
   *
   * @throws TimeoutException if the server took the request, but gave no whole reply in time
   * @throws CancellationException if this thread is interrupted
   */
  static Reply exchange(URI uri, String json, BooleanSupplier overdue)
      throws IOException, TimeoutException {
    var connection = (HttpURLConnection) uri.toURL().openConnection();
    var sent = new AtomicBoolean();
    long start = System.nanoTime();
    // A socket's read ignores interrupts, so another thread waits in it.
    var task = new FutureTask<>(() -> talk(connection, json.getBytes(UTF_8), sent));
    var thread = new Thread(task, "umaxpro-umbridge");
    thread.setDaemon(true);
    thread.start();
    try {
      // A short timeout must not cut off a request that is still on its way.
      return await(
          task,
          () ->
              (sent.get() || System.nanoTime() - start > SENDING.toNanos())
                  && overdue.getAsBoolean());
    } catch (TimeoutException e) {
      if (!sent.get()) {
        throw new IOException("no connection in time", e);
      }
      throw e;
    } catch (ExecutionException e) {
      throw new IOException(String.valueOf(e.getCause()).replaceFirst("^java\\.\\w+\\.", ""), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("cancelled");
    } finally {
      if (!task.isDone()) {
        hangUp(connection, thread);
      }
    }
  }

  private static Reply await(FutureTask<Reply> task, BooleanSupplier overdue)
      throws InterruptedException, ExecutionException, TimeoutException {
    while (true) {
      try {
        return task.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (overdue.getAsBoolean()) {
          throw e;
        }
      }
    }
  }

  /** Closing waits for a read of the body that is under way, so it must not hold up the caller. */
  private static void hangUp(HttpURLConnection connection, Thread talker) {
    talker.interrupt();
    var closer = new Thread(connection::disconnect, "umaxpro-umbridge-close");
    closer.setDaemon(true);
    closer.start();
  }

  private static Reply talk(HttpURLConnection connection, byte[] json, AtomicBoolean sent)
      throws IOException {
    try {
      connection.setConnectTimeout((int) SENDING.toMillis());
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("Accept", "application/json");

      if (json.length > 0) {
        connection.setRequestProperty("Content-Type", "application/json");
        connection.setDoOutput(true);
        // In this mode Java never sends a request a second time by itself.
        connection.setFixedLengthStreamingMode(json.length);
      }
      connection.connect();
      if (json.length > 0) {
        try (OutputStream out = connection.getOutputStream()) {
          out.write(json);
        }
      }
      sent.set(true);
      int status = connection.getResponseCode();
      try (InputStream in =
          status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
        byte[] body = in == null ? new byte[0] : in.readNBytes(LONGEST_REPLY + 1);
        if (body.length <= LONGEST_REPLY && body.length < connection.getContentLengthLong()) {
          throw new IOException("the reply broke off");
        }
        return new Reply(status, new String(body, UTF_8), body.length > LONGEST_REPLY);
      }
    } catch (IOException e) {
      connection.disconnect();
      throw e;
    }
  }
}
