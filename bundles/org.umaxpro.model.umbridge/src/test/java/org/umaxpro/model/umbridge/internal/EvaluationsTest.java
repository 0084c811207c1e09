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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Like the Python server, this one takes every request at once, and queues the evaluations. */
@Tag("slow")
class EvaluationsTest {
  private static final Duration TIMEOUT = Duration.ofMillis(700);
  private static final Duration LONG = Duration.ofMinutes(5);

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch slowBegins = new CountDownLatch(1);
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
    slots.acquireUninterruptibly();
    try (exchange) {
      if (request.equals("slow")) {
        slowBegins.countDown();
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

  @Test
  void thoseQueuedBehindAnAbandonedEvaluationDoNotTimeOut() throws Exception {
    serve(1);
    var evaluations = new Evaluations(TIMEOUT, LONG);
    assertThatThrownBy(() -> evaluations.send(uri, "slow")).isInstanceOf(TimeoutException.class);

    Future<Http.Reply> first = threads.submit(() -> evaluations.send(uri, "quick"));
    Future<Http.Reply> second = threads.submit(() -> evaluations.send(uri, "quick"));
    Thread.sleep(2 * TIMEOUT.toMillis());
    slowEnds.countDown();

    assertThat(List.of(first.get().status(), second.get().status())).containsOnly(200);
    assertThat(requests).hasSize(3);
  }

  @Test
  void anotherWorkersWaitDoesNotCount() throws Exception {
    serve(1);
    var evaluations = new Evaluations(TIMEOUT, LONG);
    var unused = threads.submit(() -> evaluations.send(uri, "slow"));
    slowBegins.await();

    Future<Http.Reply> queued = threads.submit(() -> evaluations.send(uri, "quick"));
    Thread.sleep(2 * TIMEOUT.toMillis());
    slowEnds.countDown();

    assertThat(queued.get().status()).isEqualTo(200);
  }

  @Test
  void aStuckServerStopsTheStudyInsteadOfFailingItsRuns() throws Exception {
    serve(1);
    var evaluations = new Evaluations(TIMEOUT, TIMEOUT);
    assertThatThrownBy(() -> evaluations.send(uri, "slow")).isInstanceOf(TimeoutException.class);

    assertThatThrownBy(() -> evaluations.send(uri, "quick"))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("restart the server");
  }

  @Test
  void onAParallelServerEachSlowEvaluationFailsItsOwnRun() throws Exception {
    serve(10);
    // The first exchange loads classes, which must not count as the server's time.
    Server.timing(LONG).send(uri, "warm");
    var evaluations = new Evaluations(TIMEOUT, TIMEOUT);
    evaluations.send(uri, "quick");

    for (int i = 0; i < 3; i++) {
      assertThatThrownBy(() -> evaluations.send(uri, "slow")).hasMessage("timed out after 0.7 s");
    }
    assertThat(requests).containsExactly("warm", "quick", "slow", "slow", "quick", "slow");
  }
}
