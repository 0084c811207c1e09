package org.umaxpro.it.solvers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.umaxpro.internal.json.Json;

/** A UM-Bridge server on loopback, with input vectors of sizes 1 and 2, and outputs of 2 and 1. */
final class UmBridgeServer implements AutoCloseable {
  /** Answers /Evaluate with a status, a blank and a body; or with nothing, to hang up. */
  @FunctionalInterface
  interface Evaluation {
    String answer(Object request) throws Exception;
  }

  final List<Object> evaluations = new CopyOnWriteArrayList<>();
  volatile Evaluation evaluation = request -> "200 {\"output\": [[1, 2], [3]]}";

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  UmBridgeServer(int port) throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  int port() {
    return server.getAddress().getPort();
  }

  String url() {
    return "http://127.0.0.1:" + port();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String answer =
          switch (exchange.getRequestMethod() + " " + exchange.getRequestURI()) {
            case "GET /Info" -> "200 {\"protocolVersion\": 1.0, \"models\": [\"forward\"]}";
            case "POST /ModelInfo" -> "200 {\"support\": {\"Evaluate\": true}}";
            case "POST /InputSizes" -> "200 {\"inputSizes\": [1, 2]}";
            case "POST /OutputSizes" -> "200 {\"outputSizes\": [2, 1]}";
            case "POST /Evaluate" -> evaluate(exchange);
            default -> "404 Not Found";
          };
      if (!answer.isEmpty()) {
        byte[] body = answer.substring(4).getBytes(UTF_8);
        exchange.sendResponseHeaders(Integer.parseInt(answer.substring(0, 3)), body.length);
        exchange.getResponseBody().write(body);
      }
    }
  }

  private String evaluate(HttpExchange exchange) throws IOException {
    try {
      Object request = Json.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      evaluations.add(request);
      return evaluation.answer(request);
    } catch (Exception e) {
      throw new IOException(e);
    }
  }

  /** Stops listening, and drops its connections. */
  void crash() {
    server.stop(0);
  }

  @Override
  public void close() {
    crash();
    threads.shutdownNow();
  }
}
