package org.umaxpro.model.umbridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Like the Python server, this one takes every request at once, and queues the evaluations. Time
 * passes only when a test says so.
 */
@Tag("slow")
class EvaluationsTest {
  private static final Duration TIMEOUT = Duration.ofMillis(700);
  private static final Duration PAST_TIMEOUT = Duration.ofSeconds(1);
  private static final Duration PAST_PATIENCE = Duration.ofSeconds(61);

  private final AtomicLong now = new AtomicLong();
  private final Evaluations evaluations = new Evaluations(TIMEOUT, now::get);
  private final Semaphore arrived = new Semaphore(0);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch slowEnds = new CountDownLatch(1);
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private URI uri;

  private void serve(int atOnce) throws IOException {
    var slots = new Semaphore(atOnce, true);
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.setExecutor(threads);
    server.createContext("/", exchange -> evaluate(exchange, slots));
    server.start();
    uri = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/Evaluate");
  }

  private void evaluate(HttpExchange exchange, Semaphore slots) throws IOException {
    String request = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    requests.add(request);
    boolean begun = slots.tryAcquire();
    arrived.release();
    try (exchange) {
      if (!begun) {
        slots.acquire();
      }
      if (request.equals("slow")) {
        slowEnds.await();
      }
      exchange.sendResponseHeaders(200, -1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      slots.release();
    }
  }

  @AfterEach
  void stop() {
    slowEnds.countDown();
    server.stop(0);
    threads.shutdownNow();
  }

  /** Returns once the server has begun the request, or has queued it. */
  private Future<Http.Reply> send(String request) throws InterruptedException {
    Future<Http.Reply> reply = threads.submit(() -> evaluations.send(uri, request));
    arrived.acquire();
    return reply;
  }

  /** The sleep lets a request that wrongly gives up do so; no right one depends on it. */
  private void pass(Duration time) throws InterruptedException {
    now.addAndGet(time.toNanos());
    Thread.sleep(150);
  }

  private void assertTimesOut(Future<Http.Reply> reply) {
    assertThatThrownBy(reply::get)
        .cause()
        .isInstanceOf(TimeoutException.class)
        .hasMessage("timed out after 0.7 s");
  }

  private void abandonSlow() throws InterruptedException {
    Future<Http.Reply> slow = send("slow");
    pass(PAST_TIMEOUT);
    assertTimesOut(slow);
  }

  @Test
  void thoseQueuedBehindAnAbandonedEvaluationDoNotTimeOut() throws Exception {
    serve(1);
    abandonSlow();
    Future<Http.Reply> first = send("quick");
    Future<Http.Reply> second = send("quick");
    pass(PAST_TIMEOUT);
    slowEnds.countDown();
    assertThat(List.of(first.get().status(), second.get().status())).containsOnly(200);
    assertThat(requests).hasSize(3);
  }

  @Test
  void anotherWorkersWaitDoesNotCount() throws Exception {
    serve(1);
    var unused = send("slow");
    Future<Http.Reply> queued = send("quick");
    pass(PAST_TIMEOUT);
    slowEnds.countDown();
    assertThat(queued.get().status()).isEqualTo(200);
  }

  @Test
  void aStuckServerStopsTheStudyInsteadOfFailingItsRuns() throws Exception {
    serve(1);
    abandonSlow();
    Future<Http.Reply> queued = send("quick");
    pass(PAST_PATIENCE);
    assertThatThrownBy(queued::get)
        .cause()
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("restart the server");
  }

  @Test
  void onAParallelServerEachSlowEvaluationFailsItsOwnRun() throws Exception {
    serve(10);
    send("quick").get();
    abandonSlow();
    Future<Http.Reply> perhapsQueued = send("slow");
    pass(PAST_PATIENCE);
    assertTimesOut(perhapsQueued);
    assertThat(arrived.tryAcquire()).as("a quick request, to see if the server is free").isTrue();
    abandonSlow();
    assertThat(requests).containsExactly("quick", "slow", "slow", "quick", "slow");
  }
}
